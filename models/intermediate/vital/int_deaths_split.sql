-- Deaths by single age reached. A group is split in proportion to the deaths that the national schedule
-- would give the zone, up to 100, which is open. Single ages past 100 are kept for the pyramid.
with deaths as (
    select * from {{ ref('stg_deaths') }}
),

generations as (
    {{ generation_sizes('deaths', ref('int_age_weights')) }}
),

-- Completed age x straddles the ages reached x and x + 1, so a group takes half of each end.
spread as (
    select
        *,
        is_completed_age or age < least(age_to, 100) as is_split,
        if(is_split, 100, {{ open_age() }}) as last_age,
        {{ each('least(age, last_age)', 'if(is_split, least(age_to + cast(is_completed_age as integer), 100), age)') }}
            as age_reached
    from deaths
),

weighted as (
    select
        spread.*,
        coalesce(schedule.rate * generations.exposure, 0) * case
            when not spread.is_completed_age or spread.age_reached in (0, 100) then 1
            when spread.age_reached in (spread.age, spread.age_to + 1) then 0.5
            else 1
        end as expected
    from spread
    left join {{ ref('int_national_schedules') }} as schedule
        on
            schedule.measure = 'death_quotient' and spread.year = schedule.year
            and spread.sex = schedule.sex and spread.age_reached = schedule.age
    left join generations
        on
            spread.zone = generations.zone and spread.year = generations.year
            and spread.sex = generations.sex and spread.age_reached = generations.age_reached
),

split as (
    select * replace (deaths * {{ share_of('expected', 'zone, year, sex, age, age_to, is_completed_age') }} as deaths)
    from weighted
)

select
    zone,
    year,
    sex,
    age_reached,
    sum(deaths) as deaths,
    bool_or(is_split) as is_split,
    age_reached >= 100 and bool_or(age_to > age or is_completed_age) as is_open,
    min(territory) as territory,
    min(file) as file
from split
group by zone, year, sex, age_reached
