-- The history of communes as a graph. A node is a code from the date of a change that it came out of,
-- so a code that is reused for another commune is another node.
{{ config(materialized='table') }}

with changes as (
    select distinct changed_on, commune_before, commune_after from {{ input_table('commune_changes') }}
),

events as (
    select code, changed_on, bool_or(is_before) as is_before, bool_or(not is_before) as is_after
    from
        (
            select changed_on, unnest([commune_before, commune_after]) as code, unnest([true, false]) as is_before
            from changes
        )
    group by all
),

histories as (
    select
        *,
        coalesce(max(changed_on) filter (where is_after) over earlier, date '0001-01-01') as previous_from,
        coalesce(arg_max(is_after, changed_on) over earlier, true) as was_in_use
    from events
    window earlier as (partition by code order by changed_on rows between unbounded preceding and 1 preceding)
),

links as (
    select changes.changed_on, changes.commune_before, histories.previous_from as before_from, changes.commune_after
    from changes
    inner join histories on changes.commune_before = histories.code and changes.changed_on = histories.changed_on
    union
    -- A commune that absorbs another goes on, even if no row says so.
    select changed_on, code as commune_before, previous_from as before_from, code as commune_after
    from histories
    where is_after and not is_before and was_in_use
)

select *, commune_before || '@' || before_from as source, commune_after || '@' || changed_on as target
from links
