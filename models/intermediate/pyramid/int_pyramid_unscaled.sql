-- The four methods side by side, before scaling. Each survey is first carried to 1 January of the year.
with years as (
    select * from {{ ref('int_pyramid_years') }}
),

counts as (
    select zone, survey_year, sex, age, sum(weight) as persons
    from {{ ref('int_survey_cells') }}
    where weight is not null
    group by all
),

surveys as (
    select * exclude (survey_years), unnest(survey_years) as survey_year from years
),

grid as (
    select zone, year, open_age, sex, {{ each(0, 'open_age') }} as age
    from (select *, unnest(sexes) as sex from years)
),

same_age as (
    select
        zone, surveys.year, survey_year, counts.sex, least(counts.age, surveys.open_age) as age, sum(persons) as persons
    from surveys
    inner join counts using (zone, survey_year)
    group by all
),

same_generation as (
    select
        zone,
        surveys.year,
        survey_year,
        counts.sex,
        least(counts.age + surveys.year - survey_year, surveys.open_age) as age,
        sum(counts.persons) as persons
    from surveys
    inner join counts using (zone, survey_year)
    where surveys.is_pooled
    group by all
),

events as (
    select zone, year, sex, age_reached, deaths, 0 as migrants from {{ ref('int_zone_deaths') }}
    union all
    select zone, year, sex, year - birth_year as age_reached, 0 as deaths, persons as migrants
    from {{ input_table('net_migration') }}
    where {{ setting('correct_for_migration') }}
),

-- An earlier survey loses the deaths since then, and a later one gets its deaths back.
crossed as (
    select
        zone,
        year,
        survey_year,
        open_age,
        sign(survey_year - year) as direction,
        {{ each('least(year, survey_year)', 'greatest(year, survey_year) - 1') }} as event_year
    from surveys
    where is_corrected
),

corrections as (
    select
        crossed.zone,
        crossed.year,
        crossed.survey_year,
        events.sex,
        least(events.age_reached + crossed.year - events.year - 1, crossed.open_age) as age,
        sum(crossed.direction * events.deaths) as deaths,
        -sum(crossed.direction * events.migrants) as migration
    from crossed
    inner join events on crossed.zone = events.zone and crossed.event_year = events.year
    group by all
),

-- A survey counts a generation if it was born by then, and is not lost in an open age group.
carried as (
    select
        zone,
        year,
        sex,
        age,
        survey_year,
        surveys.is_pooled,
        age + survey_year - year - cast(age = grid.open_age as integer) as age_then,
        surveys.is_pooled and age + survey_year - year >= 0 and age_then < surveys.top_age as counts_generation,
        counts_generation and surveys.is_corrected and age_then < surveys.top_age_with_deaths as can_be_corrected,
        coalesce(same_age.persons, 0) as of_age,
        coalesce(same_generation.persons, 0) as of_generation,
        coalesce(corrections.deaths, 0) as deaths,
        coalesce(corrections.migration, 0) as migration
    from grid
    inner join surveys using (zone, year)
    left join same_age using (zone, year, survey_year, sex, age)
    left join same_generation using (zone, year, survey_year, sex, age)
    left join corrections using (zone, year, survey_year, sex, age)
),

annual as (
    select
        zone,
        year,
        sex,
        age,
        avg(of_age) filter (where is_pooled) as by_age,
        count(*) filter (where is_pooled) as by_age_surveys,
        avg(of_generation) filter (where counts_generation) as by_generation,
        count(*) filter (where counts_generation) as by_generation_surveys,
        avg(of_generation + deaths + migration) filter (where can_be_corrected) as death_corrected,
        count(*) filter (where can_be_corrected) as death_corrected_surveys,
        avg(migration) filter (where can_be_corrected) as migration,
        max(of_age) filter (where survey_year = year) as single_survey
    from carried
    group by all
),

-- Pooled weights already hold each survey's fifth, so a public file is summed, not averaged.
public as (
    select
        years.zone,
        years.year,
        cells.sex,
        least(cells.age, years.open_age) as age,
        sum(cells.pooled_weight) as persons
    from {{ ref('int_survey_cells') }} as cells
    inner join years on cells.zone = years.zone and cells.census_year = years.year
    group by all
)

select
    zone,
    year,
    sex,
    age,
    age = years.open_age as is_open_age,
    coalesce(annual.by_age, public.persons, case when years.public_surveys > 0 then 0 end) as by_age,
    if(years.is_pooled, annual.by_age_surveys, years.public_surveys) as by_age_surveys,
    annual.* exclude (zone, year, sex, age, by_age, by_age_surveys),
    1 as single_survey_surveys
from grid
inner join years using (zone, year)
left join annual using (zone, year, sex, age)
left join public using (zone, year, sex, age)
