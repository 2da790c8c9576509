-- Where does the number of children of 6 to 10 fall most within ten years?
with children as (
    select zone, year, sum(persons) as persons
    from marts.projected_groups
    where
        measure = 'school_age' and age_group = '06-10'
        and scenario = (select min(compared.reference_scenario) from marts.scenario_comparison as compared)
    group by zone, year
    qualify year <= min(year) over () + 10
)

select
    zone,
    zones.zone_name,
    round(arg_min(children.persons, children.year)) as children_today,
    round(arg_max(children.persons, children.year) / arg_min(children.persons, children.year) - 1, 3) as growth
from children
inner join marts.zones using (zone)
group by all
order by growth, zone
limit 10
