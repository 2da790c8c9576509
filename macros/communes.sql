{# The whole of Lyon or Marseille for one of their arrondissements; of Paris too, if asked. #}
{% macro whole_city(code, paris=true) -%}
    case
        when {{ code }} between '69381' and '69389' and length({{ code }}) = 5 then '69123'
        when {{ code }} between '13201' and '13216' and length({{ code }}) = 5 then '13055'
        {% if paris %}when {{ is_paris_district(code) }} then '75056'{% endif %}
        else {{ code }}
    end
{%- endmacro %}

{% macro is_paris_district(code) -%}
    ({{ code }} between '75101' and '75120' and length({{ code }}) = 5)
{%- endmacro %}

{# Paris given whole matches any of its arrondissements, since no move can then be seen. #}
{% macro same_commune(one, other) -%}
    (
        {{ one }} = {{ other }}
        or {{ one }} = '75056' and {{ is_paris_district(other) }}
        or {{ other }} = '75056' and {{ is_paris_district(one) }}
    )
{%- endmacro %}

{% macro is_commune(code) -%}
    regexp_full_match({{ code }}, '([0-9]{2}|2[AB])[0-9]{3}')
{%- endmacro %}

{% macro departement_of(commune) -%}
    left({{ commune }}, if({{ is_overseas(commune) }}, 3, 2))
{%- endmacro %}
