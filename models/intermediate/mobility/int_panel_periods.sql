-- One row for each person present at the first census of a period, with exactly one outcome.
-- depends_on: {{ ref('int_panel_gate') }}
with presences as not materialized (
    select * from {{ ref('int_panel_presences') }} where fault is null
),

periods as (
    select
        census,
        census_year as start_year,
        lead(census_year) over by_date as end_year,
        lead(census_on) over by_date as end_on,
        lead(census, 2) over by_date is not null as has_next_census
    from {{ ref('int_panel_censuses') }}
    window by_date as (order by census)
    qualify end_year is not null
),

-- One bit for each census that counted the person.
seen as (
    select person_id, min(census) as first_census, bit_or(cast(1 as bigint) << census) as censuses
    from presences
    group by all
)

select
    at_start.person_id,
    periods.start_year,
    periods.end_year,
    persons.origin_group,
    persons.sex,
    cast(periods.start_year - persons.birth_year as integer) as age,
    persons.birth_country,
    seen.first_census,
    case
        when at_end.person_id is null then if(persons.died_on <= periods.end_on, 'died', 'emigrated')
        when
            {{ same_commune('at_start.commune', 'at_end.commune') }}
            or {{ same_commune('at_start.commune', 'at_end.other_commune') }}
            or {{ same_commune('at_start.other_commune', 'at_end.commune') }}
            or {{ same_commune('at_start.other_commune', 'at_end.other_commune') }}
            then 'stayed'
        else 'moved'
    end as outcome,
    case
        when periods.has_next_census then outcome = 'emigrated' and (seen.censuses >> (at_start.census + 2)) & 1 = 0
    end as is_durable,
    case
        when at_end.person_id is null then null
        when at_end.declared_commune is null then 'missing'
        when {{ is_abroad('at_end.declared_commune') }} then 'abroad'
        when
            {{ same_commune('at_end.declared_commune', 'at_start.commune') }}
            or at_end.declared_commune = at_start.other_commune
            then 'observed_commune'
        when {{ same_commune('at_end.declared_commune', 'at_end.commune') }} then 'no_move'
        else 'another_commune'
    end as declared
from presences as at_start
inner join periods using (census)
inner join {{ ref('int_panel_persons') }} as persons using (person_id)
inner join seen using (person_id)
left join presences as at_end on at_start.person_id = at_end.person_id and at_start.census + 1 = at_end.census
cross join {{ ref('raw_settings') }} as settings
cross join {{ ref('int_country') }} as home
where
    persons.left_out is null
    and periods.start_year - persons.birth_year between settings.panel_ages[1] and settings.panel_ages[2]
