select scenario, follows, base_year, horizon, is_reference, is_leading
from {{ engine_table('scenarios') }}
order by scenario
