with counts as (
    select start_year, end_year, origin_group, sex, {{ panel_counts() }} from {{ ref('int_panel_cells') }} group by all
)

select start_year, end_year, origin_group, sex, {{ panel_columns() }}
from (select *, {{ panel_shares() }} from counts)
order by start_year, origin_group, sex
