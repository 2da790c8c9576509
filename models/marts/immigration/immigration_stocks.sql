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
        counts.arrival_year,
        counts.observed_year as year,
        counts.is_from_records and hidden.subject is not null as is_hidden,
        counts.persons
    from {{ ref('int_arrival_counts') }} as counts
    left join {{ ref('int_census_shown') }} as hidden
        on
            hidden.subject = 'table_e' and hidden.shown is null
            and counts.arrival_year = hidden.arrival_year and counts.observed_year = hidden.survey_year
    where counts.variant = 'main' and counts.stratum = 'all' and counts.source = 'census'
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
