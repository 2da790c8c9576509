-- Yearly arrivals from abroad, by age at the start of the span, and each zone's share of all exchanges
-- with abroad: its part of those arrivals at that sex and age, else at all ages, else of the population.
-- international_moves comes before the census, and alone gives emigrants. A zone that it lacks is in balance.
with arrivals as (
    select
        bases.base,
        risk.zone,
        risk.sex,
        risk.age - frame.span_years as age,
        risk.immigrants / frame.span_years as immigrants
    from {{ ref('int_population_at_risk') }} as risk
    inner join {{ ref('int_bases') }} as bases on risk.base = bases.moves_base
    cross join {{ ref('int_projection_frame') }} as frame
),

recorded as (
    select
        years.base,
        zone,
        moves.sex,
        moves.age,
        sum(moves.immigrants / years.years) as immigrants,
        sum(moves.emigrants / years.years) as emigrants
    from {{ ref('int_international_moves') }} as moves
    inner join {{ ref('int_international_years') }} as years using (zone, year)
    group by all
),

grid as (
    select
        base,
        zone,
        sex,
        age,
        population.persons,
        covered.zone is not null as is_recorded,
        coalesce(if(is_recorded, recorded.immigrants, arrivals.immigrants), 0) as entering,
        coalesce(if(is_recorded, recorded.emigrants, arrivals.immigrants), 0) as leaving
    from {{ ref('int_base_population') }} as population
    left join arrivals using (base, zone, sex, age)
    left join recorded using (base, zone, sex, age)
    left join (select distinct zone from recorded) as covered using (zone)
)

select
    base,
    zone,
    sex,
    age,
    entering as immigrants,
    case when bool_or(is_recorded) over () then leaving end as emigrants,
    coalesce(
        entering / nullif(sum(entering) over (partition by base, sex, age), 0),
        sum(entering) over (partition by base, zone) / nullif(sum(entering) over (partition by base), 0),
        {{ share_of('persons', 'base, sex, age') }}
    ) as share
from grid
