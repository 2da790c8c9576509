{# Aggregate: the candidate year nearest to the target, the later one on a tie. #}
{% macro nearest(candidate, target) -%}
    arg_min({{ candidate }}, abs({{ candidate }} - {{ target }} - 0.25))
{%- endmacro %}

{# One row for each whole number from `first` to `last`, both included. #}
{% macro each(first, last) -%}
    cast(unnest(generate_series({{ first }}, {{ last }})) as integer)
{%- endmacro %}

{# A row for each sex, or for the one given. #}
{% macro each_sex(sex='null') -%}
    unnest(case when {{ sex }} is null then ['female', 'male'] else [cast({{ sex }} as varchar)] end)
{%- endmacro %}

{# This row's part of its group. Where all weights are zero, the parts are equal. #}
{% macro share_of(weight, group) -%}
    coalesce(
        ({{ weight }}) / nullif(sum({{ weight }}) over (partition by {{ group }}), 0),
        1.0 / count(*) over (partition by {{ group }})
    )
{%- endmacro %}
