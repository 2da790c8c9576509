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

-- Each zone's growth up to the base year, from the population nearest to five years before it.
spans as (
    select
        zone,
        ends.year as last_year,
        starts.year as first_year,
        ends.persons - starts.persons as growth
    from totals as ends
    inner join frame on ends.year = frame.base_year
    inner join totals as starts using (zone)
    where starts.year < ends.year
    qualify starts.year = {{ nearest('starts.year', '(ends.year - 5)') }} over (partition by zone)
),

-- Growth less births and deaths. A year without them takes the mean of the others.
migration as (
    select
        zone,
        spans.first_year,
        spans.last_year,
        spans.growth / (spans.last_year - spans.first_year) - avg(events.natural_change) as persons
    from spans
    inner join events using (zone)
    where events.year between spans.first_year and spans.last_year - 1
    group by zone, spans.first_year, spans.last_year, spans.growth
),

-- The nation's own series serves where some zones have no history, as when their codes have changed.
recent as (
    select 1 as rank, min(first_year) as first_year, max(last_year) as last_year, sum(persons) as persons
    from migration
    semi join zones using (zone)
    having count(*) > 0
    union all
    select
        if((select count(*) from zones anti join migration using (zone)) > 0, 0, 2) as rank,
        migration.* exclude (zone)
    from migration
    inner join gaps using (zone)
    where abs(gaps.share) < 0.01
    order by rank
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
where {{ setting('constant_net_migration') }} = 0 and abs(recent.persons) > 0.0005 * base.persons
