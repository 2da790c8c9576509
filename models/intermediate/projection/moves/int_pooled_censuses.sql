-- The censuses behind each set of moves that is prepared.
select base, unnest(moves_years) as year, len(moves_years) as censuses
from {{ ref('int_bases') }}
where base = moves_base
