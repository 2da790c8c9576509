-- The ages at which a part has no population in the year of the moves.
select zone, sex, age
from {{ main('int_census_population') }}
where persons is null and zone != 'abroad'
