-- On 15 January, a migrant is certain if seen at a prefecture later, and uncertain if only the permit runs later.
with stays as (
    select
        classes.arrival_year,
        classes.last_seen_on,
        classes.permitted_until,
        {{ each('classes.arrival_year + 1', 'years.last_year') }} as year
    from {{ ref('int_permit_classes') }} as classes
    inner join {{ ref('int_permit_years') }} as years on classes.arrival_year >= years.first_year
    where classes.out_of_scope is null and classes.is_long_term
),

stocks as (
    select
        arrival_year,
        year,
        cast(count(*) filter (where last_seen_on > make_date(year, 1, 15)) as double) as certain,
        cast(count(*) filter (
            where last_seen_on <= make_date(year, 1, 15) and permitted_until > make_date(year, 1, 15)
        ) as double) as uncertain
    from stays
    group by all
),

census as (
    select arrival_year, observed_year as year, sum(persons) as counted_in_census
    from {{ ref('int_arrival_counts') }}
    where variant = 'main' and stratum = 'all' and source = 'census'
    group by all
),

flagged as (
    select *, {{ is_small('certain') }} or {{ is_small('uncertain') }} as is_masked
    from stocks
    left join census using (arrival_year, year)
)

select arrival_year, year, counted_in_census, {{ masked(['certain', 'uncertain']) }}
from flagged
order by arrival_year, year
