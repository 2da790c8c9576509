-- Each gap in the inputs of the life tables and indicators, and what was done about it.
select
    {{ assumption('indicators_modelled') }},
    to_json({'zones': {{ listed('zone') }}}) as facts
from {{ ref('demographic_indicators') }}
where is_modelled
having count(*) > 0

union all
select
    {{ assumption('quotients_replaced') }},
    to_json({'borrowed': count(*) filter (where is_borrowed), 'capped': count(*) filter (where not is_borrowed)})
from {{ ref('life_tables') }}
where is_borrowed or deaths > at_risk
having count(*) > 0

union all
select
    {{ assumption('territory_changes', scope='zone') }},
    to_json({'zone': zone, 'years': {{ listed('year') }}})
from {{ ref('int_source_years') }}
where territory_changes
group by zone

union all
select
    {{ assumption('indicators_withheld', 'warning') }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}})
from (
    select zone, year from {{ ref('life_tables') }} where survivors is null
    union
    select zone, year
    from {{ ref('demographic_indicators') }}
    semi join {{ ref('fertility_by_age') }} using (zone, year, source)
    where total_fertility_rate is null
)
having count(*) > 0

union all
select
    {{ assumption('deaths_of_one_sex', "if(max(deaths) < 10, 'note', 'warning')") }},
    to_json({'zones': {{ listed('zone') }}, 'years': {{ listed('year') }}})
from (
    select zone, year, sum(deaths) as deaths from {{ ref('stg_deaths') }} group by all having count(distinct sex) = 1
)
anti join (select zone from {{ ref('int_pyramid_years') }} where len(sexes) = 1) using (zone)
having count(*) > 0
