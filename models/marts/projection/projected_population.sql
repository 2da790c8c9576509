select scenario, zone, year, sex, age, persons, persons_uncalibrated
from {{ engine_table('population') }}
