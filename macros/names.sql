{# A name without case, accents or punctuation, and with a space round each word, so that Ain is not found in Saint. #}
{% macro plain_name(name) -%}
    (' ' || trim(regexp_replace(lower(strip_accents({{ name }})), '[^\pL\pN]+', ' ', 'g')) || ' ')
{%- endmacro %}
