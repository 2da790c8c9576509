{# Schemas are named as configured (`marts`), without the target's schema as a prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}

{# An input table. It exists once raw_files has run, hence the ref. #}
{% macro input_table(name) -%}
    {%- set _ = ref('raw_files') -%}
    {{ source('inputs', name) }}
{%- endmacro %}

{% macro text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{# Starts one query of an assumptions model; its description follows. `severity` is note, warning or SQL. #}
{% macro assumption(name, severity='note', scope="'all'") -%}
    select
        '{{ name }}' as assumption,
        cast({{ scope }} as varchar) as scope,
        {{ text_literal(severity) if severity in ['note', 'warning'] else severity }} as severity,
{%- endmacro %}
