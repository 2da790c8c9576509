-- The people that each census by commune counts in each part of a cut département, by single age. Where it has only
-- some communes, the rest is the département less the user's zones, and may be negative. A census that lacks one of
-- those zones says nothing of that département.
with parts as (
    select * from {{ ref('int_parts') }} where is_cut
),

wholes as (
    select * from {{ ref('int_census_wholes') }}
),

given as (
    select
        given.departement,
        given.part,
        given.year,
        given.sex,
        least(given.age, {{ top_age() }}) as group_from,
        least(given.age_to, {{ top_age() }}) as group_to,
        extracts.year is not null as is_partial,
        sum(given.persons) as persons
    from ({{ by_part('population') }}) as given
    inner join parts using (part)
    left join {{ extracts('population') }} as extracts
        on given.departement = extracts.departement and given.year = extracts.year
    where parts.is_own_zone or extracts.year is null
    group by all
),

censuses as (
    select departement, year, is_partial
    from given
    inner join (select departement, count(*) as zones from parts where is_own_zone group by all) as own
        using (departement)
    group by departement, year, is_partial, own.zones
    having not is_partial or count(distinct given.part) = own.zones
),

-- The département's open age may hold a group of its own beside the end of another, so it says nothing of the shape.
shapes as (
    select
        departement,
        year,
        sex,
        age,
        lag(wholes.persons / nullif(profile.weight, 0)) over by_age * profile.weight as continued,
        if(age = {{ top_age() }}, coalesce(continued, wholes.persons), wholes.persons) as weight
    from wholes
    left join {{ ref('int_national_age_profile') }} as profile using (year, sex, age)
    window by_age as (partition by departement, year, sex order by age)
),

spread as (
    select *, {{ each('group_from', 'group_to') }} as age from given semi join censuses using (departement, year)
),

-- A group is split as in the département, so that the part keeps its total once it is a share of each age.
split as (
    select
        spread.*,
        spread.persons * {{ share_of('coalesce(shapes.weight, 0)', 'part, year, sex, group_from, group_to') }} as at_age
    from spread
    left join shapes using (departement, year, sex, age)
),

counted as (
    select departement, part, year, sex, age, sum(at_age) as persons, min(group_from) = age as starts_group
    from split
    group by departement, part, year, sex, age
)

select *, false as is_difference from counted
union all
select
    departement,
    parts.part,
    year,
    sex,
    age,
    wholes.persons - coalesce(sum(counted.persons), 0) as persons,
    coalesce(bool_and(counted.starts_group), true) as starts_group,
    true as is_difference
from wholes
inner join censuses using (departement, year)
inner join parts using (departement)
left join counted using (departement, year, sex, age)
where censuses.is_partial and not parts.is_own_zone
group by departement, parts.part, year, sex, age, wholes.persons
