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

{% macro is_overseas(zone) -%}
    regexp_matches({{ zone }}, '^9[78][0-9]')
{%- endmacro %}

{# Whether a national series for `territory` includes the zone. #}
{% macro covers(territory, zone) -%}
    case {{ territory }}
        when 'metropolitan' then not {{ is_overseas(zone) }} and {{ zone }} != 'FR'
        when 'without_mayotte' then not starts_with({{ zone }}, '976')
        else true
    end
{%- endmacro %}

{% macro territory(zone='zone', given='territory') -%}
    coalesce({{ given }}, case when {{ zone }} = 'FX' then 'metropolitan' else 'whole' end)
{%- endmacro %}
