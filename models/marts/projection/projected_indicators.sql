select scenario, zone, year, total_fertility_rate, life_expectancy_female, life_expectancy_male
from {{ engine_table('components') }}
