select scenario, zone, year, sex, age_group, arrivals, departures, immigrants, emigrants
from {{ engine_table('flows_by_age') }}
