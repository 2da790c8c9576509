-- One scenario for each national projection. It is followed only if its years include the base year.
with frame as (
    select *, len(zones) = 1 and {{ is_whole_of_france('zones[1]') }} as is_whole_of_france
    from {{ ref('int_projection_frame') }}
)

select
    national.scenario,
    min(national.start_year) as start_year,
    -- Among variants that start together, the reference is the central one: 00_central, FECcentESPcentMIGcent.
    -len(regexp_extract_all(lower(national.scenario), 'cent')) as variant_rank,
    -- `latest` knows other offices' names for it too.
    variant_rank - cast(
        regexp_matches(lower(national.scenario), 'medi|middle|moyen|main|princip|base|bsl|ref') as integer
    ) as central_rank,
    min(national.year) as first_year,
    coalesce(max(national.year) filter (where national.measure = 'population'), max(national.year)) as last_year,
    least(last_year, frame.horizon) as horizon,
    not(frame.is_whole_of_france and bool_and(national.territory = 'metropolitan')) as has_territory,
    frame.is_ready and frame.base_year >= first_year and frame.base_year < last_year and has_territory as is_followed,
    min(national.file) as file
from {{ ref('stg_national_projection') }} as national
cross join frame
group by national.scenario, frame.base_year, frame.horizon, frame.is_ready, frame.is_whole_of_france
order by national.scenario
