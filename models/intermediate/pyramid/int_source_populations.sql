-- Every population that indicators can rest on: the table given, and each pyramid method.
{{ config(materialized='view') }}

select
    zone,
    year,
    'population' as source,
    sex,
    age,
    persons,
    {{ top_age() }} as open_age,
    group_to > group_from as is_split,
    false as is_stand_in,
    territory
from {{ ref('int_population_split') }}
union all by name
select
    zone,
    year,
    method as source,
    sex,
    age,
    pyramid.persons,
    years.open_age,
    false as is_split,
    masks.zone is not null as is_stand_in,
    pyramid.scaling_coefficient
from {{ ref('int_pyramid') }} as pyramid
inner join {{ ref('int_pyramid_years') }} as years using (zone, year)
left join {{ ref('int_pyramid_masks') }} as masks using (zone, year, method, sex, age)
