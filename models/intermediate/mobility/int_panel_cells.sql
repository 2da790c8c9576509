-- Outcomes counted by every trait that a mart uses. The period of arrival ends at the first census seen.
with origins as (
    select any_value(name) as origin, birth_country
    from (
        select origin.name, unnest(origin.countries) as birth_country
        from (select unnest(panel_origins) as origin from {{ ref('raw_settings') }})
    )
    group by all
),

arrivals as (
    select
        census as first_census,
        coalesce(lag(census_year) over (order by census) || '-', 'before ') || census_year as arrival_period
    from {{ ref('int_panel_censuses') }}
)

select
    periods.start_year,
    periods.end_year,
    periods.origin_group,
    periods.sex,
    periods.age,
    coalesce(origins.origin, 'other') as origin,
    arrivals.arrival_period,
    count(*) as persons,
    count(*) filter (where periods.outcome = 'stayed') as stayers,
    count(*) filter (where periods.outcome = 'moved') as movers,
    count(*) filter (where periods.outcome = 'died') as deaths,
    count(*) filter (where periods.outcome = 'emigrated') as emigrants,
    sum(cast(periods.is_durable as integer)) as durable_emigrants
from {{ ref('int_panel_periods') }} as periods
inner join arrivals using (first_census)
left join origins using (birth_country)
group by all
