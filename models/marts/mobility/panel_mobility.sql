-- Solignac's table 1. The sampling fraction is the share of the year's days that are sample birthdays.
with counts as (
    select start_year, end_year, origin_group, {{ panel_counts() }} from {{ ref('int_panel_cells') }} group by all
),

shares as (
    select
        counts.*,
        {{ panel_shares() }},
        coalesce(settings.sampling_fraction, nullif(len(settings.panel_birthdays), 0) / 365.25) as fraction
    from counts
    cross join {{ ref('raw_settings') }} as settings
)

select
    start_year,
    end_year,
    origin_group,
    {{ panel_columns() }},
    died + emigrated as attrition,
    shown_persons * (stayed + moved) as persons_at_both,
    shown_persons / fraction as population,
    shown_persons * emigrated / fraction as population_emigrated
from shares
order by start_year, origin_group
