-- Each year's accounts. The adjustment is whatever is neither a birth, a death nor migration:
-- a change of territory, a drift in the scaling, or the gap to an outside estimate of migration.
with estimates as (
    select zone, year, sum(persons) as persons from {{ input_table('net_migration') }} group by all
),

years as (
    select *, population_end - population_start - births + deaths as residual
    from {{ ref('int_source_years') }}
    where residual is not null and len(sexes) = 2
)

select
    zone,
    year,
    years.source,
    years.population_start,
    years.births,
    years.deaths,
    coalesce(estimates.persons, if(years.territory_changes, null, years.residual - years.scaling_drift))
        as net_migration,
    years.residual - coalesce(net_migration, 0) as adjustment,
    years.population_end,
    if(years.territory_changes, null, years.residual) as apparent_net_migration,
    years.territory_changes
from years
left join estimates using (zone, year)
order by zone, year, source
