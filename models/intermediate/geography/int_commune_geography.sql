-- Each code from a date, with the panel's fixed commune beside today's. The panel joins all that a change
-- links between its first and last census, so that a split is no move either.
with recursive nodes as (
    select * from {{ ref('stg_commune_geography') }}
),

joined as (
    select unnest([source, target]) as node, unnest([target, source]) as neighbour
    from {{ ref('stg_commune_links') }}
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

select nodes.code, nodes.valid_from, nodes.current_commune, units.unit as panel_commune
from nodes
inner join (select node, min(member) as unit from reach group by all) as units using (node)
