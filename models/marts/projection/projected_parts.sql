select scenario, zone, departement, year, persons, departement_persons
from {{ engine_table('parts') }}
