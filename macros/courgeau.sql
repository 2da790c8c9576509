{# Courgeau's model. Repeat moves and returns make t years yield the migrants of only this many. #}
{% macro effective_years(years, c='c', k='k') -%}
    ((1 - {{ c }}) * ({{ years }}) + {{ c }} / {{ k }} * (1 - exp(-{{ k }} * ({{ years }}))))
{%- endmacro %}

{% macro migrant_share(annual_rate, years, c='c', k='k') -%}
    (({{ annual_rate }}) * {{ effective_years(years, c, k) }})
{%- endmacro %}

{# Null where the parameters would have the migrants vanish, which needs c above 1. #}
{% macro annual_rate(migrant_share, years, c='c', k='k') -%}
    (({{ migrant_share }}) / nullif(greatest({{ effective_years(years, c, k) }}, 0), 0))
{%- endmacro %}

{% macro years_between(start_on, end_on) -%}
    (({{ end_on }} - {{ start_on }}) / 365.25)
{%- endmacro %}

{# A lateral subquery: the parameters for a level and period. Published ones apply only within their own
   years, unless `nearest` (SQL) is true. #}
{% macro parameters_for(level, start_year, end_year, nearest='false') -%}
    select given.c, given.k, given.parameters
    from {{ ref('int_migration_parameters') }} as given
    where
        given.level = {{ level }}
        and (
            {{ start_year }} >= given.start_year and {{ end_year }} <= given.end_year
            or given.applies_anywhere or {{ nearest }}
        )
    order by greatest(given.start_year - {{ start_year }}, 0) + greatest({{ end_year }} - given.end_year, 0), given.start_year
    limit 1
{%- endmacro %}
