-- How far does a place projected whole drift from the sum of its parts? It needs a zoning.
select
    level,
    year,
    round(median(abs(gap)), 4) as median_gap,
    round(max(abs(gap)), 4) as largest_gap,
    arg_max(code, abs(gap)) as largest_in
from marts.zoning_effect
where year % 10 = 0
group by all
order by level, year
