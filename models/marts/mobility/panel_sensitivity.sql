-- The paper's two robustness checks, and ours: people missed by a census or lost in linkage look like emigrants.
with cells as (
    select * from {{ ref('int_panel_cells') }}
),

hidden_deaths as (
    select start_year, level, member
    from {{ ref('int_panel_shown') }}
    where origin_group = 'native' and measure in ('persons', 'deaths') and shown is null
),

-- Where the quotient of a sex and age would give away a small count, that of the curves by age stands in.
native_mortality as (
    select
        start_year,
        natives.sex,
        age,
        if(
            {{ has_small('natives.deaths', 'start_year, age') }}
            or {{ has_small('natives.persons - natives.deaths', 'start_year, age') }}
            or exists (
                select 1 from hidden_deaths as hidden
                where
                    hidden.start_year = natives.start_year
                    and (hidden.level = 'sex' or (hidden.level = 'age' and hidden.member = concat(natives.age)))
            ),
            pooled.died, natives.deaths / natives.persons
        ) as quotient
    from (
        select start_year, origin_group, sex, age, sum(deaths) as deaths, sum(persons) as persons
        from cells
        where origin_group = 'native'
        group by all
    ) as natives
    inner join {{ ref('int_panel_age_rates') }} as pooled using (start_year, origin_group, age)
),

-- Immigrants of a sex and age that no native has keep their own deaths.
expected as (
    select
        start_year,
        cells.origin_group,
        sum(coalesce(cells.persons * native_mortality.quotient, cells.deaths)) as deaths_as_natives,
        bool_or(native_mortality.age is not null and native_mortality.quotient is null)
        or {{ is_small('sum(cells.deaths) filter (where native_mortality.age is null)') }}
        or (
            bool_or(native_mortality.age is null and cells.deaths > 0)
            and {{ is_small('sum(cells.deaths) filter (where native_mortality.age is not null)') }}
        ) as hides_expected
    from cells
    left join native_mortality using (start_year, sex, age)
    group by all
),

counts as (
    select * exclude (is_masked)
    from ({{ panel_counts('all') }})
    inner join expected using (start_year, origin_group)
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
    where has_next_census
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
        persons + stayers + movers + deaths + emigrants + leaving is null
        or (variant = 'native_mortality' and hides_expected) as is_masked
    from variants
)

select start_year, end_year, origin_group, variant, {{ masked(['emigrated', 'departure_low', 'departure_high']) }}
from shares
order by start_year, origin_group, variant
