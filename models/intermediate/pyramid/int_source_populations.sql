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
    territory
from {{ ref('int_population_split') }}
union all by name
select
    zone,
    year,
    pyramid.method as source,
    pyramid.sex,
    pyramid.age,
    pyramid.persons,
    years.open_age,
    false as is_split,
    pyramid.scaling_coefficient
from {{ ref('int_pyramid') }} as pyramid
inner join {{ ref('int_pyramid_years') }} as years using (zone, year)
