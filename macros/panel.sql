{# The counts that may be shown at one level of int_panel_shown, with one row for each member. #}
{% macro panel_counts(level) -%}
    select
        start_year,
        end_year,
        origin_group,
        member,
        {% for count in ['persons', 'stayers', 'movers', 'deaths', 'emigrants', 'durable_emigrants'] -%}
            max(shown) filter (where measure = '{{ count }}') as {{ count }},
        {% endfor -%}
        bool_or(measure = 'durable_emigrants') as has_next_census,
        bool_or(shown is null) as is_masked
    from {{ ref('int_panel_shown') }}
    where level = '{{ level }}'
    group by all
{%- endmacro %}

{# The shares of those counts. Each is null if it needs a hidden count. #}
{% macro panel_shares() -%}
    stayers / persons as stayed,
    movers / persons as moved,
    deaths / persons as died,
    emigrants / persons as emigrated,
    durable_emigrants / persons as emigrated_durably,
    moved + emigrated as departure_low,
    coalesce(moved + emigrated + died, 1 - stayed) as departure_high,
    moved / nullif(moved + stayed, 0) as retrospective_rate
{%- endmacro %}

{% macro panel_columns() -%}
    persons, stayed, moved, died, emigrated, emigrated_durably, departure_low, departure_high, retrospective_rate, is_masked
{%- endmacro %}

{# The rate among the people of `whole` who are in none of the known rows of a window. #}
{% macro rate_of_the_rest(whole, count, persons, is_known, window) -%}
    round({{ whole }}.shown - coalesce(sum({{ count }}) filter (where {{ is_known }}) over {{ window }}, 0))
    / nullif({{ whole }}.persons - coalesce(sum({{ persons }}) filter (where {{ is_known }}) over {{ window }}, 0), 0)
{%- endmacro %}

{# One end of Wilson's 95 % interval for a share: side is -1 or 1. #}
{% macro wilson(share, persons, side) -%}
    (
        ({{ share }} + 1.9208 / {{ persons }} + ({{ side }}) * 1.96 * sqrt(
            greatest({{ share }} * (1 - {{ share }}), 0) / {{ persons }} + 0.9604 / pow({{ persons }}, 2)
        )) / (1 + 3.8416 / {{ persons }})
    )
{%- endmacro %}
