-- Each 1 January that has a pyramid: its surveys, its open age, and the years of deaths that it lacks.
with cells as (
    select * from {{ ref('int_survey_cells') }}
),

-- An oldest age that is the same in every survey is a top code, which stands for all older people.
top_code as (
    select if(min(age) = max(age) and min(age) >= {{ youngest_open_age() }}, min(age), {{ open_age() }}) as top_age
    from (select max(age) as age from cells group by survey_year)
),

windows as (
    select zone, survey_year, {{ each('survey_year - 2', 'survey_year + 2') }} as year
    from (select distinct zone, survey_year from cells where weight is not null)
),

annual as (
    select
        windows.zone,
        windows.year,
        list(windows.survey_year order by windows.survey_year) as survey_years,
        count(*) >= settings.min_surveys and max(windows.survey_year) >= windows.year as is_pooled,
        generate_series(least(min(windows.survey_year), windows.year), max(windows.survey_year) - 1) as years_between
    from windows
    cross join {{ ref('raw_settings') }} as settings
    group by windows.zone, windows.year, settings.min_surveys
    having is_pooled or bool_or(windows.survey_year = windows.year)
),

public as (
    select zone, census_year as year, count(distinct survey_year) as public_surveys
    from cells
    where census_year is not null
    group by all
),

surveyed as (
    select zone, list_sort(list(distinct sex)) as sexes from cells group by all
),

deaths as (
    select
        zone,
        coalesce(list(year) filter (where is_whole), []) as death_years,
        min(open_age) as open_age,
        min(file) as file
    from (
        select
            zone,
            year,
            {{ has_every_sex('list(distinct sex)', 'any_value(surveyed.sexes)', 'sum(deaths)') }} as is_whole,
            min(age_reached) filter (where is_open) as open_age,
            min(file) as file
        from {{ ref('int_zone_deaths') }}
        inner join surveyed using (zone)
        group by zone, year
    )
    group by all
)

select
    zone,
    year,
    coalesce(annual.survey_years, []) as survey_years,
    coalesce(annual.is_pooled, false) as is_pooled,
    surveyed.sexes,
    public.public_surveys,
    annual.years_between,
    top_code.top_age,
    least(top_code.top_age, {{ top_age() }}) as open_age,
    least(top_code.top_age, deaths.open_age) as top_age_with_deaths,
    deaths.death_years,
    deaths.file as deaths_file,
    list_filter(annual.years_between, lambda y: not list_contains(coalesce(deaths.death_years, []), y))
        as missing_death_years,
    coalesce(annual.is_pooled and len(missing_death_years) = 0, false) as is_corrected
from annual
full join public using (zone, year)
inner join surveyed using (zone)
cross join top_code
left join deaths using (zone)
