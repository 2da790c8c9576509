{# SQL gives codes and facts. Their text is in python/cohorte/messages, and tests/test_messages.py, which finds the
   codes through these macros, holds the two together. Facts are `to_json({'name': value})`, or null. #}

{# A row of assumptions, but for its last column, the facts. `severity` is note, warning or SQL; `scope` is SQL.
   The code is the name, unless another subject has taken it. #}
{% macro assumption(name, severity='note', scope="'all'", code=none) -%}
    '{{ name }}' as assumption, cast({{ scope }} as varchar) as scope, {{
        text_literal(severity) if severity in ['note', 'warning'] else severity
    }} as severity, '{{ code or name }}' as code
{%- endmacro %}

{# A row of problems, but for its last column, the facts. #}
{% macro problem(name) -%}
    '{{ name }}' as code
{%- endmacro %}

{# The code of a text that takes no facts, for a later model to word. #}
{% macro phrase_code(name) -%}
    '{{ name }}'
{%- endmacro %}

{# A text that takes no facts. #}
{% macro phrase(name) -%}
    {{ phrase_of(phrase_code(name)) }}
{%- endmacro %}

{# The same, for a code that SQL gives. #}
{% macro phrase_of(code) -%}
    (select phrases.phrase from {{ ref('int_phrases') }} as phrases where phrases.code = {{ code }})
{%- endmacro %}

{# A value that stays English in the marts, in the language of the build: the filter `term`, for SQL. #}
{% macro term_of(value) -%}
    coalesce({{ phrase_of("'term_' || regexp_replace(lower(" ~ value ~ "), '[^a-z0-9]+', '_', 'g')") }}, {{ value }})
{%- endmacro %}

{# Aggregate: the distinct values, in order. #}
{% macro listed(value) -%}
    list_sort(list(distinct {{ value }}))
{%- endmacro %}
