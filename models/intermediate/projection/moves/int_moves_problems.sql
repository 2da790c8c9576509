-- Moves that do not match the population, or each other.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

files as (
    select zone, min(file) as file
    from {{ ref('int_population_by_age') }}
    semi join (select unnest(zones) as zone from frame) using (zone)
    group by all
),

zones as (
    select * from {{ main('int_projection_zones') }}
),

moves as (
    select distinct unnest([origin, destination]) as zone, file from {{ main('int_census_moves') }}
),

coverage as (
    select *, arrival_rate / max(arrival_rate) over (partition by zone) as share_of_best
    from {{ ref('int_moves_coverage') }}
)

select
    {{ problem('moves_without_population') }},
    to_json({'file': moves.file, 'base_year': frame.base_year, 'zones': {{ listed('moves.zone') }}}) as facts
from moves
cross join frame
where
    moves.zone != 'abroad' and moves.zone not in (select zones.zone from zones)
    and (frame.is_ready and exists (select 1 from zones) or not list_contains(frame.zones, moves.zone))
group by moves.file, frame.base_year

union all
select
    {{ problem('leavers_without_residents') }},
    to_json({'file': files.file, 'zone': gaps.zone, 'sex': gaps.sex, 'ages': {{ listed('gaps.age') }}})
from {{ ref('int_movers_in_gaps') }} as gaps
inner join files using (zone)
group by files.file, gaps.zone, gaps.sex
having sum(gaps.movers) >= 20

union all
-- A few zones may be odd, as where many come from abroad and then move on. A tenth of them is no chance.
select
    {{ problem('moves_partial') }},
    to_json({
        'file': min(file),
        'year': year,
        'areas': {{ listed('zone') }},
        'zone': arg_max(zone, abs(by_moves - by_cohorts)),
        'share': max(abs(by_moves - by_cohorts))
    })
from coverage
where is_contradicted
group by year, zones
having count(*) >= greatest(3, 0.1 * zones)

union all
select
    {{ problem('moves_too_few') }},
    to_json({'file': min(file), 'year': year, 'areas': {{ listed('zone') }}})
from coverage
where share_of_best < 0.5
group by year, zones
having count(*) >= greatest(3, 0.25 * zones)

union all
-- The groups of all zones together must cover each sex and age exactly once.
select
    {{ problem('uneven_age_groups') }},
    to_json({'file': (select min(file) from {{ main('int_census_move_totals') }}), 'ages': {{ listed('age') }}})
from (
    select cells.age
    from (select distinct sex, age from {{ main('int_census_population') }}) as cells
    left join (select distinct sex, age, age_to from {{ main('int_census_move_totals') }}) as bands
        on cells.age between bands.age and bands.age_to and cells.sex = coalesce(bands.sex, cells.sex)
    group by cells.sex, cells.age
    having count(bands.age) != 1
)
where exists (select 1 from {{ main('int_census_move_totals') }})
having count(*) > 0
