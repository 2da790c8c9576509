-- In twenty years, which zones are larger or smaller than today over the whole of their 80 % interval?
with totals as (
    select *, first(median) over (partition by zone order by year) as today
    from marts.projected_intervals
    where age_group = 'all' and zone != 'all'
    qualify year = least(min(year) over () + 20, max(year) over ())
)

select
    case when lower_80 > today then 'grows' when upper_80 < today then 'shrinks' else 'could do either' end as outlook,
    count(*) as zones,
    round(sum(today)) as persons_today
from totals
group by all
order by outlook
