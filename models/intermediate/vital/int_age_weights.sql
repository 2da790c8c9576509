-- The single ages that split a zone's deaths and births: its population's, or else its surveys'.
{{ config(materialized='view') }}

select zone, year, sex, age, persons from {{ ref('int_population_split') }}
union all
select
    zone,
    survey_year as year,
    sex,
    least(age, {{ top_age() }}) as age,
    coalesce(sum(weight), sum(pooled_weight)) as persons
from {{ ref('int_survey_cells') }}
anti join {{ ref('stg_population') }} using (zone)
where not is_sum
group by zone, survey_year, sex, least(age, {{ top_age() }})
