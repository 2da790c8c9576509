-- The cells of the strata that can be fitted.
select variant, stratum, cells.source, cells.arrival_year, cells.duration, cells.persons
from {{ ref('int_arrival_cells') }} as cells
inner join {{ ref('int_immigration_strata') }} as strata using (variant, stratum)
where strata.skipped_because is null
