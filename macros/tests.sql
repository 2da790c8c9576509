{# No two rows share these columns, and none of them is null unless listed in `nullable`. #}
{% test key(model, columns, nullable=[]) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    group by all
    having count(*) > 1
    {%- for column in columns if column not in nullable %} or {{ column }} is null{% endfor %}
{% endtest %}

{# The condition is true on every row. Null counts as false. #}
{% test holds(model, condition) %}
    select * from {{ model }} where not coalesce({{ condition }}, false)
{% endtest %}

{# Every double is finite and, unless listed, neither negative nor null. NaN passes `>= 0`, hence isfinite. #}
{% test sound_numbers(model, signed=[], nullable=[]) %}
    select * from {{ model }}
    where false
    {%- for column in adapter.get_columns_in_relation(model) if column.dtype | lower == 'double' %}
        or not isfinite({{ column.name }})
        {%- if column.name not in signed %} or {{ column.name }} < 0{% endif %}
        {%- if column.name not in nullable %} or {{ column.name }} is null{% endif %}
    {%- endfor %}
{% endtest %}

{# Stops the build with the model's messages, in the form that cohorte/errors.py looks for. #}
{% test no_input_problem(model) %}
    {{ config(tags=['input_check']) }}
    select message
    from (select string_agg(message, chr(10) order by message) as message from {{ model }})
    where case
        when message is not null then error(
            {#- The first mark is in two pieces, so that an error which quotes this SQL does not hold it. #}
            '{{ problems_start()[:2] }}' || '{{ problems_start()[2:] }}' || chr(10)
            || message || chr(10) || '{{ problems_end() }}'
        )
    end
{% endtest %}
