-- Each part's share of its cut département, by sex and age, in each year with figures by commune.
-- Without a population by commune, the residents in the moves give one share for all ages.
with counted as (
    select departement, part, year, sex, age, greatest(persons, 0) as persons, starts_group
    from {{ ref('int_part_counts') }}
),

residents as (
    select parts.departement, parts.part, moves.year, sum(moves.persons) as persons
    from {{ input_table('moves') }} as moves
    inner join {{ ref('int_code_parts') }} as parts on moves.destination = parts.code and moves.year = parts.year
    anti join counted using (departement)
    anti join {{ extracts('population') }} using (departement)
    where parts.is_cut and parts.is_commune
    group by all
    having bool_or(moves.origin = moves.destination)
),

weights as (
    select * from counted
    union all by name
    select *, {{ each(0, top_age()) }} as age, false as starts_group
    from (select * replace (persons / ({{ top_age() }} + 1) as persons), {{ each_sex() }} as sex from residents)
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
    coalesce(weights.starts_group, true) or age = 0 as starts_group,
    departement in (select residents.departement from residents) as is_from_moves
from grid
left join weights using (departement, part, year, sex, age)
