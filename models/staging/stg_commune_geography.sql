-- For each code from a date, today's commune. To look a code up, take its latest row at that date.
-- A code without a row has never changed.
{{ config(materialized='table') }}

with recursive links as (
    select * from {{ ref('stg_commune_links') }}
),

nodes as (
    select source as node, commune_before as code, before_from as valid_from from links
    union
    select target as node, commune_after as code, changed_on as valid_from from links
),

-- After a split, the commune that keeps the code is the first heir; else the lowest code.
heirs as (
    select
        source,
        list(target order by commune_after != commune_before, changed_on, commune_after) as targets,
        list(commune_after order by commune_after != commune_before, changed_on, commune_after) as codes
    from links
    group by all
),

-- But a commune that is restored after a merger takes back its own past, and that of those it had absorbed.
descent as (
    select node, node as heir, [code] as lineage, 0 as steps from nodes
    union all
    select
        descent.node,
        heirs.targets[
            coalesce(list_position(heirs.codes, list_filter(descent.lineage, lambda c: c in heirs.codes)[1]), 1)
        ] as next_heir,
        list_append(descent.lineage, split_part(next_heir, '@', 1)) as next_lineage,
        descent.steps + 1 as steps
    from descent
    inner join heirs on descent.heir = heirs.source
)

select node, nodes.code, nodes.valid_from, latest.commune as current_commune
from nodes
inner join (select node, split_part(arg_max(heir, steps), '@', 1) as commune from descent group by all) as latest
    using (node)
