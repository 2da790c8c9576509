-- Where do people live longest? Three years are averaged, since one is noisy in a small zone.
with recent as (
    select *
    from marts.demographic_indicators
    where source = 'population' and life_expectancy_female is not null
    qualify year > max(year) over (partition by zone) - 3
)

select
    zone,
    zones.zone_name,
    round(avg(recent.life_expectancy_female), 1) as women,
    round(avg(recent.life_expectancy_male), 1) as men
from recent
inner join marts.zones using (zone)
where not zones.is_national
group by all
order by women + men desc, zone asc
limit 10
