-- Courgeau and Lelièvre's French series, with the shares of migrants that it implies.
-- It needs no input, and is left out of another country's warehouse.
select
    rates.level,
    rates.start_on,
    rates.end_on,
    rates.annual_rate,
    parameters.c,
    parameters.k,
    {{ migrant_share('rates.annual_rate', years_between('rates.start_on', 'rates.end_on')) }} as migrant_share,
    case when parameters.c is null then {{ phrase('no_published_parameter') }} end as missing_because
from {{ ref('courgeau_lelievre_table_2') }} as rates
inner join {{ ref('courgeau_lelievre_table_1') }} as parameters
    on
        rates.level = parameters.level and year(rates.start_on) >= parameters.start_year
        and year(rates.end_on) <= parameters.end_year
where not (select home.is_elsewhere from {{ ref('int_country') }} as home)
order by rates.level, rates.start_on
