-- People who could have left each zone: stayers plus departures, by sex and age at the census.
-- Where stayers are not given, they are the residents less the arrivals from other zones and abroad.
with moves as (
    select * from {{ ref('int_moves_by_age') }}
),

leaving as (
    select
        base,
        origin as zone,
        sex,
        age,
        sum(persons) filter (where origin != destination) as departures,
        sum(persons) filter (where origin = destination) as stayers
    from moves
    group by all
),

arriving as (
    select
        base,
        destination as zone,
        sex,
        age,
        sum(persons) filter (where origin != 'abroad') as arrivals,
        sum(persons) filter (where origin = 'abroad') as immigrants
    from moves
    where origin != destination
    group by all
),

balance as (
    select
        base,
        zone,
        sex,
        age,
        census.persons as residents,
        coalesce(leaving.departures, 0) as departures,
        coalesce(arriving.arrivals, 0) as arrivals,
        coalesce(arriving.immigrants, 0) as immigrants,
        leaving.stayers as counted_stayers
    from {{ ref('int_census_population') }} as census
    left join leaving using (base, zone, sex, age)
    left join arriving using (base, zone, sex, age)
    where zone != 'abroad'
)

select
    *,
    coalesce(counted_stayers, coalesce(residents, 0) - arrivals - immigrants) as stayers,
    greatest(stayers, 0) + departures as at_risk
from balance
