select
    scenario,
    zone,
    year,
    population_start,
    births,
    deaths,
    arrivals,
    departures,
    immigrants,
    emigrants,
    child_residual,
    adjustment,
    population_end
from {{ engine_table('components') }}
