-- Each place's figures: its own, or else the sum of its parts' if every part has them in that year.
with figures as (
    select level, place, year, measure, sex, age, age_to, figure from {{ ref('int_housing_figures') }}
),

places as (
    select *, count(*) over (partition by level, place) as parts from {{ ref('int_housing_places') }}
),

own as (
    select * from figures semi join places using (level, place)
),

-- A département that is not cut is a part, under its own code.
of_parts as (
    select place as part, * exclude (level, place) from own where level = 'departement'
    union all by name
    select * exclude (lacking, is_complete)
    from {{ ref('int_housing_by_part') }}
    anti join (select place as part, year, measure from own where level = 'departement') using (part, year, measure)
    where is_complete
),

summed as (
    select places.level, places.place, of_parts.* exclude (part)
    from of_parts
    inner join places using (part)
    where places.level != 'nation'
    qualify
        count(distinct part) over (partition by places.level, places.place, of_parts.year, of_parts.measure)
        = places.parts
)

select level, place, year, measure, sex, age, age_to, sum(figure) as figure
from (
    select * from own
    union all by name
    select * from summed anti join own using (level, place, year, measure)
)
group by all
