-- The annual rate of changing commune that the panel implies, beside the census's. The panel compares
-- two census days, whereas the census asks about 1 January.
with panel as (
    select
        mobility.*,
        {{ years_between('at_start.census_on', 'at_end.census_on') }} as years
    from {{ ref('panel_mobility') }} as mobility
    inner join {{ ref('int_panel_censuses') }} as at_start on mobility.start_year = at_start.census_year
    inner join {{ ref('int_panel_censuses') }} as at_end on mobility.end_year = at_end.census_year
),

census as (
    select year(start_on) as start_year, year(end_on) as end_year, annual_rate, census_source
    from (
        select start_on, end_on, annual_rate, 'migrant_counts' as census_source
        from {{ ref('migration_rates') }}
        where level = 'commune' and zone is null and sex is null and age is null
        union all
        select start_on, end_on, annual_rate, 'published' as census_source
        from {{ ref('published_migration_rates') }}
        where level = 'commune' and {{ native_country() }} = 'FX'
    )
    qualify row_number() over (partition by start_year, end_year order by census_source, start_on, end_on) = 1
)

select
    start_year,
    end_year,
    panel.origin_group,
    panel.retrospective_rate,
    {{ annual_rate('panel.retrospective_rate', 'panel.years') }} as annual_rate,
    census.annual_rate as census_annual_rate,
    census.census_source,
    chosen.parameters,
    panel.is_masked and panel.retrospective_rate is null as is_masked
from panel
left join ({{ parameters_for("'commune'", 'panel.start_year', 'panel.end_year') }}) as chosen on true
left join census using (start_year, end_year)
order by start_year, origin_group
