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

{# From this age, a survey's people are in the open age of every pyramid that uses it. #}
{% macro oldest_survey_age() -%}
    ({{ top_age() }} + 2)
{%- endmacro %}

{# True for a survey's figure that stand-ins could move by over 1 %. #}
{% macro rests_on_stand_ins(in_doubt, weight) -%}
    {{ in_doubt }} > 0.01 * {{ weight }}
{%- endmacro %}

{# The statuses to group in each zone, sex and age: those that are small in any survey, then the next rarest
   until the group is small in none. #}
{% macro rare_statuses(answers) -%}
    with counts as (
        select zone, dimension, sex, age, status, survey_year, sum(respondents) as respondents
        from ({{ answers }})
        group by zone, dimension, sex, age, status, survey_year
        qualify {{ has_small('sum(respondents)', 'zone, dimension, sex, age') }}
    ),

    ranked as (
        select
            zone, dimension, sex, age, status,
            bool_or({{ is_small('respondents') }}) as is_rare,
            row_number() over (
                partition by zone, dimension, sex, age order by is_rare desc, sum(respondents), status
            ) as place
        from counts
        group by zone, dimension, sex, age, status
    ),

    too_few as (
        select zone, dimension, sex, age, last.place
        from ranked as last
        inner join (select * from counts inner join ranked using (zone, dimension, sex, age, status)) as grouped
            using (zone, dimension, sex, age)
        where grouped.place <= last.place
        group by zone, dimension, sex, age, last.place, grouped.survey_year
        having {{ is_small('sum(grouped.respondents)') }}
    )

    select zone, dimension, sex, age, ranked.status
    from ranked
    left join (select zone, dimension, sex, age, max(place) as place from too_few group by all) as short
        using (zone, dimension, sex, age)
    where ranked.is_rare or ranked.place <= short.place + 1
{%- endmacro %}

{# Outside France, the surveys' answer `france` is shown as `home`. #}
{% macro previous_residence_shown(answers, country) -%}
    if({{ country }}.is_elsewhere and {{ answers }}.previous_residence != 'abroad', 'home', {{ answers }}.previous_residence)
{%- endmacro %}

{# A count's share of its group, or null if the group has a hidden count: the share would give their total away. #}
{% macro shown_share(persons, group) -%}
    if(bool_or({{ persons }} is null) over (partition by {{ group }}), null, {{ share_of(persons, group) }})
{%- endmacro %}

{# The listed columns, null where is_masked, and then that flag. #}
{% macro masked(columns) -%}
    {% for column in columns %}if(is_masked, null, {{ column }}) as {{ column }}, {% endfor %}is_masked
{%- endmacro %}
