-- Censuses of the panel whose day is not known.
select
    {{ problem('census_day_unknown') }},
    to_json({'file': file, 'line': line, 'year': census_year}) as facts
from {{ ref('int_panel_censuses') }}
where census_on is null
