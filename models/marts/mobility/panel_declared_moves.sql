-- What people present at both censuses declared as their previous commune, against what was observed.
with counts as (
    select
        start_year,
        end_year,
        origin_group,
        if(measure = 'stayers', 'stayed', 'moved') as outcome,
        member as declared,
        shown as persons
    from {{ ref('int_panel_shown') }}
    where level = 'declared'
)

select
    *,
    {{ shown_share('persons', 'start_year, origin_group, outcome') }} as share,
    share is null as is_masked
from counts
order by start_year, origin_group, outcome, declared
