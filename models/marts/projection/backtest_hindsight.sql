-- Whatever a back-test uses that was not known on 1 January of its base year.
with bases as (
    select * from {{ ref('int_bases') }} where base != 'main'
),

dated as (
    select base, event as input_table, year, 'They set the base rates.' as effect
    from {{ ref('int_rate_years') }}
    inner join bases using (base)
    where year >= bases.base_year
    union all
    select base, 'population', population_year, 'A zone is carried back from a later year.'
    from {{ ref('int_projection_zones') }}
    inner join bases using (base)
    where population_year > bases.base_year
    union all
    select bases.base, 'moves', frame.moves_year, 'They set the emigration quotients, with that year''s population.'
    from bases
    inner join {{ ref('int_projection_frame') }} as frame on bases.base_year < frame.moves_year
    union all
    select bases.base, 'move_totals', totals.year, 'They give the moves their ages.'
    from bases
    inner join {{ ref('int_census_move_totals') }} as totals on bases.base_year < totals.year
    union all
    select
        base,
        'national_projection',
        {{ each('bases.base_year + 1', 'scenarios.start_year') }},
        'The national figures of these years are observed ones, not projected.'
    from bases
    inner join {{ ref('int_scenarios') }} as scenarios using (scenario)
)

select bases.base_year, dated.input_table, dated.effect, min(dated.year) as first_year, max(dated.year) as last_year
from dated
inner join bases using (base)
group by all
union all
select
    bases.base_year,
    'population' as input_table,
    'Its earlier years may have been revised since.' as effect,
    max(population.year) as first_year,
    max(population.year) as last_year
from bases
cross join (select distinct year from {{ ref('stg_population') }}) as population
group by bases.base_year
order by all
