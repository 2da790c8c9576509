with counts as (
    {{ panel_counts('sex') }}
)

select start_year, end_year, origin_group, member as sex, {{ panel_columns() }}
from (select *, {{ panel_shares() }} from counts)
order by start_year, origin_group, sex
