{# The years of arrival that each kind of recipient may take, with their chances and the width of the class that gave them.

   `people` names a table with sex, birth_year, nationality, continent, arrival_year (null for recipients), weight and the
   columns of `pool`. Donors are of the same pool, and of the narrowest class that has any.
   Nobody can take a year before their birth. #}
{% macro hot_deck_chances(people, pool) -%}
    {%- set classes = [
        "sex, birth_year, nationality",
        "sex, birth_year // 5, nationality",
        "sex, birth_year // 5, continent",
        "sex, birth_year // 5",
        "birth_year // 20",
        "'anyone'",
    ] %}
    {%- set recipient = pool ~ ', sex, birth_year, nationality' %}
    with profiles as (
        select
            {{ recipient }},
            arrival_year,
            [{% for class in classes %}concat_ws(' ', {{ class }}), {% endfor %}] as classes,
            sum(weight) as weight
        from {{ people }}
        group by all
    ),

    members as (
        select * exclude (classes), unnest(classes) as class, generate_subscripts(classes, 1) as width from profiles
    ),

    donors as (
        select {{ pool }}, class, width, arrival_year, sum(weight) as weight
        from members
        where arrival_year is not null and weight > 0
        group by all
    ),

    narrowest as (
        select {{ recipient }}, min(width) as width, arg_min(class, width) as class
        from members
        inner join (select {{ pool }}, class, width, max(arrival_year) as latest from donors group by all)
            using ({{ pool }}, class, width)
        where members.arrival_year is null and latest >= birth_year
        group by all
    )

    select {{ recipient }}, width, donors.arrival_year, {{ share_of('donors.weight', recipient) }} as chance
    from narrowest
    inner join donors using ({{ pool }}, class, width)
    where donors.arrival_year >= narrowest.birth_year
{%- endmacro %}
