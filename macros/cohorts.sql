{# For each zone and year of `wanted`, the nearest year in which `given` has that zone, as given_year. #}
{% macro nearest_years(wanted, given, target='wanted.year') -%}
    select wanted.zone, wanted.year, {{ nearest('given.year', target) }} as given_year
    from (select distinct zone, year from {{ wanted }}) as wanted
    left join (select distinct zone, year from {{ given }}) as given using (zone)
    group by wanted.zone, wanted.year
{%- endmacro %}

{# Each generation's size on 1 January of the year, or of the nearest one, by the age that it reaches.
   Newborns were not there: the children aged 0 stand in for them. #}
{% macro generation_sizes(wanted, population) -%}
    select
        years.zone,
        years.year,
        years.given_year as population_year,
        people.sex,
        unnest(if(people.age = 0, [0, 1], [people.age + 1])) as age_reached,
        people.persons as exposure
    from ({{ nearest_years(wanted, population) }}) as years
    inner join {{ population }} as people on years.zone = people.zone and years.given_year = people.year
{%- endmacro %}

{# The women of each generation that can give birth, at the end of the year or else the nearest date.
   Where only the start of the year is known, the same generation is a year younger. #}
{% macro mothers(wanted, population) -%}
    select grid.zone, grid.year, grid.age_reached, women.persons as women
    from (
        select *, {{ each(15, 50) }} as age_reached
        from ({{ nearest_years(wanted, population, '(wanted.year + 0.5)') }})
    ) as grid
    left join {{ population }} as women
        on grid.zone = women.zone and grid.given_year = women.year and women.sex = 'female'
        and women.age = grid.age_reached - cast(grid.given_year = grid.year as integer)
{%- endmacro %}

{# Whether two series cover the same territory. A pyramid from surveys states none, and matches any. #}
{% macro same_territory(one, other) -%}
    coalesce({{ one }} = {{ other }}, true)
{%- endmacro %}

{# Births of one sex, where only their total is known. #}
{% macro share_of_births(sex) -%}
    if({{ sex }} = 'male', {{ share_of_boys() }}, 1 - {{ share_of_boys() }})
{%- endmacro %}

{# Where deaths or births are given by commune: each part's count over what its département's rates would give
   it (`expected` in `cells`), drawn towards 1 by ten events. In an extract, the rest has what the user's zones leave.
   That is taken over the last five years, or else the first five, so that a back-test sees no later event. A year
   with its own count keeps it, drawn towards that level. #}
{% macro part_levels(event, cells) -%}
    with own as (
        select part as zone, year, sum({{ event }}) as events from ({{ by_part(event) }}) group by all
    ),

    modelled as (
        select zone, departement, year, sum(expected) as events from {{ cells }} group by all
    ),

    compared as (
        select
            zone,
            year,
            modelled.events as expected,
            if(
                parts.is_own_zone or extracts.year is null,
                own.events,
                greatest(
                    sum(modelled.events) over whole - sum(own.events) filter (where parts.is_own_zone) over whole, 0
                )
            ) as events
        from modelled
        inner join (select part as zone, is_own_zone from {{ ref('int_parts') }} where is_cut) as parts using (zone)
        left join own using (zone, year)
        left join {{ extracts(event) }} as extracts using (departement, year)
        window whole as (partition by departement, year)
        qualify extracts.year is null or bool_and(own.events is not null or not parts.is_own_zone) over whole
    ),

    known as (
        select *, min(year) over (partition by zone) as first_year from compared where events is not null
    ),

    recent as (
        select zone, year, (sum(events) + 10) / (sum(expected) + 10) as level
        from (
            select zone, modelled.year, known.events, known.expected
            from modelled
            inner join known using (zone)
            where known.year <= if(modelled.year < known.first_year, known.first_year + 4, modelled.year)
            qualify row_number() over (partition by zone, modelled.year order by known.year desc) <= 5
        )
        group by all
    )

    select zone, year, coalesce((known.events + 10 * recent.level) / (known.expected + 10), recent.level) as level
    from recent
    left join known using (zone, year)
{%- endmacro %}

{# Whether a year's events come for every sex needed. In a tiny zone, one sex may well have none. #}
{% macro has_every_sex(given, needed, events) -%}
    (list_has_all({{ given }}, {{ needed }}) or {{ events }} < 10)
{%- endmacro %}
