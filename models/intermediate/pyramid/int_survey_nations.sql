-- The zones whose surveys sum to a country that has a legal population but no survey of its own.
-- A survey that lacks one of its zones is no survey of the country.
with cells as (
    select * from {{ ref('stg_survey') }}
),

nations as (
    select distinct zone
    from {{ input_table('legal_population') }}
    semi join {{ ref('int_national_zones') }} using (zone)
    anti join cells using (zone)
)

select nations.zone as nation, surveyed.zone, surveyed.census_year, surveyed.survey_year
from nations
inner join (select distinct zone, census_year, survey_year from cells) as surveyed
    on {{ covers(territory('nations.zone', 'null'), 'surveyed.zone') }}
where surveyed.zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
qualify
    count(*) over (partition by nations.zone, surveyed.census_year, surveyed.survey_year)
    = count(distinct surveyed.zone) over (partition by nations.zone, surveyed.census_year)
