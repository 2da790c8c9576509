-- The pyramid by age less the reference, in four parts that sum to that gap.
with published as (
    select
        zone,
        year,
        sex,
        age,
        max(persons) filter (where method = 'by_age') as by_age,
        max(persons) filter (where method = 'death_corrected') as death_corrected,
        bool_or(is_masked and method != 'single_survey') as is_masked
    from {{ ref('age_pyramid') }}
    group by all
    having bool_or(method = 'death_corrected')
),

gaps as (
    select
        zone,
        year,
        sex,
        age,
        published.is_masked,
        published.death_corrected as persons,
        published.by_age - published.death_corrected as gap,
        gap / nullif(published.death_corrected, 0) as relative_gap,
        unscaled.by_age - unscaled.by_generation as smoothing,
        unscaled.by_generation - (greatest(unscaled.death_corrected, 0) - unscaled.migration) as deaths,
        0 - unscaled.migration as migration,
        gap - (unscaled.by_age - greatest(unscaled.death_corrected, 0)) as scaling
    from published
    inner join {{ ref('int_pyramid_unscaled') }} as unscaled using (zone, year, sex, age)
)

select
    zone, year, sex, age,
    {{ masked(['persons', 'gap', 'relative_gap', 'smoothing', 'deaths', 'migration', 'scaling']) }}
from gaps
order by zone, year, sex, age
