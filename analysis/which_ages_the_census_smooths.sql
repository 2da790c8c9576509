-- At which ages is a pyramid pooled by age furthest from the corrected one, and why?
select
    year,
    age,
    round(sum(gap) / sum(persons), 3) as relative_gap,
    round(sum(smoothing)) as from_smoothing,
    round(sum(deaths)) as from_deaths
from marts.age_pyramid_gaps
inner join marts.zones using (zone)
where year = (select max(gaps.year) from marts.age_pyramid_gaps as gaps)
group by year, age, zones.is_national
qualify zones.is_national = bool_and(zones.is_national) over ()
order by abs(sum(gap) / sum(persons)) desc
limit 10
