-- The communes' figures summed to parts, with the communes that they lack.
with given as (
    select figures.*, communes.unit, communes.part, communes.pieces
    from {{ ref('int_housing_figures') }} as figures
    inner join {{ ref('int_housing_communes') }} as communes on figures.place = communes.commune
    where figures.level = 'commune'
    window same_unit as (partition by communes.unit, figures.year, figures.measure)
    -- A city's own figure, or else those of all its districts.
    qualify
        communes.pieces = min(communes.pieces) over same_unit
        and communes.pieces <= count(distinct figures.place) over same_unit
),

coverage as (
    select
        years.part,
        years.year,
        years.measure,
        count(needed.unit) > 0 as has_list,
        list_sort(list_distinct(list(if(present.unit is null, needed.unit, null)))) as lacking
    from (select distinct part, year, measure from given) as years
    left join {{ ref('int_housing_communes') }} as needed
        on years.part = needed.part and needed.is_needed and years.year >= coalesce(needed.split_year, 0)
    left join (select distinct unit, year, measure from given) as present
        on needed.unit = present.unit and years.year = present.year and years.measure = present.measure
    group by all
)

select sums.*, coverage.lacking, coverage.has_list and len(coverage.lacking) = 0 as is_complete
from (select part, year, measure, sex, age, age_to, sum(figure) as figure from given group by all) as sums
inner join coverage using (part, year, measure)
