-- The censuses that the panel has rows for, in order. One with no row at all is not part of the panel.
with days as (
    select unnest(census_days) as census_on from {{ ref('raw_settings') }}
),

given as (
    select census_year, min(file) as file, arg_min(line, (file, line)) as line
    from {{ input_table('panel_censuses') }}
    group by all
)

select
    given.*,
    days.census_on,
    cast(row_number() over (order by given.census_year) as integer) as census
from given
left join days on given.census_year = year(days.census_on)
