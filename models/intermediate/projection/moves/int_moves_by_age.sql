-- Moves by sex and single age at the census. A row for several ages or both sexes is split by the
-- origin's population and the standard propensity to move, and keeps its total.
with fitted as (
    select * from {{ ref('int_moves_fitted') }}
),

-- A fitted group such as 0-19 mixes children, who go where people of 35 go, with young adults,
-- who go where the next group goes. Student towns and suburbs differ mostly in this.
fitted_groups as (
    select
        fitted.* exclude (intensity),
        parents.intensity as before_18,
        elders.intensity as from_18
    from fitted
    left join fitted as parents
        on
            fitted.age < 18 and fitted.age_to between 18 and 34 and 35 between parents.age and parents.age_to
            and fitted.origin = parents.origin and fitted.destination = parents.destination
            and fitted.base = parents.base and fitted.sex is not distinct from parents.sex
    left join fitted as elders
        on
            parents.age is not null and elders.age = fitted.age_to + 1
            and fitted.origin = elders.origin and fitted.destination = elders.destination
            and fitted.base = elders.base and fitted.sex is not distinct from elders.sex
),

-- Stayers are used only where they come by sex and age.
other_groups as (
    select moves.base, moves.origin, moves.destination, moves.sex, moves.age, moves.age_to, moves.persons
    from {{ ref('int_census_moves') }} as moves
    anti join fitted
        on
            not moves.has_age and moves.origin = fitted.origin and moves.destination = fitted.destination
            and moves.base = fitted.base and coalesce(moves.sex = fitted.sex, true)
    where if(moves.origin = moves.destination, moves.has_age and moves.sex is not null, moves.persons > 0)
),

age_groups as (
    select *, row_number() over () as row_id
    from (
        select * from fitted_groups
        union all by name
        select * from other_groups
    )
),

spread as (
    select * replace ({{ each('age', 'age_to') }} as age)
    from (select * replace ({{ each_sex('sex') }} as sex) from age_groups)
),

weighted as (
    select
        spread.row_id,
        spread.base,
        spread.origin,
        spread.destination,
        spread.sex,
        spread.age,
        spread.persons,
        case
            when spread.origin = spread.destination then coalesce(census.persons, 0) + 1e-9
            else census.propensity * coalesce(if(spread.age < 18, spread.before_18, spread.from_18), 1)
        end as weight
    from spread
    inner join {{ ref('int_census_population') }} as census
        on
            spread.base = census.base and spread.origin = census.zone
            and spread.sex = census.sex and spread.age = census.age
),

totals as (
    select row_id, sum(weight) as weight from weighted group by all
)

select
    weighted.base,
    weighted.origin,
    weighted.destination,
    weighted.sex,
    weighted.age,
    sum(weighted.persons * (weighted.weight / totals.weight)) as persons
from weighted
inner join totals using (row_id)
group by all
