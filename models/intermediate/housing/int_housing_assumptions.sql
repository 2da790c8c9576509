-- Figures of housing that are not used.
with partial as (
    select by_part.*, places.zone
    from {{ ref('int_housing_by_part') }} as by_part
    inner join {{ ref('int_housing_places') }} as places on by_part.part = places.part and places.level = 'zone'
    anti join {{ ref('int_housing_counts') }} as counts
        on
            counts.level = 'zone' and places.zone = counts.place
            and by_part.year = counts.year and by_part.measure = counts.measure
    where not by_part.is_complete
)

select
    {{ assumption('housing_communes_lacking', 'warning') }},
    to_json({
        'zones': {{ listed('zone') }}, 'measures': {{ listed('measure') }}, 'years': {{ listed('year') }},
        'communes': list_sort(list_distinct(flatten(list(distinct lacking))))
    }) as facts
from partial
where len(lacking) > 0
having count(*) > 0

union all
select
    {{ assumption('housing_communes_unlisted', 'warning') }},
    to_json({'zones': {{ listed('zone') }}})
from partial
where len(lacking) = 0
having count(*) > 0

union all
select
    {{ assumption('housing_codes_unused', 'warning') }},
    to_json({'codes': {{ listed('code') }}})
from {{ ref('int_housing_figures') }}
where
    exists (select 1 from {{ ref('int_housing_places') }})
    and (
        level is null
        or level = 'commune'
        and place not in (select communes.commune from {{ ref('int_housing_communes') }} as communes)
    )
having count(*) > 0
