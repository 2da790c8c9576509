-- A year of deaths lost from the middle of a series, or births that lack a sex. Any row here stops the build.
select
    format(
        '{}: the deaths of {} are missing, for one sex or both, in zone {}. The corrected pyramid needs them, '
        || 'and a missing year is not zero deaths. Add that year, with 0 if nobody died.',
        deaths_file, missing_year, {{ listing('zone') }}
    ) as message
from (select *, unnest(missing_death_years) as missing_year from {{ ref('int_pyramid_years') }} where is_pooled)
where missing_year between list_min(death_years) and list_max(death_years)
group by deaths_file, missing_year
union all
select
    format(
        '{}: births are given for one sex only in {}, for zone {}. '
        || 'sex is the child''s: add the other, or leave it blank.',
        file, {{ listing('year') }}, {{ listing('zone') }}
    )
from (
    select zone, year, min(file) as file
    from {{ ref('stg_births') }}
    group by all
    having count(sex) = count(*) and count(distinct sex) = 1 and sum(births) >= 20
)
group by file
