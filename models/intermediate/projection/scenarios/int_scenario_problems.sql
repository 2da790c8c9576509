-- National projections with gaps, or of another territory than the zones.
with national as (
    select * from {{ ref('stg_national_projection') }}
)

select
    {{ problem('national_ages_missing') }},
    to_json({'file': min(file), 'scenario': scenario, 'measure': measure, 'years': {{ listed('year') }}}) as facts
from (
    select scenario, measure, year, min(file) as file
    from national
    where measure in ('population', 'death_quotient') and year >= start_year
    group by all
    having
        count(*) filter (where age between cast(measure = 'death_quotient' as integer) and 99)
        < if(measure = 'population', 200, 198)
)
group by scenario, measure

union all
select
    {{ problem('national_years_missing') }},
    to_json({'file': min(file), 'scenario': scenario, 'first': min(year), 'last': max(year)})
from national
where measure = 'population'
group by scenario
having count(distinct year) < max(year) - min(year) + 1

union all
select
    {{ problem('national_zones_several') }},
    to_json({'file': min(file), 'scenario': scenario, 'zones': {{ listed('zone') }}})
from national
where year >= start_year
group by scenario
having count(distinct zone) > 1

union all
select
    {{ problem('national_total_differs') }},
    to_json({'file': file, 'year': year, 'zones_total': zones_total, 'national_total': national_total})
from {{ ref('int_base_year_gaps') }}
where abs(gap) > 0.1
