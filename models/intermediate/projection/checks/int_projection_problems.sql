-- Faults in the inputs that only show once the tables meet. Any row here stops the build.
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

national as (
    select * from {{ ref('stg_national_projection') }}
),

moves as (
    select distinct unnest([origin, destination]) as zone, file from {{ ref('int_census_moves') }}
),

no_base_year as (
    select
        format(
            '{}: there is no population for the base year {}; it has {}. Set base_year to a year that it has.',
            min(population.file), frame.base_year, {{ year_span('population.year') }}
        ) as message
    from population
    cross join frame
    where frame.is_ready and not exists (select 1 from zones)
    group by frame.base_year
),

no_years_ahead as (
    select format('horizon is {}, which is not after the base year {}. Set a later horizon.', horizon, base_year)
    from frame
    where is_ready and horizon <= base_year
),

zones_left_out as (
    select
        format(
            '{}: no population is given in {} for {}, which this file names. Add it, or set another base_year.',
            moves.file, frame.base_year, {{ listing('moves.zone') }}
        )
    from moves
    cross join frame
    where
        moves.zone != 'abroad' and moves.zone not in (select zones.zone from zones)
        and (frame.is_ready and exists (select 1 from zones) or not list_contains(frame.zones, moves.zone))
    group by moves.file, frame.base_year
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
    select
        format(
            '{}: zone {} has no row in {} for sex {} at age {}. Add the rows, with 0 if there is nobody.',
            (select min(population.file) from population where population.zone = expected.zone),
            expected.zone, expected.population_year, expected.sex, {{ listing('expected.age') }}
        ) as message
    from expected
    cross join frame
    where frame.is_ready and not expected.is_given and expected.expected >= 20
    group by expected.zone, expected.population_year, expected.sex
    order by expected.zone, expected.sex
    limit 20
),

leavers_without_residents as (
    select
        format(
            '{}: people left zone {}, but it has no row for sex {} at age {} in the year of the moves. Add the rows.',
            (select min(population.file) from population where population.zone = risk.zone),
            risk.zone, risk.sex, {{ listing('risk.age') }}
        )
    from {{ ref('int_population_at_risk') }} as risk
    where risk.residents is null and risk.counted_stayers is null and risk.departures + risk.arrivals > 0
    group by risk.zone, risk.sex
    having sum(risk.departures + risk.arrivals) >= 20
),

one_sex_of_deaths as (
    select
        format(
            '{}: deaths are given for one sex only in {}, for zone {}. Add the other sex, with 0 if nobody died.',
            file, year, {{ listing('zone') }}
        )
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
),

-- The groups of all zones together must cover each sex and age exactly once.
uneven_groups as (
    select
        format(
            '{}: the age groups must be the same in all zones and cover every age; they do not at age {}.',
            (select min(file) from {{ ref('int_census_move_totals') }}), {{ listing('age') }}
        )
    from (
        select cells.age
        from (select distinct sex, age from {{ ref('int_census_population') }}) as cells
        left join (select distinct sex, age, age_to from {{ ref('int_census_move_totals') }}) as bands
            on cells.age between bands.age and bands.age_to and cells.sex = coalesce(bands.sex, cells.sex)
        group by cells.sex, cells.age
        having count(bands.age) != 1
    )
    where exists (select 1 from {{ ref('int_census_move_totals') }})
    having count(*) > 0
),

national_gaps as (
    select
        format(
            '{}: in scenario {}, {} lacks a sex or a single age up to 99 in {}. Give every age for both sexes.',
            min(file), scenario, measure, {{ listing('year') }}
        )
    from (
        select scenario, measure, year, min(file) as file
        from national
        where measure in ('population', 'death_quotient') and year >= start_year
        group by all
        having
            count(*) filter (where age between cast(measure = 'death_quotient' as integer) and 99)
            < if(measure = 'population', 200, 198)
    )
    group by scenario, measure
),

national_years as (
    select
        format(
            '{}: scenario {} skips some years of population between {} and {}. Give every year.',
            min(file), scenario, min(year), max(year)
        )
    from national
    where measure = 'population'
    group by scenario
    having count(distinct year) < max(year) - min(year) + 1
),

national_zones as (
    select
        format(
            '{}: scenario {} has several zones ({}). Give one, for the whole country.',
            min(file), scenario, {{ listing('zone') }}
        )
    from national
    where year >= start_year
    group by scenario
    having count(distinct zone) > 1
),

backtest_years as (
    select
        format(
            'backtest_years has {}, but a back-test needs the population of every zone in that year, '
            || 'and in a later one. Choose among {}.',
            bases.base_year, (select {{ year_span('population.year') }} from population)
        )
    from {{ ref('int_bases') }} as bases
    where
        bases.base != 'main'
        and (
            bases.base_year >= (select max(population.year) from population)
            or (select list(zones.zone order by zones.zone) from zones) is distinct from (
                select list(past.zone order by past.zone)
                from {{ ref('int_projection_zones') }} as past
                where past.base = bases.base
            )
        )
),

another_country as (
    select
        format(
            '{}: in {} the zones hold {:,} people, but this projection has {:,}. '
            || 'Calibration needs zones that cover its whole territory: add the rest, or leave this file out.',
            file, year, cast(zones_total as bigint), cast(national_total as bigint)
        )
    from {{ ref('int_base_year_gaps') }}
    where abs(gap) > 0.1
)

select message from no_base_year
{%- for check in [
    'no_years_ahead', 'zones_left_out', 'lost_rows', 'leavers_without_residents', 'one_sex_of_deaths',
    'uneven_groups', 'national_gaps', 'national_years', 'national_zones', 'backtest_years', 'another_country'
] %}
    union all
    select * from {{ check }}
{%- endfor %}
