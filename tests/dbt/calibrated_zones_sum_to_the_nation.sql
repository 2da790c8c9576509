-- After the base year, the zones that a national projection covers sum to it by sex and age.
with national as (
    select scenario, year, sex, least(age, 99) as age, min(territory) as territory, sum(value) as persons
    from {{ ref('stg_national_projection') }}
    where measure = 'population' and year > (select frame.base_year from {{ ref('int_projection_frame') }} as frame)
    group by all
)

select scenario, year, sex, age
from national
inner join {{ ref('projected_population') }} as projected using (scenario, year, sex, age)
where {{ covers('national.territory', 'projected.zone') }}
group by scenario, year, sex, age, national.persons
having abs(sum(projected.persons) - national.persons) > 1e-4
