-- How many more migrants a five-year question counts than a one-year one, at the same annual rate.
select
    level,
    parameters,
    c,
    k,
    {{ effective_years(5) }} / {{ effective_years(1) }} as five_to_one_year
from {{ ref('int_migration_parameters') }}
where
    -- Another country gets the French levels only if its own counts use them.
    parameters = 'estimated' or not (select home.is_elsewhere from {{ ref('int_country') }} as home)
    or level in (select counts.level from {{ input_table('migrant_counts') }} as counts)
order by level, parameters
