{# An input table. It exists once raw_files has run, hence the ref. #}
{% macro input_table(name) -%}
    {%- set _ = ref('raw_files') -%}
    {{ source('cohorte_inputs', name) }}
{%- endmacro %}

{% macro setting(name) -%}
    (select s.{{ name }} from {{ ref('raw_settings') }} as s)
{%- endmacro %}

{% macro text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{# Whether the user gave a setting, even if at its default. #}
{% macro is_set(name) -%}
    list_contains({{ setting('given_settings') }}, '{{ name }}')
{%- endmacro %}
