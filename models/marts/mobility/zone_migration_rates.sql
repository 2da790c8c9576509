-- Yearly rates of the moves between zones. They take the nearest parameters, which the column names.
with flows as (
    select origin, destination, sum(movers) as movers from {{ ref('emigration_quotients') }} group by all
),

exposure as (
    select parts.zone, sum(risk.at_risk) as at_risk
    from {{ main('int_population_at_risk') }} as risk
    inner join {{ ref('int_parts') }} as parts on risk.zone = parts.part
    group by all
),

zones as (
    select
        zone,
        coalesce(departures, 0) / nullif(at_risk, 0) as departure_share,
        coalesce(arrivals, 0) / nullif(at_risk - coalesce(departures, 0) + coalesce(arrivals, 0), 0) as arrival_share
    from exposure
    left join (select origin as zone, sum(movers) as departures from flows group by all) using (zone)
    left join (select destination as zone, sum(movers) as arrivals from flows group by all) using (zone)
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
