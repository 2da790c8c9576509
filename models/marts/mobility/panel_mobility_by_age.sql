-- Solignac's figures 1 and 2. Each age counts alike in the Gaussian kernel.
{%- set curves = {
    'departure_low': 'movers + emigrants', 'departure_high': 'movers + emigrants + deaths',
    'emigrated': 'emigrants', 'emigrated_durably': 'durable_emigrants',
} %}
with counts as (
    select start_year, end_year, origin_group, age, {{ panel_counts() }} from {{ ref('int_panel_cells') }} group by all
),

neighbours as (
    select
        near.* replace (counts.age as age),
        exp(-0.5 * pow((near.age - counts.age) / settings.smoothing_bandwidth, 2)) as weight,
        abs(near.age - counts.age) <= settings.smoothing_bandwidth as is_close
    from counts
    inner join counts as near using (start_year, origin_group)
    cross join {{ ref('raw_settings') }} as settings
),

-- An exact curve could be unsmoothed, giving back the masked cells. So it is rounded, and hidden
-- where few people are behind it.
smoothed as (
    select
        start_year,
        origin_group,
        age,
        {%- for name, count in curves.items() %}
            case
                when
                    not {{ is_small('sum(' ~ count ~ ') filter (where is_close)') }}
                    and not {{ is_small('sum(persons - (' ~ count ~ ')) filter (where is_close)') }}
                    and not {{ is_small('sum(persons) filter (where is_close)') }}
                    then round(sum(weight * ({{ count }}) / persons) / sum(weight), 3)
            end as {{ name }}_smoothed{{ ',' if not loop.last }}
        {%- endfor %}
    from neighbours
    group by start_year, origin_group, age
)

select
    start_year,
    end_year,
    origin_group,
    age as age_reached,
    {{ panel_columns() }},
    {%- for name in curves %}
        {%- if name != 'emigrated_durably' %}
            {{ wilson(name, 'shares.persons', -1) }} as {{ name }}_lower_95,
            {{ wilson(name, 'shares.persons', 1) }} as {{ name }}_upper_95,
        {%- endif %}
        smoothed.{{ name }}_smoothed{{ ',' if not loop.last }}
    {%- endfor %}
from (select *, {{ panel_shares() }} from counts) as shares
inner join smoothed using (start_year, origin_group, age)
order by start_year, origin_group, age
