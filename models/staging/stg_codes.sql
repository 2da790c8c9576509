-- Every code of the inputs, by year, with its département. A commune is brought to today's geography.
-- Any other code is its own "département": the level at which the inputs are added up.
{{ config(materialized='table') }}

with used as (
    {%- for table, column, year in [
        ('population', 'zone', 'year'), ('deaths', 'zone', 'year'), ('births', 'zone', 'year'), ('rates', 'zone', 'year'),
        ('moves', 'origin', 'year'), ('moves', 'destination', 'year'), ('survey', 'zone', 'survey_year'),
        ('international_moves', 'zone', 'year'),
    ] %}
        select {{ column }} as code, {{ year }}, '{{ table ~ '.' ~ column }}' as used_as
        from {{ input_table(table) }}
        group by all
        {{ 'union' if not loop.last }}
    {%- endfor %}
),

listed as (
    select commune, departement from {{ input_table('communes') }} where departement is not null
),

-- Codes of five characters may well be a user's own zones, unless something shows that they are communes.
evidence as (
    select
        exists (select 1 from {{ input_table('zoning') }})
        or exists (select 1 from {{ ref('raw_files') }} as files where files.format like '%by commune')
        or exists (
            select 1 from used
            where {{ is_commune('used.code') }} and {{ departement_of('used.code') }} in (select u.code from used as u)
        ) as has_communes
),

codes as (
    select
        used.code,
        used.year,
        bool_or(used.used_as in ('population.zone', 'moves.destination')) as is_inhabited,
        bool_and(evidence.has_communes and ({{ is_commune('used.code') }} or listed.commune is not null)) as is_commune
    from used
    cross join evidence
    left join listed on used.code = listed.commune
    group by used.code, used.year
    -- Rates may also be given for the zoning's own zones.
    having is_commune or bool_or(used.used_as != 'rates.zone')
),

-- A file may use a later geography than its year, and so a code that was not yet in use.
communes as (
    select
        codes.*,
        case
            when codes.is_commune then coalesce(
                arg_max(geography.current_commune, geography.valid_from) filter (
                    where year(geography.valid_from) <= codes.year
                ),
                arg_min(geography.current_commune, geography.valid_from),
                codes.code
            )
        end as commune
    from codes
    left join {{ ref('stg_commune_geography') }} as geography using (code)
    group by codes.code, codes.year, codes.is_inhabited, codes.is_commune
)

select
    communes.*,
    if(communes.is_commune, coalesce(listed.departement, {{ departement_of('communes.commune') }}), communes.code)
        as departement
from communes
left join listed using (commune)
