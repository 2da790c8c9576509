-- Solignac's figures 1 and 2. Each age counts alike in the Gaussian kernel.
{%- set curves = ['departure_low', 'departure_high', 'emigrated', 'emigrated_durably'] %}
with counts as (
    {{ panel_counts('age') }}
),

shares as (
    select *, cast(member as integer) as age, {{ panel_shares() }} from counts
),

points as (
    select *, moved + emigrated as departure_low, moved + emigrated + died as departure_high
    from {{ ref('int_panel_age_rates') }}
),

neighbours as (
    select
        near.* replace (shares.age as age),
        exp(-0.5 * pow((near.age - shares.age) / settings.smoothing_bandwidth, 2)) as weight,
        abs(near.age - shares.age) <= settings.smoothing_bandwidth as is_close
    from shares
    inner join points as near using (start_year, origin_group)
    cross join {{ ref('raw_settings') }} as settings
),

smoothed as (
    select
        start_year,
        origin_group,
        {%- for name in curves %}
            case
                when count({{ name }}) filter (where is_close) > 0
                    then
                        sum(weight * least({{ name }}, 1)) filter (where {{ name }} is not null)
                        / sum(weight) filter (where {{ name }} is not null)
            end as {{ name }}_smoothed,
        {%- endfor %}
        age
    from neighbours
    group by start_year, origin_group, age
)

select
    start_year,
    end_year,
    origin_group,
    age as age_reached,
    {%- for name in curves %}
        {%- if name != 'emigrated_durably' %}
            {{ wilson(name, 'shares.persons', -1) }} as {{ name }}_lower_95,
            {{ wilson(name, 'shares.persons', 1) }} as {{ name }}_upper_95,
        {%- endif %}
        smoothed.{{ name }}_smoothed,
    {%- endfor %}
    {{ panel_columns() }}
from shares
inner join smoothed using (start_year, origin_group, age)
order by start_year, origin_group, age
