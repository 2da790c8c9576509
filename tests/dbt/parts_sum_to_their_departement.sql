-- In every year, the parts add up to their département's own projection, and to their zone.
with parts as (
    select * from {{ ref('projected_parts') }}
)

select scenario, year
from parts
group by scenario, departement, year
having abs(sum(persons) - max(departement_persons)) > 1e-4
union all
select scenario, year
from parts
inner join {{ ref('projected_summary') }} as summary using (scenario, zone, year)
group by scenario, zone, year, summary.persons
having abs(sum(parts.persons) - summary.persons) > 1e-4
