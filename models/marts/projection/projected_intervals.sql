select scenario, zone, year, age_group, median, lower_80, upper_80, lower_95, upper_95
from {{ engine_table('intervals') }}
