-- Where a projection breaks with its zones' own past. Scenarios that only vary another are the user's intent.
with scenarios as (
    select scenario, base_year from {{ engine_table('scenarios') }} where is_reference or is_leading
),

observed as (
    select zone, year, first_age, observed as persons from {{ ref('int_backtest_observed') }} where level = 'zone'
),

projected as (
    select scenario, scenarios.base_year, zone, year, population.first_age, sum(persons) as persons
    from (select *, least(age // 5 * 5, 85) as first_age from {{ engine_table('population') }}) as population
    inner join scenarios using (scenario)
    where year - scenarios.base_year in (0, 1, 5)
    group by scenario, scenarios.base_year, zone, year, rollup (population.first_age)
),

-- Over five years for a cohort, from ages at which deaths are few; over one for the total.
changes as (
    {%- for series, key in [('observed', 'zone'), ('projected', 'scenario, zone')] %}
        select
            {{ 'scenario' if series == 'projected' else 'null as scenario' }},
            zone,
            start.first_age,
            later.year,
            least(start.persons, later.persons) as persons,
            ln((later.persons + 1) / (start.persons + 1)) / if(start.first_age is null, later.year - start.year, 1)
                as change
        from {{ series }} as start
        inner join {{ series }} as later using ({{ key }})
        where
            if(
                start.first_age is null,
                later.first_age is null
                and later.year - start.year between 1 and {{ 1 if series == 'projected' else 6 }},
                later.first_age = start.first_age + 5 and start.first_age < 70 and later.year - start.year in (5, 6)
            )
            {{ 'and start.year = start.base_year' if series == 'projected' }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- How far the projected change lies outside the range of the last twenty years, beyond what chance would give.
breaks as (
    select
        future.scenario,
        zone,
        future.first_age,
        greatest(future.change - max(past.change), min(past.change) - future.change)
        - if(future.first_age is null, 0.5, 2) / sqrt(future.persons + 1) as excess
    from changes as future
    inner join scenarios using (scenario)
    inner join changes as past using (zone)
    where
        past.scenario is null and past.first_age is not distinct from future.first_age
        and past.year between scenarios.base_year - 20 and scenarios.base_year + 2
    group by future.scenario, zone, future.first_age, future.change, future.persons
),

residuals as (
    select scenario, zone, sum(child_residual + adjustment) / nullif(sum(population_start), 0) as share
    from {{ engine_table('components') }}
    inner join scenarios using (scenario)
    where year < scenarios.base_year + 10
    group by all
)

select
    {{ assumption('cohort_break', 'warning', 'scenario') }},
    to_json({
        'scenario': scenario,
        'zones': {{ listed('zone') }},
        'zone': arg_max(zone, excess),
        'age': arg_max(first_age, excess),
        'excess': max(excess)
    }) as facts
from breaks
where first_age is not null and excess > 0.08
group by scenario

union all
select
    {{ assumption('first_year_jump', 'warning', 'scenario') }},
    to_json({'scenario': scenario, 'zones': {{ listed('zone') }}})
from breaks
where first_age is null and excess > 0.005
group by scenario

union all
select
    {{ assumption('large_residual', 'warning', 'scenario') }},
    to_json({'scenario': scenario, 'zones': {{ listed('zone') }}, 'share': max(abs(share))})
from residuals
where abs(share) > 0.005
group by scenario
