-- The paper's k(g, i): a generation's share of a survey with pooled weights, over its share with annual ones.
with generations as (
    select
        zone, survey_year, sex, least(age, {{ top_age() }}) as age,
        sum(weight) as weight, sum(pooled_weight) as pooled_weight, sum(in_doubt) as in_doubt
    from {{ ref('int_survey_cells') }}
    where weight is not null and pooled_weight is not null
    group by all
),

shares as (
    select
        *,
        weight / nullif(sum(weight) over survey, 0) as annual_share,
        pooled_weight / nullif(sum(pooled_weight) over survey, 0) as pooled_share,
        pooled_share / nullif(annual_share, 0) as distortion,
        {{ rests_on_stand_ins('in_doubt', 'weight') }} as is_masked
    from generations
    window survey as (partition by zone, survey_year)
)

select
    zone,
    survey_year,
    sex,
    survey_year - 1 - age as birth_year,
    age,
    {{ masked(['annual_share', 'pooled_share', 'distortion']) }}
from shares
order by zone, survey_year, sex, age
