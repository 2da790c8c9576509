-- The years from which the same zones can be projected as from the base year.
-- An overseas zone that enters the series later counts, since it is carried back.
with counted as (
    select zone, year, min(year) over (partition by zone) as first_year
    from (
        select distinct zone, year
        from {{ ref('int_population_by_age') }}
        semi join (select unnest(zones) as zone from {{ ref('int_projection_frame') }}) using (zone)
    )
),

members as (
    select years.year, list(counted.zone order by counted.zone) as zones
    from (select distinct year from counted) as years
    inner join counted
        on
            years.year = counted.year
            or (counted.year = counted.first_year and years.year < counted.year and {{ is_overseas('counted.zone') }})
    group by all
)

select members.year, members.year - min(members.year) over () as years_of_history
from members
inner join {{ ref('int_projection_frame') }} as frame on frame.is_ready
inner join members as base on frame.base_year = base.year and members.zones = base.zones
