select
    scenario,
    level,
    code,
    year,
    persons_grouped,
    persons_detailed,
    persons_grouped / nullif(persons_detailed, 0) - 1 as gap
from {{ engine_table('zonings') }}
