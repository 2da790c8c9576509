-- Survey cells by status. A row's label would tell a respondent's status even without its figures, so rare statuses
-- share the label `masked`. They are the same in every survey: pyramids of successive years differ by single surveys.
{%- set cell = 'zone, dimension, sex, age' %}
with answers as (
    {%- for dimension, status in [
        ('household', "case when in_household then 'in_household' when not in_household then 'not_in_household' end"),
        ('marital_status', 'marital_status'),
    ] %}
        select
            zone,
            is_sum,
            census_year,
            survey_year,
            sex,
            least(age, {{ top_age() }}) as age,
            '{{ dimension }}' as dimension,
            {{ status }} as status,
            sum(coalesce(weight, pooled_weight)) as weight,
            sum(respondents) as respondents
        from {{ ref('int_survey_cells') }}
        where status is not null
        group by all
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

in_zones as (
    {{ rare_statuses('select * from answers where not is_sum') }}
),

-- A country less the zones that show a status is the respondents of the zones that do not.
rests as (
    select nations.nation as zone, dimension, sex, age, status, survey_year, answers.respondents
    from answers
    semi join in_zones using ({{ cell }}, status)
    inner join {{ ref('int_survey_nations') }} as nations using (zone, survey_year)
    where answers.census_year is null and nations.census_year is null
),

rare as (
    select * from in_zones
    union all
    select * from ({{ rare_statuses('select * from rests') }})
)

select
    zone,
    answers.census_year,
    answers.survey_year,
    sex,
    age,
    dimension,
    if(rare.status is null or answers.census_year is not null, status, 'masked') as status,
    sum(answers.weight) as weight
from answers
left join rare using ({{ cell }}, status)
group by all
