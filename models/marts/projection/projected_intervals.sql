select scenario, zone, year, age_group, median, lower_80, upper_80, lower_95, upper_95
from {{ engine_table('intervals') }}
where
    age_group in ('00-19', '20-64', '65+', 'all')
    and scenario in (select scenarios.scenario from {{ engine_table('scenarios') }} as scenarios where is_reference)
