-- Which zones age fastest over the first thirty years, in the reference scenario?
with years as (
    select *
    from marts.projected_summary
    where scenario = (select min(compared.reference_scenario) from marts.scenario_comparison as compared)
    qualify year <= min(year) over () + 30
)

select
    zone,
    zones.zone_name,
    round(arg_min(years.mean_age, years.year), 1) as mean_age_at_start,
    round(arg_max(years.mean_age, years.year) - arg_min(years.mean_age, years.year), 1) as years_older,
    round(arg_max(years.aged_80_plus, years.year) / arg_min(years.aged_80_plus, years.year), 2) as times_more_over_80
from years
inner join marts.zones using (zone)
group by all
order by years_older desc, zone asc
limit 10
