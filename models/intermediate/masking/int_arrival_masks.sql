-- Each dimension sums to stratum `all`, so it is hidden whole: with that total, or if one of its strata is small.
-- A continent less its main nationalities is a count too.
with cells as (
    select
        cells.dimension,
        stratum,
        source,
        arrival_year,
        duration,
        coalesce(counts.respondents, 0) as respondents
    from {{ ref('int_arrival_cells') }} as cells
    left join {{ ref('int_arrival_counts') }} as counts using (variant, stratum, source, arrival_year, duration)
    where variant = 'main' and cells.is_from_records
),

hidden_totals as (
    select 'permit' as source, arrival_year, duration
    from {{ ref('int_permit_shown') }}
    where subject = 'table_a' and shown is null
    union all
    select 'census' as source, arrival_year, survey_year - arrival_year as duration
    from {{ ref('int_census_shown') }}
    where subject = 'table_e' and shown is null
),

small_rests as (
    select 'nationality' as dimension, cells.source, cells.arrival_year, cells.duration
    from cells
    left join {{ ref('countries') }} as countries on cells.stratum = 'nationality=' || countries.country
    where cells.dimension = 'continent' or countries.country is not null
    group by
        cells.source, cells.arrival_year, cells.duration, coalesce('continent=' || countries.continent, cells.stratum)
    having {{ is_small("sum(if(cells.dimension = 'continent', 1, -1) * cells.respondents)") }}
)

select cells.stratum, source, arrival_year, duration
from cells
left join hidden_totals using (source, arrival_year, duration)
left join (select distinct * from small_rests) as rests using (dimension, source, arrival_year, duration)
qualify
    {{ has_small('cells.respondents', 'dimension, source, arrival_year, duration') }}
    or hidden_totals.source is not null or rests.source is not null
