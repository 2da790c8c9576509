-- Whatever a back-test uses that was not known in its base year.
with bases as (
    select * from {{ ref('int_bases') }} where role = 'backtest'
),

-- A national projection also gives the past, as revised when it was made.
workbooks as (
    select distinct scenarios.start_year
    from {{ ref('int_scenarios') }} as scenarios
),

dated as (
    select base, event as input_table, year, {{ phrase_code('hindsight_rates') }} as effect
    from {{ ref('int_rate_years') }}
    inner join bases using (base)
    where year >= bases.base_year
    union all
    select base, 'population', population_year, {{ phrase_code('hindsight_carried_back') }}
    from {{ ref('int_projection_zones') }}
    inner join bases using (base)
    where population_year > bases.base_year
    union all
    select
        base,
        'moves',
        unnest(list_filter(moves_years, lambda year: year > base_year)),
        {{ phrase_code('hindsight_moves') }}
    from bases
    union all
    select bases.base, 'move_totals', totals.year, {{ phrase_code('hindsight_move_totals') }}
    from bases
    inner join {{ ref('int_census_move_totals') }} as totals
        on bases.moves_base = totals.base and bases.base_year < totals.year
    union all
    select base, 'international_moves', year, {{ phrase_code('hindsight_abroad') }}
    from {{ ref('int_international_years') }}
    inner join bases using (base)
    where year >= bases.base_year
    union all
    select bases.base, 'population', shares.year, {{ phrase_code('hindsight_communes') }}
    from bases
    inner join (select distinct year from {{ ref('int_part_shares') }}) as shares on bases.base_year < shares.year
    where bases.base_year not in (select censuses.year from {{ ref('int_part_shares') }} as censuses)
    union all
    select bases.base, 'national_projection', workbooks.start_year, {{ phrase_code('hindsight_workbook') }}
    from bases
    inner join workbooks on bases.base_year < workbooks.start_year
    union all
    select bases.base, 'population', profiles.profile_year, {{ phrase_code('hindsight_profile') }}
    from bases
    inner join (select distinct year, profile_year from {{ ref('int_national_age_profile') }}) as profiles
        on profiles.year <= bases.base_year and bases.base_year < profiles.profile_year
    where profiles.year in (select grouped.year from {{ ref('stg_population') }} as grouped where age_to > age)
    union all
    select bases.base, 'settings', frame.base_year, {{ phrase_code('hindsight_net_migration') }}
    from bases
    inner join {{ ref('int_projection_frame') }} as frame on bases.base_year < frame.base_year
    where {{ setting('constant_net_migration') }} != 0 and not exists (select 1 from workbooks)
    union all
    select bases.base, 'default_spreads', spreads.measured_until, {{ phrase_code('hindsight_spreads') }}
    from bases
    inner join {{ engine_table('borrowed_spreads') }} as spreads using (base_year)
    union all
    select bases.base, 'population', max(population.year), {{ phrase_code('hindsight_revisions') }}
    from bases
    cross join {{ ref('stg_population') }} as population
    group by bases.base
)

select
    bases.base_year,
    dated.input_table,
    phrases.phrase as effect,
    min(dated.year) as first_year,
    max(dated.year) as last_year
from dated
inner join bases using (base)
inner join {{ ref('int_phrases') }} as phrases on dated.effect = phrases.code
group by all
order by all
