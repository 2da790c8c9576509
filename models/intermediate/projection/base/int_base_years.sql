-- The years that a projection starts from, and why. Those `on the record` size the intervals of later ones:
-- every other year, so that adding data or a back-test changes no earlier interval.
with frame as (
    select * from {{ ref('int_projection_frame') }}
),

settings as (
    select * from {{ ref('raw_settings') }}
),

years as (
    select *, max(year) over () as last_year from {{ ref('int_usable_years') }}
),

-- Cohort-change ratios, the rival, need five years of history.
candidates as (
    select * from years where years_of_history >= 5 and year < last_year
),

commune_censuses as (
    select distinct year from {{ ref('int_part_shares') }} where not is_from_moves
),

chosen as (
    select arg_min(year, abs(last_year - year - years_back - 0.25)) as year
    from candidates
    cross join (select unnest([5, 10, 15, 20]) as years_back)
    group by years_back
    union
    select year
    from (select year from commune_censuses qualify year > min(year) over () and year < max(year) over ())
    semi join candidates using (year)
    qualify row_number() over (order by year desc) <= 2
),

published as (
    select distinct unnest(coalesce(settings.backtest_years, (select list(chosen.year) from chosen))) as year
    from settings
    cross join frame
    where frame.is_ready
),

starts as (
    select year from published
    union
    select unnest([frame.base_year, (select max(years.year) from years)]) from frame
),

record as (
    select year
    from years
    cross join settings
    where
        settings.trajectories > 0 and (years.years_of_history >= 3 or not settings.fit_to_history)
        and (year % 2 = 0 or year - 1 not in (select earlier.year from years as earlier))
        and exists (select 1 from starts where starts.year - years.year between 1 and {{ record_years() }})
)

select 'main' as role, base_year, false as is_on_record from frame
union all
select 'latest' as role, max(year) as base_year, false as is_on_record from years having count(*) > 0
union all
select if(published.year is null, 'record', 'backtest') as role, year, record.year is not null as is_on_record
from published
full join record using (year)
