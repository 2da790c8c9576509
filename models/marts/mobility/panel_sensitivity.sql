-- The paper's two robustness checks, and ours: people missed by a census or lost in linkage look like emigrants.
with cells as (
    select * from {{ ref('int_panel_cells') }}
),

native_mortality as (
    select start_year, sex, age, sum(deaths) / sum(persons) as quotient
    from cells
    where origin_group = 'native'
    group by all
),

counts as (
    select
        start_year,
        cells.end_year,
        cells.origin_group,
        {{ panel_counts() }},
        sum(coalesce(cells.persons * native_mortality.quotient, cells.deaths)) as deaths_as_natives
    from cells
    left join native_mortality using (start_year, sex, age)
    group by all
),

-- `found` is the chance that someone present is counted and linked; `linked`, that a death is.
errors as (
    select
        counts.*,
        unnest(['reference', 'omission', 'failed_linkage', 'omission_and_failed_linkage']) as variant,
        1 - if(counts.origin_group = 'native', settings.native_omission, settings.immigrant_omission) as counted,
        1 - settings.linkage_failure as matched
    from counts
    cross join {{ ref('raw_settings') }} as settings
),

variants as (
    select
        * exclude (counted, matched),
        if(variant like '%linkage', matched, 1) as linked,
        if(variant like 'omission%', counted, 1) * linked as found,
        -- The errors cannot explain more absences than there are.
        least(1, emigrants / nullif((stayers + movers) * (1 / found - 1) + deaths * (1 / linked - 1), 0)) as part,
        movers * (1 + coalesce(part, 0) * (1 / found - 1)) as moving,
        deaths * (1 + coalesce(part, 0) * (1 / linked - 1)) as dying,
        greatest(persons - (stayers + movers) / found - deaths / linked, 0) as leaving
    from errors
    union all by name
    select *, 'durable_absences_only' as variant, movers as moving, deaths as dying, durable_emigrants as leaving
    from counts
    where durable_emigrants is not null
    union all by name
    select
        *,
        'native_mortality' as variant,
        movers as moving,
        least(deaths_as_natives, deaths + emigrants) as dying,
        deaths + emigrants - dying as leaving
    from counts
    where origin_group = 'immigrant'
),

shares as (
    select
        *,
        leaving / persons as emigrated,
        (moving + leaving) / persons as departure_low,
        (moving + leaving + dying) / persons as departure_high,
        {{ is_small('stayers') }} or {{ is_small('movers') }} or {{ is_small('deaths') }} or {{ is_small('emigrants') }}
        or {{ is_small('durable_emigrants') }} or {{ is_small('emigrants - durable_emigrants') }} as is_masked
    from variants
)

select start_year, end_year, origin_group, variant, {{ masked(['emigrated', 'departure_low', 'departure_high']) }}
from shares
order by start_year, origin_group, variant
