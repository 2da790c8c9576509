with cells as (
    select pyramid.*, masks.zone is not null as is_masked
    from {{ ref('int_pyramid') }} as pyramid
    left join {{ ref('int_pyramid_masks') }} as masks using (zone, year, method, sex, age)
)

select
    zone,
    year,
    method,
    sex,
    birth_year,
    age,
    scaling_coefficient,
    surveys,
    is_open_age,
    {{ masked(['persons', 'persons_unscaled']) }}
from cells
order by zone, year, method, sex, age
