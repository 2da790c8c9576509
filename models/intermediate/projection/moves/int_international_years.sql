-- The years of international_moves that each base averages: its zone's last ten before the base year or,
-- if there are none, its first five. A table that lacks over a tenth of the people says nothing of the country's
-- net migration, and is not used.
select *, count(*) over (partition by base, zone) as years
from (
    select bases.base, given.zone, given.year
    from (select distinct zone, year from {{ ref('int_international_moves') }}) as given
    cross join {{ ref('int_bases') }} as bases
    window series as (partition by bases.base, given.zone)
    qualify coalesce(
        max(given.year) filter (where given.year < bases.base_year) over series - given.year between 0 and 9,
        given.year < min(given.year) over series + 5
    )
)
where (
    select
        sum(persons) filter (where zone in (select given.zone from {{ ref('int_international_moves') }} as given))
        >= 0.9 * sum(persons)
    from {{ main('int_base_population') }}
)
