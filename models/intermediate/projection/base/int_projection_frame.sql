-- One row: when the projection starts and ends, which census gives its moves, and what it still lacks.
with settings as (
    select * from {{ ref('raw_settings') }}
),

national as (
    select * from {{ ref('stg_national_projection') }}
),

-- The country is itself the only zone when no other is given.
population as (
    select
        zone,
        year,
        bool_or(is_pyramid) as is_pyramid,
        count(distinct sex) = 2 as has_both_sexes,
        case
            when zone not in (select n.zone from {{ ref('int_national_zones') }} as n) then 0
            when {{ is_mainland('zone') }} then 2
            else 1
        end as level
    from {{ ref('int_population_by_age') }}
    group by zone, year
    qualify level = min(level) over ()
),

base as (
    select
        coalesce(
            settings.base_year,
            (
                select min(national.start_year)
                from national
                where national.start_year in (select p.year from population as p)
            ),
            (select arg_max(population.year, (not population.is_pyramid, population.year)) from population)
        ) as base_year,
        settings.horizon,
        (select list(distinct population.zone order by population.zone) from population) as zones
    from settings
),

departements as (
    select departement as zone from {{ ref('int_parts') }} semi join population on part = population.zone
),

exchanges as (
    select
        exists (select 1 from {{ input_table('moves') }} as moves where moves.origin != 'abroad')
        and not (is_needed and is_too_large) as are_given
    from {{ ref('int_moves_sharing') }}
),

census as (
    select moves.year as moves_year, moves.span_years
    from (
        select year, span_years, bool_or(origin != 'abroad') as is_internal
        from {{ ref('int_zone_moves') }}
        group by all
    ) as moves
    cross join base
    cross join exchanges
    where moves.is_internal or len(base.zones) = 1 or not exchanges.are_given
    order by abs(moves.year - base.base_year - 0.25), moves.span_years
    limit 1
),

given as (
    select
        base.*,
        census.moves_year,
        coalesce(census.span_years, 1) as span_years,
        -- Moves that are given must serve. Without any, a population of one sex is there for its life tables.
        exchanges.are_given or not (select bool_and(p.has_both_sexes) from population as p) as needs_moves,
        exists (select 1 from {{ ref('stg_deaths') }} semi join departements using (zone))
        or exists (select 1 from national where national.measure = 'death_quotient') as has_mortality,
        exists (select 1 from {{ ref('stg_births') }} semi join departements using (zone))
        or exists (select 1 from national where national.measure = 'fertility_rate') as has_fertility
    from base
    cross join exchanges
    left join census on true
),

lacking as (
    select
        given.* exclude (needs_moves, has_mortality, has_fertility),
        nullif(list_filter([
            case when zones is null then {{ phrase_code('needs_population') }} end,
            case when moves_year is null then {{ phrase_code('needs_moves') }} end
        ], lambda need: need is not null), []) as quotients_need,
        nullif(list_filter([
            case when zones is null then {{ phrase_code('needs_population') }} end,
            case
                when moves_year is null and needs_moves and coalesce(len(zones), 0) != 1
                    then {{ phrase_code('needs_moves') }}
            end,
            case when not has_mortality then {{ phrase_code('needs_mortality') }} end,
            case when not has_fertility then {{ phrase_code('needs_fertility') }} end
        ], lambda need: need is not null), []) as projection_needs
    from given
)

select
    *,
    projection_needs is null as is_ready
from lacking
