-- A sex and age with too few respondents in a zone's survey never reaches a result. Such cells are pooled until they
-- hold enough, and each stands in with its part of the pool's weight. Zones that sum to a country pool with each other
-- first, which leaves the country's figure as it is. Too few for even one pool weigh nothing.
{%- set survey = 'family, survey_year, sex' %}
with families as (
    select zone, survey_year, list(nation order by nation) as family
    from {{ ref('int_survey_nations') }}
    where census_year is null
    group by all
),

cells as (
    select
        zone,
        survey_year,
        coalesce(families.family, [zone]) as family,
        survey.sex,
        least(survey.age, {{ oldest_survey_age() }}) as age,
        sum(survey.weight) as weight,
        sum(survey.pooled_weight) as pooled_weight,
        sum(survey.respondents) as respondents
    from {{ ref('stg_survey') }} as survey
    left join families using (zone, survey_year)
    where survey.census_year is null
    group by all
    having {{ is_small('sum(survey.respondents)') }}
),

ages as (
    select {{ survey }}, age, sum(respondents) as respondents, {{ setting('min_cell_count') }} as threshold
    from cells
    group by all
),

-- From the oldest down, a pool starts at every second multiple of the threshold, so that each holds at least one.
-- The last starts only if there is that much left.
runs as (
    select
        {{ survey }},
        age,
        sum(respondents) over (partition by {{ survey }}) as in_all,
        sum(respondents) over (partition by {{ survey }} order by age desc) - respondents as older,
        older // (2 * threshold) as run,
        threshold
    from ages
    where respondents < threshold
),

pools as (
    select {{ survey }}, age, 'age ' || age as pool from ages where respondents >= threshold
    union all
    select
        {{ survey }},
        age,
        case when in_all >= threshold then 'run ' || if(in_all - before_run < threshold, run - 1, run) end as pool
    from (select *, min(older) over (partition by {{ survey }}, run) as before_run from runs)
),

-- Zones are sampled at different rates, so a pool is shared by the usual weight of each one's pooled cells, to 10 %.
sized as (
    select
        *,
        pow(1.2, round(log(1.2, if(
            sum(respondents) over own >= {{ setting('min_cell_count') }},
            avg(weight) over own,
            avg(weight) over (partition by family, survey_year)
        )))) as size
    from cells
    inner join pools using ({{ survey }}, age)
    where pool is not null
    window own as (partition by zone, survey_year)
),

shared as (
    select
        zone,
        survey_year,
        sex,
        age,
        starts_with(pool, 'age') as keeps_age,
        {{ share_of('size', survey ~ ', pool') }} as part,
        part * sum(weight) over same_pool as weight,
        part * sum(pooled_weight) over same_pool as pooled_weight
    from sized
    window same_pool as (partition by {{ survey }}, pool)
)

select
    zone,
    survey_year,
    sex,
    age,
    coalesce(shared.weight / cells.weight, 0) as weight_factor,
    coalesce(shared.pooled_weight / nullif(cells.pooled_weight, 0), 0) as pooled_weight_factor,
    coalesce(shared.keeps_age, false) as keeps_age,
    shared.weight is null as is_left_out
from cells
left join shared using (zone, survey_year, sex, age)
