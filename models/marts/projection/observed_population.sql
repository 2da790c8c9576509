select zone, year, sex, age, if(age_to = {{ top_age() }}, {{ open_age() }}, age_to) as age_to, persons
from {{ ref('int_observed_zones') }}
where (select frame.is_ready from {{ ref('int_projection_frame') }} as frame)
order by zone, year, sex, age
