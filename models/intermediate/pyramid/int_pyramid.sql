-- One coefficient for all sexes and ages scales each pyramid to the legal population.
-- depends_on: {{ ref('int_pyramid_gate') }}
with methods as (
    {%- for method in ['by_age', 'by_generation', 'death_corrected', 'single_survey'] %}
        select
            zone,
            year,
            '{{ method }}' as method,
            sex,
            age,
            is_open_age,
            greatest({{ method }}, 0) as persons_unscaled,
            {{ method }}_surveys as surveys
        from {{ ref('int_pyramid_unscaled') }}
        qualify count({{ method }}) over (partition by zone, year) = count(*) over (partition by zone, year)
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

coefficients as (
    select zone, year, methods.method, max(legal.persons) / nullif(sum(methods.persons_unscaled), 0) as coefficient
    from methods
    inner join {{ input_table('legal_population') }} as legal using (zone, year)
    group by all
)

select
    zone,
    year,
    method,
    methods.sex,
    year - 1 - methods.age as birth_year,
    methods.age,
    methods.persons_unscaled * coalesce(coefficients.coefficient, 1) as persons,
    methods.persons_unscaled,
    coefficients.coefficient as scaling_coefficient,
    cast(methods.surveys as integer) as surveys,
    methods.is_open_age
from methods
left join coefficients using (zone, year, method)
