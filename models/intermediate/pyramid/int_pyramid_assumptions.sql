-- Each gap in the pyramid's and the indicators' inputs, and what was done about it.
with years as (
    select * from {{ ref('int_pyramid_years') }}
),

pyramids as (
    select zone, year, method, min(scaling_coefficient) as coefficient, sum(persons_unscaled) as persons
    from {{ ref('age_pyramid') }}
    group by all
),

migration_years as (
    select distinct zone, year
    from {{ input_table('net_migration') }}
    where {{ setting('correct_for_migration') }}
)

select
    {{ assumption('unscaled', "if(bool_or(method != 'single_survey'), 'warning', 'note')") }},
    format(
        'No legal population is given for {} in {}, so those pyramids are not scaled.',
        {{ listing('zone') }}, {{ listing('year') }}
    ) as description
from pyramids
where coefficient is null
having count(*) > 0
union all
select
    {{ assumption('scaling_unlikely', 'warning') }},
    format(
        'The surveys of {} are over 10 % from the legal population. Check that they are whole, with annual weights.',
        {{ listing('zone') }}
    )
from pyramids
where abs(coefficient - 1) > 0.1 and method != 'single_survey'
having count(*) > 0
union all
select
    {{ assumption('surveys_uneven', 'warning') }},
    format(
        'In {}, the survey of {} is over 20 % from the mean of its neighbours. Check that it is whole.',
        {{ listing('zone') }}, {{ listing('year') }}
    )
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
    format('The pyramids of {} rest on fewer than five surveys.', {{ listing('year') }})
from years
where is_pooled and len(survey_years) < 5
having count(*) > 0
union all
select
    {{ assumption('too_few_surveys', 'warning') }},
    'No year has enough surveys round it (setting min_surveys), so only `single_survey` is computed from them.'
from years
where len(survey_years) > 0
having not bool_or(is_pooled)
union all
select
    {{ assumption('deaths_missing', 'warning') }},
    format(
        'The deaths of {} are missing for {}, and are not taken as zero: there is no `death_corrected` pyramid for {}.',
        {{ listing('missing_year') }}, {{ listing('zone') }}, {{ listing('year') }}
    )
from (select zone, year, unnest(missing_death_years) as missing_year from years where is_pooled)
having count(*) > 0
union all
select
    {{ assumption('public_files') }},
    'Public census files give only `by_age`. Their pooled weights distort each survey''s generations, '
    || 'so they cannot give the corrected pyramid: that needs the annual weights.'
from years
where public_surveys > 0 and not is_pooled
having count(*) > 0
union all
select
    {{ assumption('local_correction', 'warning') }},
    'Below national level, migration and sampling error can outweigh the correction for deaths: '
    || '`death_corrected` need not be nearer the truth than `by_age`.'
from years
anti join {{ ref('int_national_zones') }} using (zone)
where is_corrected
having count(*) > 0
union all
select
    {{ assumption('migration_corrected') }},
    '`death_corrected` is also corrected for the net migration given.'
from years
semi join migration_years using (zone)
where is_corrected
having count(*) > 0
union all
select
    {{ assumption('migration_missing', 'warning') }},
    format('net_migration lacks {} for {}, and is taken as zero there.', {{ listing('year') }}, {{ listing('zone') }})
from (select zone, unnest(years_between) as year from years where is_corrected)
anti join migration_years using (zone, year)
where exists (select 1 from migration_years)
having count(*) > 0
union all
select
    {{ assumption('negative_clipped') }},
    format(
        '{} corrected counts were negative, by {:,.0f} people in all, and are set to 0.',
        count(*),
        -sum(death_corrected)
    )
from {{ ref('int_pyramid_unscaled') }}
where death_corrected < -1e-6
having count(*) > 0
union all
select
    {{ assumption('surveys_of_foreigners') }},
    format('The surveys of {} hold only people from abroad, and give no pyramid.', {{ listing('survey_year') }})
from (select distinct survey_year from {{ input_table('survey') }})
anti join {{ ref('stg_survey') }} using (survey_year)
having count(*) > 0
union all
select
    {{ assumption('indicators_modelled') }},
    format(
        'The indicators of {} rest on age groups split with national or standard profiles.', {{ listing('zone') }}
    )
from {{ ref('demographic_indicators') }}
where is_modelled
having count(*) > 0
union all
select
    {{ assumption('quotients_replaced') }},
    format(
        '{} death quotients are national or standard ones, as their age has too few people; '
        || '{} are capped at 1.',
        count(*) filter (where is_borrowed), count(*) filter (where not is_borrowed)
    )
from {{ ref('life_tables') }}
where is_borrowed or deaths > at_risk
having count(*) > 0
union all
select
    {{ assumption('territory_changes', scope='zone') }},
    format(
        'The series of {} do not cover one same territory in {}. That is not migration, and is left out of it.',
        zone, {{ listing('year') }}
    )
from {{ ref('int_source_years') }}
where territory_changes
group by zone
union all
select
    {{ assumption('indicators_withheld', 'warning') }},
    format(
        'Some indicators of {} are null in {}: their population or deaths lack too many ages, or nobody died.',
        {{ listing('zone') }}, {{ listing('year') }}
    )
from (
    select zone, year from {{ ref('life_tables') }} where survivors is null
    union
    select zone, year
    from {{ ref('demographic_indicators') }}
    semi join {{ ref('fertility_by_age') }} using (zone, year, source)
    where total_fertility_rate is null
)
having count(*) > 0
union all
select
    {{ assumption('one_sex', 'warning') }},
    format('The surveys of {} have one sex only, and so have their pyramids.', {{ listing('zone') }})
from years
where len(sexes) = 1
having count(*) > 0
union all
select
    {{ assumption('deaths_of_one_sex', "if(max(deaths) < 10, 'note', 'warning')") }},
    format(
        '{} have deaths of one sex only in {}. Under ten, the other is taken to have none; else the year is not used.',
        {{ listing('zone') }}, {{ listing('year') }}
    )
from (
    select zone, year, sum(deaths) as deaths from {{ ref('stg_deaths') }} group by all having count(distinct sex) = 1
)
anti join (select zone from years where len(sexes) = 1) using (zone)
having count(*) > 0
union all
select
    {{ assumption('national_survey_incomplete', 'warning') }},
    format(
        'The survey of {} lacks some zones, so it is not used for {}.',
        {{ listing('survey_year') }},
        {{ listing('zone') }}
    )
from (select distinct zone from {{ ref('int_survey_cells') }} where is_sum)
cross join (select distinct survey_year from {{ ref('stg_survey') }})
anti join {{ ref('int_survey_cells') }} using (zone, survey_year)
having count(*) > 0
