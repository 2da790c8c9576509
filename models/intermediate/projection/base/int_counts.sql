-- The history that the fit and the track record use: of each département and, in the years of a census by commune,
-- of each part. Only the parts that such a census counted are known; the others are there for the exchanges.
with population as (
    select
        given.*,
        parts.departement,
        parts.is_cut and given.is_counted as is_known,
        profile.profile_year is not null as has_profile
    from {{ ref('int_population_by_age') }} as given
    semi join {{ main('int_projection_zones') }} using (zone)
    inner join {{ ref('int_parts') }} as parts on given.zone = parts.part
    inner join {{ ref('int_national_age_profile') }} as profile using (year, sex, age)
),

shares as (
    select * from {{ ref('int_part_shares') }}
),

censuses as (
    select distinct year from shares where not is_from_moves
)

select
    'departement' as level,
    departement as zone,
    year,
    sex,
    age,
    sum(persons) as persons,
    true as is_known,
    bool_and(group_from = age) as starts_group,
    bool_and(has_profile) as has_profile
from population
group by departement, year, sex, age
union all
select 'part' as level, zone, year, sex, age, persons, is_known, starts_group, has_profile
from population
where year in (select censuses.year from censuses)
union all
-- A census in a year for which the départements have no figure of their own.
select
    'part' as level,
    parts.zone,
    wholes.year,
    wholes.sex,
    wholes.age,
    wholes.persons * coalesce(shares.share, 1) as persons,
    coalesce(shares.year = wholes.year and not shares.is_from_moves, false) as is_known,
    wholes.starts_group and coalesce(shares.starts_group, true) as starts_group,
    true as has_profile
from {{ ref('int_census_wholes') }} as wholes
semi join censuses using (year)
inner join {{ main('int_projection_zones') }} as parts using (departement)
anti join population on parts.zone = population.zone and wholes.year = population.year
left join shares on parts.zone = shares.part and wholes.sex = shares.sex and wholes.age = shares.age
qualify
    shares.year is null
    or shares.year = {{ nearest('shares.year', 'wholes.year') }} over (partition by parts.zone, wholes.year)
