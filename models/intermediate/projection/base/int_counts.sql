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
where year in (select known.year from population as known where known.is_known)
