-- Each part's share of its cut département, by sex and age, in each year with figures by commune.
-- Without a population by commune, the residents in the moves give one share for all ages.
with counted as (
    select
        departement, part, year, sex,
        least(age, {{ top_age() }}) as age, least(age_to, {{ top_age() }}) as age_to, sum(persons) as persons
    from ({{ by_part('population') }})
    group by all
),

residents as (
    select parts.departement, parts.part, moves.year, sum(moves.persons) as persons
    from {{ input_table('moves') }} as moves
    inner join {{ ref('int_code_parts') }} as parts on moves.destination = parts.code and moves.year = parts.year
    anti join counted using (departement)
    where parts.is_cut and parts.is_commune
    group by all
    having bool_or(moves.origin = moves.destination)
),

weights as (
    select departement, part, year, sex, age, sum(persons) as persons, min(group_from) as group_from
    from (
        select
            departement, part, year, sex, age as group_from, {{ each('age', 'age_to') }} as age,
            persons / (age_to - age + 1) as persons
        from (
            select * from counted
            union all by name
            select *, {{ each_sex() }} as sex, 0 as age, {{ top_age() }} as age_to from residents
        )
    )
    group by all
),

grid as (
    select *, {{ each(0, top_age()) }} as age
    from
        (
            select *, {{ each_sex() }} as sex
            from (select departement, part, year, sum(persons) as size from weights group by all)
        )
)

select
    departement,
    part,
    year,
    sex,
    age,
    coalesce(
        coalesce(weights.persons, 0) / nullif(sum(weights.persons) over (partition by departement, year, sex, age), 0),
        {{ share_of('grid.size', 'departement, year, sex, age') }}
    ) as share,
    coalesce(weights.group_from, age) = age as starts_group,
    departement in (select residents.departement from residents) as is_from_moves
from grid
left join weights using (departement, part, year, sex, age)
