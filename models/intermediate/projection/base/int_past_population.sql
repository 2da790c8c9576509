-- The population some years before each base year, from which the zones' recent migration is measured:
-- the year nearest to migration_correction_years back. A zone that was not yet counted has no rows.
with years as (
    select
        bases.base,
        arg_min(given.year, abs(bases.base_year - given.year - settings.migration_correction_years - 0.25)) as year
    from {{ ref('int_bases') }} as bases
    inner join {{ ref('raw_settings') }} as settings on settings.migration_correction
    inner join (
        select distinct year
        from {{ ref('int_population_by_age') }}
        semi join {{ ref('int_projection_zones') }} using (zone)
    ) as given on bases.base_year - given.year between 2 and 2 * settings.migration_correction_years
    group by all
)

select base, zone, year, population.sex, population.age, population.persons
from years
inner join {{ ref('int_projection_zones') }} using (base)
inner join {{ ref('int_population_by_age') }} as population using (zone, year)
