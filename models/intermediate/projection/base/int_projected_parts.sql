-- The parts that are projected: none if the projection lacks an input.
select parts.*
from {{ ref('int_parts') }} as parts
semi join {{ main('int_projection_zones') }} as projected on parts.part = projected.zone
where (select frame.is_ready from {{ ref('int_projection_frame') }} as frame)
order by parts.part
