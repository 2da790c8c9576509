-- Each national projection in the engine's terms: by age on 1 January, 99 being open.
-- Fertility is by the mother's age reached. Newborns' migration is left to the child ratio.
with national as (
    select * from {{ ref('stg_national_projection') }}
),

population as (
    select scenario, year, sex, age, territory, value as persons from national where measure = 'population'
),

-- The open age's quotient is the mean of those from 100, weighted by the people who reach each age.
quotients as (
    select
        national.scenario,
        national.year,
        national.sex,
        unnest(
            if(
                national.age = 99 and max(national.age) over (partition by national.scenario, national.year) = 99,
                [98, 99],
                [least(national.age - 1, 99)]
            )
        ) as age,
        national.age as age_reached,
        national.value,
        population.persons
    from national
    left join population
        on
            national.scenario = population.scenario and national.year = population.year
            and national.sex = population.sex and national.age = population.age + 1
    where national.measure = 'death_quotient' and national.age > 0
),

mortality as (
    select
        scenario,
        year,
        sex,
        age,
        coalesce(sum(value * persons) / nullif(sum(persons), 0), arg_min(value, age_reached)) as value
    from quotients
    group by all
),

stocks as (
    select scenario, year, sex, least(age, 99) as age, min(territory) as territory, sum(persons) as persons
    from population
    group by all
),

given_migration as (
    select scenario, year, sex, least(age - 1, 99) as age, sum(value) as value
    from national
    where measure = 'net_migration' and age > 0
    group by all
),

-- In years without net migration by age, it is what survival leaves unexplained, on a constant territory.
apparent_migration as (
    select
        stocks.scenario,
        stocks.year,
        stocks.sex,
        later.age - 1 as age,
        later.persons - sum(stocks.persons * (1 - mortality.value)) as value
    from stocks
    inner join mortality using (scenario, year, sex, age)
    inner join stocks as later
        on
            stocks.scenario = later.scenario and later.year = stocks.year + 1 and stocks.sex = later.sex
            and later.age = least(stocks.age + 1, 99) and stocks.territory = later.territory
    anti join given_migration on stocks.scenario = given_migration.scenario and stocks.year = given_migration.year
    group by stocks.scenario, stocks.year, stocks.sex, later.age, later.persons
)

select scenario, year, 'population' as measure, sex, age, persons as value, false as is_derived from stocks
union all
select scenario, year, 'mortality' as measure, sex, age, value, false as is_derived from mortality
union all
select scenario, year, 'infant_mortality' as measure, sex, age, value, false as is_derived
from national
where measure = 'death_quotient' and age = 0
union all
select scenario, year, 'fertility' as measure, sex, least(age, 99) as age, value, false as is_derived
from national
where measure = 'fertility_rate'
union all
select scenario, year, 'net_migration' as measure, sex, age, value, false as is_derived from given_migration
union all
select scenario, year, 'net_migration' as measure, sex, age, value, true as is_derived from apparent_migration
