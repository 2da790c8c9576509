-- Period life tables by age reached. Those at risk are the generation on 1 January plus half its net
-- migration, or 1 January alone where the end of the year is unknown or has another territory.
with generations as (
    select
        generations.*,
        years.is_split or generations.deaths_are_split or generations.is_stand_in as is_modelled,
        generations.age_reached > 0 or years.births_match_start as has_start,
        years.deaths_match_end and generations.age_reached < years.open_age as has_end,
        generations.age_reached > years.open_age as is_open_age,
        case
            when
                has_start and has_end
                then (generations.persons_start + generations.persons_end + generations.deaths) / 2
            when has_start then generations.persons_start
            when has_end then generations.persons_end + generations.deaths
            else lead(generations.persons_start) over (partition by zone, year, source, sex order by age_reached)
        end as at_risk
    from {{ ref('int_generations') }} as generations
    inner join {{ ref('int_source_years') }} as years using (zone, year, source)
    where years.deaths_match_start
),

-- An age with nobody has no quotient of its own. In a small zone, one death must not end the table before 90,
-- nor must an open age without a death live for ever.
quotients as (
    select
        generations.*,
        generations.at_risk <= 0 or generations.persons_start + generations.persons_end = 0
        or (generations.age_reached < 90 and generations.deaths >= generations.at_risk)
        or (generations.is_open_age and generations.deaths = 0) as is_empty,
        coalesce(is_empty, false) as is_borrowed,
        if(generations.has_death_row, 0, generations.at_risk * schedule.rate) as deaths_unlisted,
        least(if(is_borrowed, schedule.rate, generations.deaths / generations.at_risk), 1) as quotient
    from generations
    left join {{ ref('int_national_schedules') }} as schedule
        on
            schedule.measure = 'death_quotient' and generations.year = schedule.year
            and generations.sex = schedule.sex
            and schedule.age = if(generations.is_open_age, 100, generations.age_reached)
),

-- At the end of the year, a generation's survivors are half a year past the age that they reached.
survival as (
    select
        *,
        product(1 - quotient) over by_age as at_year_end,
        coalesce(product(1 - quotient) over (by_age rows between unbounded preceding and 1 preceding), 1)
            as at_year_start,
        if(age_reached = 0, 1, (at_year_start + at_year_end) / 2) as survivors,
        if(is_open_age, at_year_end / nullif(quotient, 0), at_year_end) as years_lived,
        -- The data are an excerpt if many ages have nobody, or no row where several deaths are due.
        sum(deaths) over series > 0 and count(*) filter (where is_borrowed and age_reached <= 80) over series <= 5
        and coalesce(sum(deaths_unlisted) filter (where deaths_unlisted >= 3) over series, 0) < 30 as is_whole
    from quotients
    window series as (partition by zone, year, source, sex), by_age as (series order by age_reached)
)

select
    zone,
    year,
    source,
    sex,
    age_reached,
    deaths,
    at_risk,
    quotient,
    case when is_whole then survivors end as survivors,
    (
        sum(years_lived) over (partition by zone, year, source, sex order by age_reached desc)
        + if(age_reached = 0, 0, (survival.survivors - at_year_end) / 4)
    ) / if(is_whole, nullif(survival.survivors, 0), null) as life_expectancy,
    is_borrowed,
    is_modelled
from survival
order by zone, year, source, sex, age_reached
