-- Flows without age, split into the age groups of move_totals by iterative proportional fitting.
-- Each pair of zones keeps its total. move_totals gives only the shares of the groups in each zone's
-- departures and arrivals, so it may come from a neighbouring census.
{%- set rounds = 30 %}
with recursive totals as (
    select * from {{ ref('int_census_move_totals') }}
),

pairs as (
    select base, origin, destination, sex, sum(persons) as persons
    from {{ ref('int_census_moves') }} as moves
    where not has_age and origin not in ('abroad', destination) and moves.persons > 0
    group by all
),

age_groups as (
    select
        census.base,
        census.zone,
        bands.sex as group_sex,
        census.sex,
        bands.age,
        bands.age_to,
        sum(census.propensity) as propensity
    from (select distinct base, sex, age, age_to from totals) as bands
    inner join {{ ref('int_census_population') }} as census
        on
            bands.base = census.base and census.age between bands.age and bands.age_to
            and census.sex = coalesce(bands.sex, census.sex)
    group by all
),

cells as (
    select
        pairs.base,
        pairs.origin,
        pairs.destination,
        pairs.sex as pair_sex,
        age_groups.group_sex,
        age_groups.age,
        age_groups.age_to,
        pairs.persons as pair_total,
        sum(age_groups.propensity) as propensity
    from pairs
    inner join age_groups
        on
            pairs.base = age_groups.base and pairs.origin = age_groups.zone
            and age_groups.sex = coalesce(pairs.sex, age_groups.sex)
    group by all
),

seeds as (
    select *, pair_total * {{ share_of('propensity', 'base, origin, destination, pair_sex') }} as seed from cells
),

shares as (
    select
        base,
        zone,
        sex,
        age,
        departures / nullif(sum(departures) over (partition by base, zone), 0) as of_departures,
        arrivals / nullif(sum(arrivals) over (partition by base, zone), 0) as of_arrivals
    from totals
),

margins as (
    select
        seeds.*,
        row_number() over () as cell,
        dense_rank() over (order by seeds.base, seeds.origin, seeds.destination, seeds.pair_sex) as pair,
        dense_rank() over (order by seeds.base, seeds.origin, seeds.group_sex, seeds.age) as leaving,
        dense_rank() over (order by seeds.base, seeds.destination, seeds.group_sex, seeds.age) as arriving,
        sum(seeds.seed) over (partition by seeds.base, seeds.origin) * at_origin.of_departures as departures,
        sum(seeds.seed) over (partition by seeds.base, seeds.destination) * at_destination.of_arrivals as arrivals
    from seeds
    left join shares as at_origin
        on
            seeds.base = at_origin.base and seeds.origin = at_origin.zone and seeds.age = at_origin.age
            and seeds.group_sex is not distinct from at_origin.sex
    left join shares as at_destination
        on
            seeds.base = at_destination.base and seeds.destination = at_destination.zone
            and seeds.age = at_destination.age and seeds.group_sex is not distinct from at_destination.sex
),

-- Each round scales to departures, to arrivals, then to the pairs. A zone without totals is left free.
-- The floor keeps a pair alive where its two zones' totals contradict each other.
fitting as (
    select cell, pair, leaving, arriving, pair_total, departures, arrivals, seed as persons, 0 as round
    from margins
    union all
    select * replace (pair_total * persons / sum(persons) over (partition by pair) as persons, round + 1 as round)
    from (
        select
            * replace (
                1e-12 + persons * coalesce(arrivals / sum(persons) over (partition by arriving), 1) as persons
            )
        from (
            select
                * replace (
                    1e-12 + persons * coalesce(departures / sum(persons) over (partition by leaving), 1) as persons
                )
            from fitting
            where round < {{ rounds }}
        )
    )
)

select
    margins.base,
    margins.origin,
    margins.destination,
    coalesce(margins.pair_sex, margins.group_sex) as sex,
    margins.age,
    margins.age_to,
    fitting.persons,
    fitting.persons / margins.propensity as intensity
from margins
inner join fitting using (cell)
where fitting.round = {{ rounds }}
