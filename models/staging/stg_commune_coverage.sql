-- How much of its département a table's communes hold, in each year. Where they are only some of its communes,
-- they must never be added up to stand for it.
{{ config(materialized='table') }}

with totals as (
    {%- for table, value in [('population', 'persons'), ('deaths', 'deaths'), ('births', 'births')] %}
        select
            '{{ table }}' as input_table,
            codes.departement,
            given.year,
            codes.is_commune,
            sum(given.{{ value }}) as total,
            {% if table == 'population' -%}
                sum(given.persons) filter (where given.age < 5) / (max(given.age_to) filter (where given.age < 5) + 1)
            {%- else %}null{% endif %} as children_of_one_age,
            count(distinct {{ whole_city('codes.commune') }}) as communes,
            min(given.file) as file
        from {{ input_table(table) }} as given
        inner join {{ ref('stg_codes') }} as codes on given.zone = codes.code and given.year = codes.year
        group by all
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- The communes that any input knows of, and those in which some figure shows life.
-- Without the changes, codes of different years would add up.
known as (
    select departement, max(communes) as communes, max(communes) filter (where has_figures) as with_figures
    from (
        select departement, count(distinct {{ whole_city('commune') }}) as communes, true as has_figures
        from {{ ref('stg_codes') }}
        where is_commune
        group by departement, year
        union all
        select
            coalesce(departement, {{ departement_of('commune') }}), count(distinct {{ whole_city('commune') }}), false
        from {{ input_table('communes') }}
        group by all
        union all
        select {{ departement_of('commune') }}, count(distinct {{ whole_city('commune') }}), false
        from {{ input_table('official_zones') }}
        group by all
    )
    group by all
),

compared as (
    select
        input_table,
        departement,
        given.year,
        given.file,
        given.communes / known.communes as share_of_communes,
        given.communes / known.with_figures as share_of_those_with_figures,
        given.total,
        given.children_of_one_age,
        (
            select arg_min(births.total, abs(births.year - given.year - 0.25))
            from totals as births
            where
                births.input_table = 'births' and not births.is_commune and births.departement = given.departement
                and abs(births.year - given.year) <= 5
        ) as births,
        min(abs(whole.year - given.year)) as years_apart,
        given.total / nullif(arg_min(whole.total, abs(whole.year - given.year - 0.25)), 0) as share
    from totals as given
    inner join known using (departement)
    left join (select * from totals where not is_commune) as whole using (input_table, departement)
    where given.is_commune
    group by
        input_table, departement, given.departement, given.year, given.file, given.total, given.children_of_one_age,
        given.communes, known.communes, known.with_figures
),

-- Two sources differ a little, and more so if their years do. Events vary more, and many communes have none.
-- Without the whole's population, its births tell: set against only some of its people, they would be too many.
-- They never tell against a figure: communes that the population lacks must be known only from a list.
judged as (
    select
        * exclude (share_of_those_with_figures, total, children_of_one_age, births),
        input_table = 'population' and coalesce(years_apart > 10, true) and share_of_communes < 0.7
        and share_of_those_with_figures = 1
        and coalesce(births between 0.006 * total and least(0.012 * total, 1.2 * children_of_one_age), false)
            as is_whole_by_births,
        coalesce(
            case
                when input_table != 'population' then years_apart <= 10 and share < if(years_apart = 0, 0.9, 0.7)
                when years_apart <= 10
                    then share < greatest(if(share_of_communes < 0.9, 0.995, 0.97) - 0.015 * years_apart, 0.85)
                else share_of_communes < 0.7 and not is_whole_by_births
            end,
            false
        ) as is_short
    from compared
),

-- A census long before the département's figures may fall short of them by growth alone. It is whole if it has
-- the communes of a census that is.
settled as (
    select
        judged.* exclude (is_short),
        judged.is_short and not coalesce(
            judged.input_table = 'population' and judged.years_apart > 5
            and judged.share_of_communes >= 0.9 * wholes.share_of_communes,
            false
        ) as is_short
    from judged
    left join (
        select departement, max(share_of_communes) as share_of_communes
        from judged
        where input_table = 'population' and years_apart <= 5 and not is_short
        group by all
    ) as wholes using (departement)
),

extracts as (
    select departement, max(share_of_communes) as share_of_communes
    from settled
    where input_table = 'population' and is_short
    group by all
)

-- Events of no more communes than an extract of the population are an extract too.
select
    settled.* exclude (is_short),
    settled.is_short
    or coalesce(input_table != 'population' and settled.share_of_communes <= extracts.share_of_communes, false)
        as is_partial
from settled
left join extracts using (departement)
