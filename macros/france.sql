{# Every rule that holds only in France. Elsewhere no code is overseas, a commune or an arrondissement,
   and a national series covers every zone. The lists are in seeds/france. #}

{% macro in_france() -%}
    (select coalesce(c.country = 'FR', false) from {{ input_table('country') }} as c)
{%- endmacro %}

{# The zones whose names and regions are built in. #}
{% macro built_in_zones() -%}
    (select d.* from {{ ref('departements') }} as d where {{ in_france() }})
{%- endmacro %}

{% macro is_overseas(zone) -%}
    (regexp_matches({{ zone }}, '^9[78][0-9]') and {{ in_france() }})
{%- endmacro %}

{# FX is metropolitan France, and FR the whole of it. #}
{% macro is_mainland(zone) -%}
    ({{ zone }} = 'FX' and {{ in_france() }})
{%- endmacro %}

{% macro is_whole_of_france(zone) -%}
    ({{ zone }} = 'FR' and {{ in_france() }})
{%- endmacro %}

{% macro territory(zone='zone', given='territory') -%}
    coalesce({{ given }}, if({{ is_mainland(zone) }}, 'metropolitan', 'whole'))
{%- endmacro %}

{# Whether a national series for `territory` includes the zone. #}
{% macro covers(territory, zone) -%}
    case {{ territory }}
        when 'metropolitan' then not {{ is_overseas(zone) }} and not {{ is_whole_of_france(zone) }}
        when 'without_mayotte' then not ({{ is_overseas(zone) }} and starts_with({{ zone }}, '976'))
        else true
    end
{%- endmacro %}

{% macro is_born_overseas(birth_country) -%}
    ({{ birth_country }} in ('GP', 'MQ', 'GF', 'RE', 'YT', 'PM', 'BL', 'MF', 'NC', 'PF', 'WF', 'TF'))
{%- endmacro %}

{# The setting native_country. Its default, FX, gives way to any other country that is declared. #}
{% macro native_country() -%}
    (
        select if(s.native_country = 'FX' and c.country != 'FR', c.country, s.native_country)
        from {{ ref('raw_settings') }} as s
        cross join {{ input_table('country') }} as c
    )
{%- endmacro %}

{% macro is_commune(code) -%}
    (regexp_full_match({{ code }}, '([0-9]{2}|2[AB])[0-9]{3}') and {{ in_france() }})
{%- endmacro %}

{% macro departement_of(commune) -%}
    if({{ in_france() }}, left({{ commune }}, if({{ is_overseas(commune) }}, 3, 2)), {{ commune }})
{%- endmacro %}

{# The same for a code of any date: Corsica was one département, 20, until 1976. Only its region is sure. #}
{% macro departement_of_any_date(commune) -%}
    replace({{ departement_of(commune) }}, '20', '2A')
{%- endmacro %}

{# The query must have int_country as `home`. #}
{% macro is_abroad(commune) -%}
    ({{ commune }} = 'abroad' or {{ commune }} = '99999' and home.is_france)
{%- endmacro %}

{# Paris, Lyon and Marseille: the city's code, and those of its first and last arrondissement. #}
{% macro cities() -%}
    {{ return([('75056', 75101, 75120), ('69123', 69381, 69389), ('13055', 13201, 13216)]) }}
{%- endmacro %}

{% macro city_districts() -%}
    select city, cast({{ each('first', 'last') }} as varchar) as district, last - first + 1 as districts
    from (values {% for city in cities() %}{{ city }}{{ ', ' if not loop.last }}{% endfor %}) as cities (city, first, last)
    where {{ in_france() }}
{%- endmacro %}

{% macro is_district(code, city) -%}
    ({{ code }} between '{{ city[1] }}' and '{{ city[2] }}' and length({{ code }}) = 5)
{%- endmacro %}

{% macro is_paris(code) -%}
    ({{ code }} = '{{ cities()[0][0] }}' and {{ in_france() }})
{%- endmacro %}

{# The whole of Lyon or Marseille for one of their arrondissements; of Paris too, if asked. #}
{% macro whole_city(code, paris=true) -%}
    case
        {%- for city in cities() if paris or city != cities()[0] %}
            when {{ is_district(code, city) }} and {{ in_france() }} then '{{ city[0] }}'
        {%- endfor %}
        else {{ code }}
    end
{%- endmacro %}

{# Paris given whole matches any of its arrondissements, since no move can then be seen.
   The query must have int_country as `home`: a subquery here would be repeated for every pair of columns. #}
{% macro same_commune(one, other) -%}
    {%- set paris = cities()[0] -%}
    (
        {{ one }} = {{ other }}
        or home.is_france and {{ one }} = '{{ paris[0] }}' and {{ is_district(other, paris) }}
        or home.is_france and {{ other }} = '{{ paris[0] }}' and {{ is_district(one, paris) }}
    )
{%- endmacro %}
