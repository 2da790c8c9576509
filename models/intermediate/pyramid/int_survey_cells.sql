-- Survey cells, with those of a country that has a legal population but is surveyed only by zone.
-- A survey that lacks one of its zones is no survey of the country.
with cells as (
    select * from {{ ref('stg_survey') }}
),

nations as (
    select distinct zone
    from {{ input_table('legal_population') }}
    semi join {{ ref('int_national_zones') }} using (zone)
    anti join cells using (zone)
),

members as (
    select nations.zone as nation, surveyed.*
    from nations
    inner join (select distinct zone, census_year, survey_year from cells) as surveyed
        on {{ covers(territory('nations.zone', 'null'), 'surveyed.zone') }}
    where surveyed.zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
    qualify
        count(*) over (partition by nations.zone, surveyed.census_year, surveyed.survey_year)
        = count(distinct surveyed.zone) over (partition by nations.zone, surveyed.census_year)
)

select *, false as is_sum from cells
union all by name
select
    members.nation as zone,
    cells.* exclude (zone, weight, pooled_weight, respondents, file),
    sum(cells.weight) as weight,
    sum(cells.pooled_weight) as pooled_weight,
    sum(cells.respondents) as respondents,
    min(cells.file) as file,
    true as is_sum
from members
inner join cells
    on
        members.zone = cells.zone and members.survey_year = cells.survey_year
        and members.census_year is not distinct from cells.census_year
group by all
