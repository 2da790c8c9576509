with stocks as (
    select
        arrival_year,
        cast(year as integer) as year,
        max(shown) filter (where label = 'certain') as certain,
        max(shown) filter (where label = 'uncertain') as uncertain
    from {{ ref('int_permit_shown') }}
    where subject = 'stocks'
    group by all
),

census as (
    select
        arrival_year,
        counts.observed_year as year,
        masks.stratum is not null or {{ is_small('counts.respondents') }} as is_hidden,
        counts.persons
    from {{ ref('int_arrival_counts') }} as counts
    left join {{ ref('int_arrival_masks') }} as masks using (stratum, source, arrival_year, duration)
    where counts.variant = 'main' and stratum = 'all' and source = 'census'
)

select
    arrival_year,
    year,
    if(census.is_hidden, null, census.persons) as counted_in_census,
    stocks.certain,
    stocks.uncertain,
    stocks.certain is null or stocks.uncertain is null or coalesce(census.is_hidden, false) as is_masked
from stocks
left join census using (arrival_year, year)
order by arrival_year, year
