select scenario, zone, year, sex, age, persons, persons_uncalibrated
from {{ ref('int_projection') }}
where result = 'population'
