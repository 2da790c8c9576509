-- Moves between parts, by group of age at the census. A row without age is for all ages.
-- A census given by commune is not added to the same one by département, and one that names a cut
-- département serves this zoning only where none comes by commune.
with moves as (
    select
        if(given.origin = 'abroad', given.origin, origins.part) as origin,
        destinations.part as destination,
        given.year,
        given.span_years,
        given.sex,
        given.age is not null as has_age,
        least(coalesce(given.age, 0), 99) as age,
        least(coalesce(given.age_to, 99), 99) as age_to,
        destinations.is_commune,
        sum(given.persons) as persons,
        bool_or(given.origin = given.destination) as has_stayers,
        min(given.file) as file
    from {{ input_table('moves') }} as given
    inner join {{ ref('int_code_parts') }} as origins on given.origin = origins.code and given.year = origins.year
    inner join {{ ref('int_code_parts') }} as destinations
        on given.destination = destinations.code and given.year = destinations.year
    group by all
),

censuses as (
    select year, span_years, is_commune, bool_or(has_stayers and has_age) as has_stayers
    from moves
    group by all
    having bool_and(origin is not null and destination is not null)
),

shared as (
    select * from {{ ref('int_shared_moves') }}
),

-- Insee's flow file repeats the moves of MIGCOM without their ages.
detail as (
    select year, span_years, is_commune, origin, destination, bool_or(has_age) as has_age
    from moves
    where is_commune
    group by all
)

select moves.* exclude (is_commune, has_stayers)
from moves
inner join (select * from censuses qualify is_commune = max(is_commune) over (partition by year, span_years)) as chosen
    using (year, span_years, is_commune)
anti join (select * exclude (has_age), false as has_age from detail where has_age)
    using (year, span_years, is_commune, origin, destination, has_age)
anti join shared using (year, span_years)
-- Moves within a part are only some of its stayers, unless the file also counts those who did not move.
where moves.origin != moves.destination or chosen.has_stayers
union all by name
select * from shared
