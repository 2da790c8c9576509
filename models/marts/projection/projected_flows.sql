select scenario, origin, destination, year, persons
from {{ engine_table('flows') }}
