-- Each gap in the pyramid's inputs, and what was done about it.
with years as (
    select * from {{ ref('int_pyramid_years') }}
),

pyramids as (
    select zone, year, method, min(scaling_coefficient) as coefficient, sum(persons_unscaled) as persons
    from {{ ref('int_pyramid') }}
    group by all
),

migration_years as (
    select distinct zone, year
    from {{ input_table('net_migration') }}
    where {{ setting('correct_for_migration') }}
)

select
    {{ assumption('unscaled', "if(bool_or(method != 'single_survey'), 'warning', 'note')") }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}}) as facts
from pyramids
where coefficient is null
having count(*) > 0

union all
select
    {{ assumption('scaling_unlikely', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from pyramids
where abs(coefficient - 1) > 0.1 and method != 'single_survey'
having count(*) > 0

union all
select
    {{ assumption('surveys_uneven', 'warning') }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}})
from pyramids
where
    method = 'single_survey' and abs(persons / (
        select avg(near.persons)
        from pyramids as near
        where near.zone = pyramids.zone and near.method = pyramids.method and abs(near.year - pyramids.year) <= 2
    ) - 1) > 0.2
having count(*) > 0

union all
select
    {{ assumption('fewer_surveys') }},
    to_json({'years': {{ listed('year') }}})
from years
where is_pooled and len(survey_years) < 5
having count(*) > 0

union all
select
    {{ assumption('too_few_surveys', 'warning') }},
    null
from years
where len(survey_years) > 0
having not bool_or(is_pooled)

union all
select
    {{ assumption('deaths_missing', 'warning') }},
    to_json({
        'missing_years': {{ listed('missing_year') }},
        'zones': {{ listed('zone') }},
        'years': {{ listed('year') }}
    })
from (select zone, year, unnest(missing_death_years) as missing_year from years where is_pooled)
having count(*) > 0

union all
select
    {{ assumption('public_files') }},
    null
from years
where public_surveys > 0 and not is_pooled
having count(*) > 0

union all
select
    {{ assumption('local_correction', 'warning') }},
    null
from years
anti join {{ ref('int_national_zones') }} using (zone)
where is_corrected
having count(*) > 0

union all
select
    {{ assumption('migration_corrected') }},
    null
from years
semi join migration_years using (zone)
where is_corrected
having count(*) > 0

union all
select
    {{ assumption('migration_missing', 'warning') }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}})
from (select zone, unnest(years_between) as year from years where is_corrected)
anti join migration_years using (zone, year)
where exists (select 1 from migration_years)
having count(*) > 0

union all
select
    {{ assumption('negative_clipped') }},
    to_json({'count': count(*), 'persons': -sum(death_corrected)})
from {{ ref('int_pyramid_unscaled') }}
where death_corrected < -1e-6
having count(*) > 0

union all
select
    {{ assumption('surveys_of_foreigners') }},
    to_json({'years': {{ listed('survey_year') }}})
from (select distinct survey_year from {{ input_table('survey') }})
anti join {{ ref('stg_survey') }} using (survey_year)
having count(*) > 0

union all
select
    {{ assumption('one_sex', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from years
where len(sexes) = 1
having count(*) > 0

union all
select
    {{ assumption('national_survey_incomplete', 'warning') }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('survey_year') }}})
from (select distinct zone from {{ ref('int_survey_cells') }} where is_sum)
cross join (select distinct survey_year from {{ ref('stg_survey') }})
anti join {{ ref('int_survey_cells') }} using (zone, survey_year)
having count(*) > 0

union all
select
    {{ assumption('pyramid_masked') }},
    to_json({'zones': {{ listed('zone') }}})
from {{ ref('int_pyramid_masks') }}
having count(*) > 0

union all
select
    {{ assumption('survey_stand_ins') }},
    to_json({'zones': {{ listed('zone') }}, 'some_left_out': bool_or(is_left_out)})
from {{ ref('int_survey_stand_ins') }}
having count(*) > 0
