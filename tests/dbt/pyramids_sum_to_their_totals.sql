-- A pyramid sums to the legal population where one is given, and its statuses sum to the pyramid.
with totals as (
    select zone, year, method, sum(persons) as persons from {{ ref('int_pyramid') }} group by all
)

select zone, year
from totals
inner join {{ input_table('legal_population') }} as legal using (zone, year)
where totals.persons > 0 and abs(totals.persons / legal.persons - 1) > 1e-9
union all
select zone, year
from {{ ref('age_pyramid_by_status') }} as statuses
inner join
    (select zone, year, method, sum(persons) as persons from {{ ref('age_pyramid') }} group by all) as totals
    using (zone, year, method)
group by zone, year, statuses.dimension, totals.persons
having abs(sum(statuses.persons) - totals.persons) > 1e-9 * totals.persons
