-- For each code from a date: today's commune, and the panel's fixed one. To look a code up, take its
-- latest row at that date. A code without a row has never changed.
with recursive links as (
    select
        *,
        commune_before || '@' || before_from as source,
        commune_after || '@' || changed_on as target
    from {{ ref('int_commune_links') }}
),

nodes as (
    select source as node, commune_before as code, before_from as valid_from from links
    union
    select target as node, commune_after as code, changed_on as valid_from from links
),

-- After a split, the commune that keeps the code is the heir; else the lowest code.
heirs as (
    select source, arg_min(target, (commune_after != commune_before, changed_on, commune_after)) as target
    from links
    group by all
),

descent as (
    select node, node as heir, 0 as steps from nodes
    union all
    select descent.node, heirs.target as heir, descent.steps + 1 as steps
    from descent
    inner join heirs on descent.heir = heirs.source
),

-- The panel joins all that a change links between its first and last census, so that a split is no move either.
joined as (
    select unnest([source, target]) as node, unnest([target, source]) as neighbour
    from links
    where
        changed_on between (select make_date(min(census_year), 1, 1) from {{ ref('int_panel_censuses') }})
        and (select max(census_on) from {{ ref('int_panel_censuses') }})
),

reach as (
    select node, node as member from nodes
    union
    select reach.node, joined.neighbour as member
    from reach
    inner join joined on reach.member = joined.node
)

select
    nodes.code,
    nodes.valid_from,
    latest.commune as current_commune,
    units.unit as panel_commune
from nodes
inner join (select node, split_part(arg_max(heir, steps), '@', 1) as commune from descent group by all) as latest
    using (node)
inner join (select node, min(member) as unit from reach group by all) as units using (node)
