{# True for a count of people that is too small to publish. Zero describes nobody, so it is shown. #}
{% macro is_small(persons, threshold=none) -%}
    coalesce(({{ persons }}) > 0 and ({{ persons }}) < {{ threshold or setting('min_cell_count') }}, false)
{%- endmacro %}

{# True for every row of a group that has a small cell. Used where a total or a share would give it away. #}
{% macro has_small(persons, group) -%}
    bool_or({{ is_small(persons) }}) over (partition by {{ group }})
{%- endmacro %}

{# What a row of `survey` counts for: one respondent, or enough of them if it sums many people or is from a public file. #}
{% macro respondents(weight, is_public='false') -%}
    case
        when {{ is_public }} or {{ weight }} > {{ setting('largest_person_weight') }} then {{ setting('min_cell_count') }}
        when {{ weight }} > 0 then 1
        else 0
    end
{%- endmacro %}

{# True for the small cells of a group and, if together they are still small, for the least of the others. #}
{% macro is_small_or_its_cover(persons, group, tie_break) -%}
    ({{ is_small(persons) }} or (
        {{ is_small('sum(' ~ persons ~ ') filter (where ' ~ is_small(persons) ~ ') over (partition by ' ~ group ~ ')') }}
        and {{ persons }} > 0
        and row_number() over (
            partition by {{ group }} order by {{ persons }} < {{ setting('min_cell_count') }}, {{ persons }}, {{ tie_break }}
        ) = 1
    ))
{%- endmacro %}

{# A count's share of its group, or null if the group has a hidden count: the share would give their total away. #}
{% macro shown_share(persons, group) -%}
    if(bool_or({{ persons }} is null) over (partition by {{ group }}), null, {{ share_of(persons, group) }})
{%- endmacro %}

{# The listed columns, null where is_masked, and then that flag. #}
{% macro masked(columns) -%}
    {% for column in columns %}if(is_masked, null, {{ column }}) as {{ column }}, {% endfor %}is_masked
{%- endmacro %}
