-- Past projections beside what was observed, and three rivals. These are scaled to the projection's total for the
-- age group, apart for overseas zones, so that all differ only in how they share it out.
with observed as (
    select * from {{ ref('int_backtest_observed') }}
),

-- Without a zoning, the user's zones are the départements.
projected as (
    select * from {{ engine_table('backtests') }}
    union all
    select * replace ('zone' as level)
    from {{ engine_table('backtests') }}
    where not exists (select 1 from {{ engine_table('backtests') }} as own where own.level = 'zone')
),

overseas as (
    select 'departement' as level, departement as zone, {{ is_overseas('departement') }} as is_overseas
    from {{ main('int_projection_zones') }}
    union
    select 'zone', whole_zone, bool_and({{ is_overseas('departement') }})
    from {{ main('int_projection_zones') }}
    group by whole_zone
),

-- The trend is that of the last five years or, between censuses, of the last period.
past as (
    select
        at_base.level,
        at_base.zone,
        at_base.age_group,
        at_base.year as base_year,
        at_base.observed as at_base,
        arg_min(
            (at_base.observed - before.observed) / (at_base.year - before.year),
            if(at_base.year - before.year <= 5, before.year, 9999 - before.year)
        ) as slope
    from observed as at_base
    left join observed as before
        on
            at_base.level = before.level and at_base.zone = before.zone and at_base.age_group = before.age_group
            and at_base.year - before.year between 1 and 10
    where at_base.year in (select projected.base_year from projected)
    group by all
),

cohort_change as (
    select level, zone, base_year, year, first_age, sum(persons) as persons
    from {{ ref('int_cohort_change') }}
    group by level, zone, base_year, year, rollup (first_age)
),

rivals as (
    select
        projected.*,
        observed.first_age,
        overseas.is_overseas,
        observed.observed,
        past.at_base,
        case when past.slope is not null then greatest(past.at_base + past.slope * (year - base_year), 0) end as trend
    from projected
    inner join observed using (level, zone, year, age_group)
    inner join past using (level, zone, base_year, age_group)
    inner join overseas using (level, zone)
    where year > base_year
),

compared as (
    select rivals.*, cohort_change.persons as by_cohorts
    from rivals
    left join cohort_change
        on
            rivals.level = cohort_change.level and rivals.zone = cohort_change.zone
            and rivals.base_year = cohort_change.base_year and rivals.year = cohort_change.year
            and rivals.first_age is not distinct from cohort_change.first_age
)

select
    * exclude (persons, at_base, trend, by_cohorts, median),
    year - base_year as horizon,
    persons as projected,
    {%- for name, rival in [('cohort_change', 'by_cohorts'), ('linear_trend', 'trend'), ('fixed_shares', 'at_base')] %}
        {{ rival }} * sum(persons) filter (where {{ rival }} is not null) over country
        / nullif(sum({{ rival }}) over country, 0) as {{ name }},
    {%- endfor %}
    persons / nullif(observed, 0) - 1 as error
from compared
window country as (partition by level, base_year, year, age_group, is_overseas)
