-- Any row here stops the build.
select
    format(
        '{}, line {}: no census day is known for {}. Correct census_year, or add its day to the setting census_days.',
        file, line, census_year
    ) as message
from {{ ref('int_panel_censuses') }}
where census_on is null
