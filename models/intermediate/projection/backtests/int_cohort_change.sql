-- The rival by age (Hamilton and Perry, 1962): each five-year cohort changes as the one before it did in the zone,
-- and children under five keep their ratio to women of 20 to 44. Years between two steps are interpolated.
-- Censuses about ten years apart give steps of ten. Where their gap is not the step, cohorts are followed by single
-- age, and the ratio is brought to the step's length.
with recursive bases as (
    select base_year from {{ ref('int_bases') }} where role = 'backtest'
),

population as (
    select level, zone, year, sex, age, persons from {{ ref('int_counts') }} where level = 'departement'
    union all
    select 'zone', parts.whole_zone, given.year, given.sex, given.age, sum(given.persons)
    from {{ ref('int_population_by_age') }} as given
    inner join {{ main('int_projection_zones') }} as parts using (zone)
    semi join (select distinct zone as whole_zone, year from {{ ref('int_observed_zones') }}) using (whole_zone, year)
    group by all
),

earlier as (
    select
        years.level,
        years.zone,
        bases.base_year,
        arg_min(bases.base_year - years.year, abs(bases.base_year - years.year - 5.25)) as gap,
        if(gap < 8, 5, 10) as step
    from (select distinct level, zone, year from population) as years
    inner join bases on bases.base_year - years.year between 3 and 12
    group by all
),

at_base as (
    select level, zone, year as base_year, sex, least(age // 5 * 5, 85) as first_age, sum(persons) as persons
    from population
    where year in (select bases.base_year from bases)
    group by all
),

cohorts as (
    select
        level,
        zone,
        earlier.base_year,
        population.sex,
        least(population.age // 5 * 5 + earlier.step, 85) as first_age,
        earlier.step / earlier.gap as power,
        sum(population.persons) as persons
    from population
    inner join earlier using (level, zone)
    where population.year = earlier.base_year - earlier.gap
    group by all
),

survivors as (
    select
        level,
        zone,
        earlier.base_year,
        population.sex,
        least((population.age - earlier.gap) // 5 * 5 + earlier.step, 85) as first_age,
        sum(population.persons) as persons
    from population
    inner join earlier using (level, zone)
    where population.year = earlier.base_year and population.age >= earlier.gap
    group by all
),

ratios as (
    select
        level, zone, base_year, sex, first_age,
        coalesce(pow(survivors.persons / nullif(cohorts.persons, 0), cohorts.power), 1) as ratio
    from cohorts
    inner join survivors using (level, zone, base_year, sex, first_age)
    union all
    select
        level, zone, base_year, sex, first_age,
        persons / nullif(sum(persons) filter (where sex = 'female' and first_age between 20 and 40) over place, 0)
    from at_base
    inner join earlier using (level, zone, base_year)
    window place as (partition by level, zone, base_year)
    qualify first_age < earlier.step
),

-- A row of the youngest groups goes on twice: as an older group, and as a place for the children.
steps as (
    select at_base.*, earlier.step, 0 as horizon from at_base inner join earlier using (level, zone, base_year)
    union all
    select
        level, zone, base_year, sex, first_age,
        if(
            first_age >= step, persons,
            ratio * sum(persons) filter (where sex = 'female' and first_age between 20 and 40) over (
                partition by level, zone, base_year
            )
        ) as persons,
        step,
        horizon
    from (
        select
            level, zone, base_year, sex, first_age, step, horizon, ratios.ratio,
            ratios.ratio * sum(aged.persons) as persons
        from (
            select
                * replace (
                    unnest(if(first_age < step, [first_age, first_age + step], [least(first_age + step, 85)]))
                        as first_age,
                    horizon + step as horizon
                )
            from steps
            where base_year + horizon < (select max(years.year) from {{ ref('int_usable_years') }} as years)
        ) as aged
        inner join ratios using (level, zone, base_year, sex, first_age)
        group by level, zone, base_year, sex, first_age, step, horizon, ratios.ratio
    )
),

both_sexes as (
    select level, zone, base_year, first_age, step, horizon, sum(persons) as persons from steps group by all
),

between_steps as (
    select *, {{ each(0, 'step - 1') }} as years_back
    from (
        select *, lag(persons) over (partition by level, zone, base_year, first_age order by horizon) as persons_before
        from both_sexes
    )
    where horizon > 0
)

select
    level,
    zone,
    base_year,
    base_year + horizon - years_back as year,
    first_age,
    persons + (persons_before - persons) * years_back / step as persons
from between_steps
