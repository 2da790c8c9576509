-- Where no census of moves comes by commune: the moves of cut départements, shared between their parts by their
-- people of the ages that move. Two parts exchange people at their département's own rate with the others, in
-- proportion to their sizes. These are a plausible start, for the fit to history to bend.
with given as (
    select
        moves.origin,
        moves.destination,
        moves.year,
        moves.span_years,
        moves.sex,
        moves.age is not null as has_age,
        least(coalesce(moves.age, 0), {{ top_age() }}) as age,
        least(coalesce(moves.age_to, {{ top_age() }}), {{ top_age() }}) as age_to,
        sum(moves.persons) as persons,
        min(moves.file) as file
    from {{ input_table('moves') }} as moves
    cross join {{ ref('int_moves_sharing') }} as sharing
    where
        sharing.is_needed and moves.origin != moves.destination
        and (not sharing.is_too_large or moves.origin = 'abroad')
    group by all
),

moves as (
    select * from given semi join {{ ref('int_parts') }} as parts on given.destination = parts.departement
),

wanted as (
    select parts.part as zone, censuses.year
    from {{ ref('int_parts') }} as parts
    cross join (select distinct year from moves) as censuses
    where parts.is_cut
),

population as (
    select
        years.year,
        parts.departement,
        parts.part,
        people.sex,
        people.age,
        people.persons,
        people.persons * standard.mobility as movers
    from ({{ nearest_years('wanted', ref('int_population_by_age')) }}) as years
    inner join {{ ref('int_parts') }} as parts on years.zone = parts.part
    inner join {{ ref('int_population_by_age') }} as people
        on years.zone = people.zone and years.given_year = people.year
    inner join {{ ref('int_standard_schedules') }} as standard on people.age = standard.age
),

shares as (
    select * exclude (movers), {{ share_of('movers', 'departement, year, sex, age, age_to') }} as share
    from (
        select
            population.departement, population.part, year, bands.sex, bands.age, bands.age_to,
            sum(population.movers) as movers
        from (select distinct year, sex, age, age_to from moves) as bands
        inner join population using (year)
        where population.age between bands.age and bands.age_to and population.sex = coalesce(bands.sex, population.sex)
        group by all
    )
),

sizes as (
    select departement, part, year, sum(persons) as size, sum(size) over (partition by departement, year) as whole
    from population
    group by departement, part, year
),

turnover as (
    select departement, year, span_years, sum(persons) / 2 as movers, min(file) as file
    from (select *, unnest([origin, destination]) as departement from moves where origin != 'abroad')
    group by all
)

select
    moves.* replace (
        coalesce(origins.part, moves.origin) as origin,
        coalesce(destinations.part, moves.destination) as destination,
        moves.persons * coalesce(origins.share, 1) * coalesce(destinations.share, 1) as persons
    )
from
    moves
{%- for side in ['origin', 'destination'] %}
    left join shares as {{ side }}s
        on
            moves.{{ side }} = {{ side }}s.departement and moves.year = {{ side }}s.year
            and moves.sex is not distinct from {{ side }}s.sex
            and moves.age = {{ side }}s.age and moves.age_to = {{ side }}s.age_to
{%- endfor %}
union all by name
select
    origins.part as origin,
    destinations.part as destination,
    year,
    turnover.span_years,
    false as has_age,
    0 as age,
    {{ top_age() }} as age_to,
    turnover.movers * origins.size * destinations.size / pow(origins.whole, 2) as persons,
    turnover.file
from turnover
inner join sizes as origins using (departement, year)
inner join sizes as destinations using (departement, year)
where origins.part != destinations.part and origins.whole > 0
