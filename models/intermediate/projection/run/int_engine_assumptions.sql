-- What the engine assumed or mended as it ran.
select
    {{ assumption(
        'emigrants_capped', "if(sum(emigrants_capped) > 0.01 * sum(emigrants), 'warning', 'note')", 'scenario'
    ) }},
    to_json({'scenario': scenario, 'persons': sum(emigrants_capped)}) as facts
from {{ engine_table('components') }}
group by scenario
having sum(emigrants_capped) >= 0.5

union all
select assumption, scope, severity, code, facts from {{ engine_table('notes') }}
