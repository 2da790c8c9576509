{# While dbt parses a generic test it loads only the macros that the test names, so each names our `ref`. #}

{# No two rows share these columns, and none of them is null unless listed in `nullable`. #}
{% test key(model, columns, nullable=[]) %}
    {%- if false %}{{ cohorte.ref() }}{% endif %}
    select {{ columns | join(', ') }}
    from {{ model }}
    group by all
    having count(*) > 1
    {%- for column in columns if column not in nullable %} or {{ column }} is null{% endfor %}
{% endtest %}

{# The condition is true on every row. Null counts as false. #}
{% test holds(model, condition) %}
    {%- if false %}{{ cohorte.ref() }}{% endif %}
    select * from {{ model }} where not coalesce({{ condition }}, false)
{% endtest %}

{# Every double is finite and, unless listed, neither negative nor null. NaN passes `>= 0`, hence isfinite. #}
{% test sound_numbers(model, signed=[], nullable=[]) %}
    {%- if false %}{{ cohorte.ref() }}{% endif %}
    {#- A contract tells the columns before the table exists, which is when `cohorte build` compiles. #}
    {%- set node = graph.nodes.values() | selectattr('relation_name', 'eq', model | string) | first if execute %}
    {%- set columns = node.columns.values() if node and node.contract.enforced else adapter.get_columns_in_relation(model) %}
    select * from {{ model }}
    where false
    {%- for column in columns if column.data_type | lower == 'double' %}
        or not isfinite({{ column.name }})
        {%- if column.name not in signed %} or {{ column.name }} < 0{% endif %}
        {%- if column.name not in nullable %} or {{ column.name }} is null{% endif %}
    {%- endfor %}
{% endtest %}
