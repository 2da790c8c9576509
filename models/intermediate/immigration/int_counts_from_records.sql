-- Tables A and E for each stratum. Two variants (the paper's box 4) date anew those who answered neither question:
-- `reimputed` like others of their nationality, and `just_arrived` in the year before the survey.
with settings as (
    select * from {{ ref('raw_settings') }}
),

arrivals as (
    select * from {{ ref('int_survey_arrivals') }}
),

permits as (
    select
        'permit' as source,
        arrival_year,
        arrival_year + duration - 1 as observed_year,
        sex,
        birth_year,
        nationality,
        count(*) as persons,
        count(*) as respondents
    from {{ ref('int_permit_classes') }}
    where left_out is null
    group by all
),

counted as (
    select
        survey_year, sex, birth_year, nationality, arrival_year, answered_neither,
        sum(weight) as persons, sum(respondents) as respondents
    from arrivals
    group by all
),

census as (
    select 'main' as variant, * from counted
    union all by name
    select unnest(['reimputed', 'just_arrived']) as variant, * from counted where not answered_neither
    union all by name
    select 'just_arrived' as variant, * replace (survey_year - 1 as arrival_year) from counted where answered_neither
    union all by name
    select 'reimputed' as variant, * exclude (weight), weight as persons from {{ ref('int_reimputed_arrivals') }}
),

records as (
    select unnest(['main', 'reimputed', 'just_arrived']) as variant, * from permits
    union all by name
    select * exclude (survey_year, answered_neither), 'census' as source, survey_year as observed_year from census
),

main_nationalities as (
    select nationality
    from permits
    cross join settings
    group by nationality, settings.main_nationalities
    qualify row_number() over (order by sum(permits.persons) desc, nationality) <= settings.main_nationalities
),

labelled as (
    select
        records.*,
        records.arrival_year - records.birth_year as age,
        [
            'all',
            'continent=' || countries.continent,
            'sex=' || records.sex,
            'age=' || case
                when age < 25 then settings.youngest_age_at_entry || '-24'
                when age < 35 then '25-34'
                when age < 60 then '35-59'
                else '60+'
            end,
            'nationality=' || coalesce(main_nationalities.nationality, 'other')
        ] as strata
    from records
    cross join settings
    inner join {{ ref('countries') }} as countries on records.nationality = countries.country
    left join main_nationalities on records.nationality = main_nationalities.nationality
    where age >= settings.youngest_age_at_entry
)

select variant, stratum, source, arrival_year, observed_year, sum(persons) as persons, sum(respondents) as respondents
from (select *, unnest(strata) as stratum from labelled)
cross join settings
where
    (stratum = 'all' or list_contains(settings.immigration_strata, split_part(stratum, '=', 1)))
    and (
        variant = 'main'
        or (
            (stratum = 'all' or stratum like 'nationality=%') and exists (select 1 from arrivals where answered_neither)
        )
    )
group by all
