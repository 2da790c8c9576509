-- One row for each person counted in a census, with communes on the fixed geography.
-- Someone counted twice keeps two communes.
with censuses as (
    select * from {{ ref('int_panel_censuses') }}
),

counted as (
    select * from {{ input_table('panel_censuses') }}
),

codes as (
    select
        given.code,
        census_year,
        censuses.census_on,
        {{ whole_city('given.code', paris=false) }} as commune
    from (select distinct census_year, unnest([commune, declared_previous_commune]) as code from counted) as given
    inner join censuses using (census_year)
    where given.code is not null
),

communes as (
    select
        codes.code,
        codes.census_year,
        if({{ is_paris('codes.commune') }}, codes.commune, coalesce(geography.panel_commune, codes.commune))
            as commune
    from codes
    asof left join {{ ref('int_commune_geography') }} as geography
        on codes.commune = geography.code and codes.census_on >= geography.valid_from
),

presences as (
    select
        counted.person_id,
        counted.census_year,
        min(home.commune) as commune,
        max(home.commune) as other_commune,
        min(declared.commune) as declared_commune,
        count(*) > 1 as is_counted_twice
    from counted
    inner join communes as home on counted.commune = home.code and counted.census_year = home.census_year
    left join communes as declared
        on counted.declared_previous_commune = declared.code and counted.census_year = declared.census_year
    group by all
)

select
    presences.*,
    censuses.census,
    case
        when persons.person_id is null then 'missing from panel_persons'
        when persons.died_on < censuses.census_on then 'counted after death'
        when persons.birth_year > presences.census_year then 'counted before birth'
    end as fault
from presences
inner join censuses using (census_year)
left join {{ ref('int_panel_persons') }} as persons using (person_id)
