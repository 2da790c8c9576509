-- Which of Courgeau's parameters were used, and where there are none.
select
    {{ assumption('rates_missing', 'warning', code='migration_rates_missing') }},
    to_json({'periods': {{ listed("{'level': level, 'year': year(start_on)}") }}}) as facts
from {{ ref('migration_rates') }}
where parameters is null
having count(*) > 0

union all
select
    {{ assumption('zone_rates') }},
    to_json({'parameters': min(parameters)})
from {{ ref('zone_migration_rates') }}
having count(parameters) > 0
