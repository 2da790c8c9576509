-- What people present at both censuses declared as their previous commune, against what was observed.
with counts as (
    select start_year, end_year, origin_group, outcome, declared, cast(count(*) as double) as persons
    from {{ ref('int_panel_periods') }}
    where declared is not null
    group by all
),

shares as (
    select
        *,
        persons / sum(persons) over (partition by start_year, origin_group, outcome) as share,
        {{ has_small('persons', 'start_year, origin_group, outcome') }} as is_masked
    from counts
    qualify bool_or(declared != 'missing') over (partition by start_year)
)

select start_year, end_year, origin_group, outcome, declared, {{ masked(['persons', 'share']) }}
from shares
order by start_year, origin_group, outcome, declared
