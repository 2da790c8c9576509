-- The paper's box 4. Those who answered neither question are taken to have lived in the country, so that few of them
-- can be new arrivals. Here they take the previous residence of those like them, nationality included, who did answer,
-- and a year of arrival that goes with it. Their weight is split over the donors' years rather than drawn.
{%- set recipient = 'survey_year, sex, birth_year, nationality' %}
with arrivals as (
    select * from {{ ref('int_survey_arrivals') }}
),

people as (
    select
        arrivals.survey_year,
        arrivals.sex,
        arrivals.birth_year,
        arrivals.nationality,
        countries.continent,
        arrivals.weight,
        if(arrivals.answered_neither, null, arrivals.arrival_year) as arrival_year
    from arrivals
    left join {{ ref('countries') }} as countries on arrivals.nationality = countries.country
),

silent as (
    select {{ recipient }}, sum(weight) as weight from arrivals where answered_neither group by all
)

select {{ recipient }}, chances.arrival_year, silent.weight * chances.chance as weight
from silent
inner join ({{ hot_deck_chances('people', 'survey_year') }}) as chances using ({{ recipient }})
