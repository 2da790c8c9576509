-- Every count of stays that a mart shows, as a sum of cells. `worth` ranks what to keep.
-- On 15 January, a migrant is certain if seen at a prefecture later, and uncertain if only the permit runs later.
with kinds as (
    select
        permit_year,
        arrival_year,
        duration,
        category,
        is_long_term,
        out_of_scope is null as is_in_scope,
        coalesce(left_out, 'used') as reason,
        case
            when first_permit_days < 365 then '0 to 364 days'
            when first_permit_days <= 366 then '365 or 366 days'
            else '367 days or more'
        end as first_permit_length,
        year(last_seen_on - 15) as certain_until,
        year(permitted_until - 15) as permitted_until,
        cast(count(*) as double) as persons
    from {{ ref('int_permit_classes') }}
    group by all
),

cells as (
    select kinds.*, years.first_year, years.last_year, cast(to_json(kinds) as varchar) as cell
    from kinds
    cross join {{ ref('int_permit_years') }} as years
),

long_term as (
    select * from cells where is_in_scope and is_long_term
),

stocks as (
    select *, unnest(['certain', 'uncertain']) as label
    from (select *, {{ each('arrival_year + 1', 'last_year') }} as year from long_term where arrival_year >= first_year)
),

terms as (
    select 'exclusions' as subject, reason as label, cell, persons, 10 as worth from cells
    union all by name
    select
        'categories' as subject, permit_year as year, category, is_long_term, cell, persons, 10 as worth
    from cells
    where is_in_scope
    union all by name
    select 'durations' as subject, category, first_permit_length as label, cell, persons, 10 as worth
    from cells
    where is_in_scope
    union all by name
    select 'long_term' as subject, label, year, cell, persons, 20 as worth
    from (
        select *, unnest(['permit_year', 'arrival_year']) as label, unnest([permit_year, arrival_year]) as year
        from long_term
    )
    where year between first_year and last_year - 1
    union all by name
    select 'table_a' as subject, arrival_year, duration, cell, persons, if(duration = 1, 10, 2) as worth
    from cells
    where reason = 'used'
    union all by name
    select
        'stocks' as subject,
        arrival_year,
        year,
        label,
        cell,
        if(if(label = 'certain', year <= certain_until, year > certain_until and year <= permitted_until), persons, 0)
            as persons,
        1 as worth
    from stocks
)

select *, 'stays' as breakdown from terms
