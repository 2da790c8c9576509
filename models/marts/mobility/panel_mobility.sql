-- Solignac's table 1. The sampling fraction is the share of the year's days that are sample birthdays.
with counts as (
    {{ panel_counts('all') }}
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
    persons * (stayed + moved) as persons_at_both,
    persons / fraction as population,
    persons * emigrated / fraction as population_emigrated
from shares
order by start_year, origin_group
