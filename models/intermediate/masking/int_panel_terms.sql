-- Every count that a mart of the panel shows or implies, as a sum of cells. `worth` ranks what to keep: totals
-- before sexes, sexes before ages, and departures before stayers.
with people as (
    select
        start_year,
        end_year,
        origin_group,
        sex,
        age,
        outcome,
        declared,
        is_durable,
        count(*) as persons,
        bool_or(declared != 'missing') as has_declared
    from {{ ref('int_panel_periods') }}
    group by all
),

cells as (
    select
        start_year,
        end_year,
        origin_group,
        breakdown,
        case breakdown when 'sex' then sex when 'age' then cast(age as varchar) else declared end as label,
        outcome,
        is_durable,
        sum(persons) as persons
    from (
        select *, unnest(['sex', 'age', if(is_asked, 'declared', 'all')]) as breakdown
        from (select *, bool_or(has_declared) over (partition by start_year) as is_asked from people)
    )
    group by all
),

levels as (
    select *, 'all' as level, 'all' as member, 10000 as worth from cells
    union all
    select *, breakdown, label, if(breakdown = 'age', 1, 100) from cells
    where breakdown != 'all' and label is not null
    union all
    select *, 'age_group', cast(cast(label as integer) // 5 as varchar), 3 from cells
    where breakdown = 'age'
),

measures (measure, counted, worth) as (
    values
    ('persons', null, 20), ('stayers', 'stayed', 1), ('movers', 'moved', 4), ('deaths', 'died', 2),
    ('emigrants', 'emigrated', 4), ('durable_emigrants', 'emigrated', 1)
)

select
    levels.start_year,
    levels.end_year,
    levels.origin_group,
    levels.level,
    levels.member,
    measures.measure,
    levels.breakdown,
    concat_ws('/', levels.label, levels.outcome, levels.is_durable) as cell,
    cast(if(
        coalesce(measures.counted = levels.outcome, true)
        and (measures.measure != 'durable_emigrants' or levels.is_durable),
        levels.persons, 0
    ) as double) as persons,
    levels.worth * measures.worth as worth
from levels
cross join measures
where
    (measures.measure != 'durable_emigrants' or levels.is_durable is not null)
    and (levels.level != 'declared' or measures.counted = levels.outcome)
