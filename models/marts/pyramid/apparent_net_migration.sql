-- P(g, n + 1) - P(g, n) + D(g, n): true net migration, plus the errors of both counts.
select
    zone,
    year,
    source,
    generations.sex,
    year - least(generations.age_reached, years.open_age) as birth_year,
    least(generations.age_reached, years.open_age) as age_reached,
    sum(generations.persons_start) as persons_start,
    sum(generations.deaths) as deaths,
    sum(generations.persons_end) as persons_end,
    case
        when not years.territory_changes
            then sum(generations.persons_end - generations.persons_start + generations.deaths)
    end as net_migration,
    years.territory_changes,
    years.is_split or bool_or(generations.deaths_are_split or generations.is_stand_in) as is_modelled
from {{ ref('int_generations') }} as generations
inner join {{ ref('int_source_years') }} as years using (zone, year, source)
where
    years.population_start is not null and years.population_end is not null and years.deaths is not null
    and generations.persons_start is not null
group by
    zone, year, source, generations.sex, least(generations.age_reached, years.open_age),
    years.territory_changes, years.is_split
order by zone, year, source, sex, age_reached
