select scenario, zone as origin, destination, year, persons
from {{ ref('int_projection') }}
where result = 'flows'
