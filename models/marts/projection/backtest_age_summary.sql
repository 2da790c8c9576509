-- Each method is first scaled to the observed country, age group by age group, so that only its sharing between
-- zones is judged. A zone's total is the sum of its scaled groups. Coverage is that of the figures as published.
{%- set methods = ['projected', 'cohort_change', 'linear_trend', 'fixed_shares'] %}
with backtests as (
    select * from {{ ref('int_backtests') }} where level = 'zone'
),

scaled as (
    select
        * replace (
            {%- for method in methods %}
                {{ method }} * sum(observed) filter (where {{ method }} is not null) over country
                / nullif(sum({{ method }}) over country, 0) as {{ method }}{{ ',' if not loop.last }}
            {%- endfor %}
        )
    from backtests
    window country as (partition by base_year, year, age_group, is_overseas)
),

totals as (
    select
        base_year, zone, year,
        sum(columns(['{{ methods | join("', '") }}']))
    from scaled
    where age_group != 'all'
    group by all
    having count(*) = 18
),

cells as (
    select * from scaled where age_group != 'all'
    union all
    select * replace ('00-84' as age_group) from scaled where first_age < 85
    union all
    select
        scaled.* replace (
            {%- for method in methods %}
                coalesce(totals.{{ method }}, scaled.{{ method }}) as {{ method }}{{ ',' if not loop.last }}
            {%- endfor %}
        )
    from scaled
    left join totals using (base_year, zone, year)
    where scaled.age_group = 'all'
)

select
    base_year,
    horizon,
    is_overseas,
    age_group,
    cast(count(distinct zone) as integer) as zones,
    {%- for method in methods %}
        median(abs({{ method }} / observed - 1)) as median_error{{ '_' ~ method if not loop.first }},
    {%- endfor %}
    median(abs(error)) as median_error_unscaled,
    avg(cast(observed between lower_80 and upper_80 as integer)) as coverage_80,
    avg(cast(observed between lower_95 and upper_95 as integer)) as coverage_95
from cells
where observed > 0
group by all
order by all
