-- Faults in the base population, the deaths and the years asked for.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

population as (
    select distinct zone, year, file
    from {{ ref('int_population_by_age') }}
    semi join (select unnest(zones) as zone from frame) using (zone)
),

zones as (
    select * from {{ main('int_projection_zones') }}
),

-- A small zone may omit an age at which it has nobody. Where twenty people are expected, a row is lost.
expected as (
    select
        base.*,
        zones.population_year,
        profile.weight * sum(base.persons) over (partition by base.zone)
        / sum(profile.weight) filter (where base.is_given) over (partition by base.zone) as expected
    from {{ main('int_base_population') }} as base
    inner join zones using (zone)
    inner join {{ ref('int_national_age_profile') }} as profile
        on zones.population_year = profile.year and base.sex = profile.sex and base.age = profile.age
),

lost_rows as (
    select expected.zone, expected.population_year as year, expected.sex, {{ listed('expected.age') }} as ages
    from expected
    cross join frame
    where frame.is_ready and not expected.is_given and expected.expected >= 20
    group by expected.zone, expected.population_year, expected.sex
    order by expected.zone, expected.sex
    limit 20
)

select
    {{ problem('no_base_year') }},
    to_json({
        'file': min(population.file),
        'base_year': frame.base_year,
        'years': {{ listed('population.year') }}
    }) as facts
from population
cross join frame
where frame.is_ready and not exists (select 1 from zones)
group by frame.base_year

union all
select
    {{ problem('no_years_ahead') }},
    to_json({'horizon': horizon, 'base_year': base_year})
from frame
where is_ready and horizon <= base_year

union all
select
    {{ problem('population_rows_lost') }},
    to_json({
        'file': (select min(population.file) from population where population.zone = lost_rows.zone),
        'zone': zone,
        'year': year,
        'sex': sex,
        'ages': ages
    })
from lost_rows

union all
select
    {{ problem('one_sex_of_deaths') }},
    to_json({'file': file, 'year': year, 'zones': {{ listed('zone') }}})
from (
    select zone, year, min(deaths.file) as file
    from {{ ref('stg_deaths') }} as deaths
    semi join
        (select departement as zone, year from {{ ref('int_rate_years') }} where event = 'deaths')
        using (zone, year)
    group by all
    having count(distinct deaths.sex) = 1 and sum(deaths.deaths) >= 20
)
cross join frame
where frame.is_ready
group by file, year

union all
select
    {{ problem('backtest_year_unusable') }},
    to_json({'year': bases.base_year, 'years': (select {{ listed('population.year') }} from population)})
from {{ ref('int_bases') }} as bases
where
    bases.role = 'backtest'
    and (
        bases.base_year >= (select max(population.year) from population)
        or (select list(zones.zone order by zones.zone) from zones) is distinct from (
            select list(past.zone order by past.zone)
            from {{ ref('int_projection_zones') }} as past
            where past.base = bases.base
        )
    )
