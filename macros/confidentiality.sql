{# True for a count of people that is too small to publish. Zero describes nobody, so it is shown. #}
{% macro is_small(persons, threshold=none) -%}
    coalesce(({{ persons }}) > 0 and ({{ persons }}) < {{ threshold or setting('min_cell_count') }}, false)
{%- endmacro %}

{# True for every row of a group that has a small cell. Used where a total or a share would give it away. #}
{% macro has_small(persons, group) -%}
    bool_or({{ is_small(persons) }}) over (partition by {{ group }})
{%- endmacro %}

{# The listed columns, null where is_masked, and then that flag. #}
{% macro masked(columns) -%}
    {% for column in columns %}if(is_masked, null, {{ column }}) as {{ column }}, {% endfor %}is_masked
{%- endmacro %}
