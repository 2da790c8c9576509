{# The constants that SQL and Python share. cohorte/core/constants.py reads them here, so each keeps to one line. #}

{# Of live births. #}
{% macro share_of_boys() %}0.512{% endmacro %}

{# The last single age of the projection and the pyramids, which stands for all older ones. Released marts fix it. #}
{% macro top_age() %}99{% endmacro %}

{# The `age_to` of an open group in an input table. #}
{% macro open_age() %}130{% endmacro %}

{# A table that stops below this age is an excerpt: its last row does not stand for all older people. #}
{% macro youngest_open_age() %}45{% endmacro %}

{# How many years before a projection those may have started whose errors size its intervals. #}
{% macro record_years() %}24{% endmacro %}
