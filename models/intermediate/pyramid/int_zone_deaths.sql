-- Deaths of each zone. A country summed from its zones' surveys sums their deaths too, in the years
-- for which it has none of its own and every zone has some.
with deaths as (
    select * from {{ ref('int_deaths_split') }}
),

zones as (
    select distinct zone, is_sum from {{ ref('int_survey_cells') }}
),

members as (
    select nations.zone as nation, zones.zone, count(*) over (partition by nations.zone) as members
    from zones as nations
    inner join zones on nations.is_sum and {{ covers(territory('nations.zone', 'null'), 'zones.zone') }}
    where zones.zone not in (select national.zone from {{ ref('int_national_zones') }} as national)
),

complete as (
    select members.nation, deaths.year
    from members
    inner join deaths using (zone)
    group by all
    having count(distinct zone) = max(members.members)
    except
    select zone, year from deaths
)

select * from deaths
union all by name
select
    nation as zone,
    year,
    deaths.sex,
    deaths.age_reached,
    sum(deaths.deaths) as deaths,
    bool_or(deaths.is_split) as is_split,
    bool_or(deaths.is_open) as is_open,
    min(deaths.file) as file
from deaths
inner join members using (zone)
inner join complete using (nation, year)
group by all
