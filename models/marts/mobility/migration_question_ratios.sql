-- How many more migrants a five-year question counts than a one-year one, at the same annual rate.
select
    level,
    parameters,
    c,
    k,
    {{ effective_years(5) }} / {{ effective_years(1) }} as five_to_one_year
from {{ ref('int_migration_parameters') }}
order by level, parameters
