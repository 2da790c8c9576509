-- A year of deaths lost from the middle of a series, or births that lack a sex.
select
    {{ problem('death_year_lost') }},
    to_json({'file': deaths_file, 'year': missing_year, 'zones': {{ listed('zone') }}}) as facts
from (select *, unnest(missing_death_years) as missing_year from {{ ref('int_pyramid_years') }} where is_pooled)
where missing_year between list_min(death_years) and list_max(death_years)
group by deaths_file, missing_year

union all
select
    {{ problem('one_sex_of_births') }},
    to_json({'file': file, 'years': {{ listed('year') }}, 'zones': {{ listed('zone') }}})
from (
    select zone, year, min(file) as file
    from {{ ref('stg_births') }}
    group by all
    having count(sex) = count(*) and count(distinct sex) = 1 and sum(births) >= 20
)
group by file
