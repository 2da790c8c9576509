{# An input table summed to départements, by `columns`. Where a département's own figures are given for a
   year, those of its communes are not added to them. Only some of its communes never stand for it. #}
{% macro by_departement(table, columns, value) -%}
    select * exclude (is_commune)
    from (
        select
            codes.departement as zone,
            given.year,
            {% for column in columns %}given.{{ column }}, {% endfor %}
            codes.is_commune,
            sum(given.{{ value }}) as {{ value }},
            min({{ territory('given.zone', 'given.territory') }}) as territory,
            min(given.file) as file
        from {{ input_table(table) }} as given
        inner join {{ ref('stg_codes') }} as codes on given.zone = codes.code and given.year = codes.year
        anti join {{ extracts(table) }} as extracts
            on codes.is_commune and codes.departement = extracts.departement and given.year = extracts.year
        group by all
    )
    qualify is_commune = min(is_commune) over (partition by zone, year)
{%- endmacro %}

{# The départements and years of which an input table has only some communes. #}
{% macro extracts(table) -%}
    (select c.* from {{ ref('stg_commune_coverage') }} as c where c.input_table = '{{ table }}' and c.is_partial)
{%- endmacro %}

{# An input table's communes, each with the part of the zoning that it is in. #}
{% macro by_part(table) -%}
    select given.*, parts.part, parts.departement
    from {{ input_table(table) }} as given
    inner join {{ ref('int_code_parts') }} as parts on given.zone = parts.code and given.year = parts.year
    where parts.is_commune and parts.is_cut
{%- endmacro %}

{# The rows of a model for the projection itself, without those for the back-tests. #}
{% macro main(model) -%}
    (select * exclude (base) from {{ ref(model) }} where base = 'main')
{%- endmacro %}

{# A table that a Python model has written beside its own. #}
{% macro engine_table(name) -%}
    {%- set _ = ref('int_projection') -%}
    {{ source('cohorte_engine', name) }}
{%- endmacro %}
