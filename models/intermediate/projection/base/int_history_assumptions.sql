-- Where the projection departs from what the inputs show of the country as a whole.
with frame as (
    select * from {{ ref('int_projection_frame') }} where is_ready
),

zones as (
    select distinct departement as zone from {{ main('int_projection_zones') }}
),

-- Beside a national projection, the zones are calibrated, and `constant` is only a yardstick.
framing as (
    select count(*) > 0 as is_calibrated from {{ ref('int_scenarios') }} where is_followed
),

totals as (
    select zone, year, sum(persons) as persons from {{ ref('stg_population') }} group by all
),

-- A total for only part of the territory is not the sum of the zones.
nation as (
    select population.zone, sum(population.persons) as persons
    from {{ ref('stg_population') }} as population
    inner join frame on population.year = frame.base_year
    semi join {{ ref('int_national_zones') }} using (zone)
    anti join zones using (zone)
    where population.territory = 'whole'
    group by all
),

base as (
    select sum(persons) as persons from {{ main('int_base_population') }}
),

gaps as (
    select nation.zone, base.persons - nation.persons as gap, base.persons / nation.persons - 1 as share
    from nation
    cross join base
    where nation.persons > 0
),

events as (
    select zone, year, births.births - deaths.deaths as natural_change
    from (select zone, year, sum(births) as births from {{ ref('stg_births') }} group by all) as births
    inner join (
        select zone, year, sum(deaths) as deaths from {{ ref('stg_deaths') }} group by all
    ) as deaths using (zone, year)
),

-- The zones together, and the nation where it is their sum.
members as (
    select zone, false as is_nation from zones
    union all
    select zone, true as is_nation from gaps where abs(share) < 0.01
),

-- Growth up to the base year, since the year nearest to five before it among those that have the most zones.
spans as (
    select
        zone,
        members.is_nation,
        starts.year as first_year,
        ends.year as last_year,
        ends.persons - starts.persons as growth,
        count(*) over (partition by members.is_nation, starts.year) as zone_count
    from totals as ends
    inner join frame on ends.year = frame.base_year
    inner join members using (zone)
    inner join totals as starts using (zone)
    where starts.year < ends.year
),

chosen as (
    select *
    from spans
    qualify rank() over (partition by is_nation order by zone_count desc, abs(last_year - first_year - 5.25)) = 1
),

-- Growth less births and deaths. A year without them takes the mean of the others.
migration as (
    select
        chosen.*,
        chosen.growth / (chosen.last_year - chosen.first_year) - avg(events.natural_change) as persons
    from chosen
    inner join events on chosen.zone = events.zone and events.year between chosen.first_year and chosen.last_year - 1
    group by chosen.zone, chosen.is_nation, chosen.first_year, chosen.last_year, chosen.growth, chosen.zone_count
),

-- The nation's own series serves where the zones' is short or partial, as when their codes have changed.
recent as (
    select first_year, last_year, sum(persons) as persons
    from migration
    group by is_nation, first_year, last_year
    order by not is_nation and count(*) < (select count(*) from zones), abs(last_year - first_year - 5), is_nation
    limit 1
)

select
    {{ assumption('national_total_gap', "if(abs(gaps.share) > 0.005, 'warning', 'note')", 'gaps.zone') }},
    to_json({'year': frame.base_year, 'zone': gaps.zone, 'gap': gaps.gap, 'share': gaps.share}) as facts
from gaps
cross join frame
cross join framing
where abs(gaps.share) > 0.0005 and not framing.is_calibrated

union all
select
    {{ assumption('net_migration_left_at_zero', "if(framing.is_calibrated, 'note', 'warning')", "'constant'") }},
    to_json({'persons': cast(round(recent.persons) as bigint), 'years': [recent.first_year, recent.last_year]})
from recent
cross join base
cross join framing
where
    (not exists (select 1 from {{ ref('int_international_years') }}) or {{ is_set('constant_net_migration') }})
    and {{ setting('constant_net_migration') }} = 0 and abs(recent.persons) > 0.0005 * base.persons
