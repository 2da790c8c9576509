-- Yearly rates of the moves between zones. They take the nearest parameters, which the column names.
with zones as (
    select
        zone,
        sum(departures) / nullif(sum(at_risk), 0) as departure_share,
        sum(arrivals) / nullif(sum(at_risk - departures + arrivals), 0) as arrival_share
    from {{ ref('int_population_at_risk') }}
    group by all
),

census as (
    select frame.moves_year, frame.span_years, settings.zone_level
    from {{ ref('int_projection_frame') }} as frame
    cross join {{ ref('raw_settings') }} as settings
    where frame.quotients_need is null
)

select
    zones.zone,
    census.moves_year as year,
    census.span_years,
    zones.departure_share,
    zones.arrival_share,
    {{ annual_rate('zones.departure_share', 'census.span_years') }} as departure_rate,
    {{ annual_rate('zones.arrival_share', 'census.span_years') }} as arrival_rate,
    chosen.parameters
from census
left join (
    {{ parameters_for('census.zone_level', '(census.moves_year - census.span_years)', 'census.moves_year', 'true') }}
) as chosen on true
cross join zones
order by zones.zone
