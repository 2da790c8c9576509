{# Aggregate over int_panel_cells: the counts that every mart of the panel starts from. #}
{% macro panel_counts() -%}
    {% for count in ['persons', 'stayers', 'movers', 'deaths', 'emigrants', 'durable_emigrants'] -%}
        cast(sum({{ count }}) as double) as {{ count }},
    {% endfor -%}
    max({{ setting('min_cell_count') }}) as threshold
{%- endmacro %}

{# The shares of those counts. A small count is hidden with whatever would give it away: a few deaths
   or stayers hide both, and a few movers or emigrants hide every share. #}
{% macro panel_shares() -%}
    {{ is_small('movers', 'threshold') }} or {{ is_small('emigrants', 'threshold') }} or {{ is_small('stayers + deaths', 'threshold') }} as hides_all,
    hides_all or {{ is_small('stayers', 'threshold') }} or {{ is_small('deaths', 'threshold') }} as hides_deaths,
    hides_all or {{ is_small('durable_emigrants', 'threshold') }} or {{ is_small('emigrants - durable_emigrants', 'threshold') }} as hides_durable,
    if({{ is_small('persons', 'threshold') }}, null, persons) as shown_persons,
    if(hides_deaths, null, stayers / persons) as stayed,
    if(hides_all, null, movers / persons) as moved,
    if(hides_deaths, null, deaths / persons) as died,
    if(hides_all, null, emigrants / persons) as emigrated,
    if(hides_durable, null, durable_emigrants / persons) as emigrated_durably,
    moved + emigrated as departure_low,
    moved + emigrated + died as departure_high,
    moved / nullif(moved + stayed, 0) as retrospective_rate,
    hides_deaths or hides_durable as is_masked
{%- endmacro %}

{% macro panel_columns() -%}
    shown_persons as persons, stayed, moved, died, emigrated, emigrated_durably, departure_low, departure_high,
    retrospective_rate, is_masked
{%- endmacro %}

{# One end of Wilson's 95 % interval for a share: side is -1 or 1. #}
{% macro wilson(share, persons, side) -%}
    (
        ({{ share }} + 1.9208 / {{ persons }} + ({{ side }}) * 1.96 * sqrt(
            greatest({{ share }} * (1 - {{ share }}), 0) / {{ persons }} + 0.9604 / pow({{ persons }}, 2)
        )) / (1 + 3.8416 / {{ persons }})
    )
{%- endmacro %}
