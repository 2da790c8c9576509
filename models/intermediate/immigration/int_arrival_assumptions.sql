-- Each gap in the permits and surveys that was filled, and how.
with stays as (
    select * from {{ ref('int_permit_classes') }} where out_of_scope is null
),

yearly_permits as (
    select observed_year, sum(persons) as persons
    from {{ ref('int_arrival_cells') }}
    where variant = 'main' and stratum = 'all' and source = 'permit' and is_from_records
    group by all
)

select
    {{ assumption('permit_years') }},
    to_json({'first': first_year, 'last': last_year}) as facts
from {{ ref('int_permit_years') }}
where exists (select 1 from stays)

union all
select
    {{ assumption('permit_years_incomplete', 'warning') }},
    to_json({'years': {{ listed('observed_year') }}})
from yearly_permits
where persons < 0.5 * (select quantile_disc(usual.persons, 0.75) from yearly_permits as usual)
having count(*) > 0

union all
select
    {{ assumption('permit_years_left_out', 'warning') }},
    to_json({'years': {{ listed('year(dated.valid_from)') }}})
from {{ ref('int_permit_stays') }} as dated
inner join {{ ref('int_permit_years') }} as years
    on year(dated.valid_from) not between years.first_year and years.last_year
cross join {{ ref('raw_settings') }} as settings
where settings.permit_years is null
having count(*) > 0

union all
select
    {{ assumption('stale_entry_dates') }},
    null
where exists (select 1 from stays where stays.has_stale_entry)

union all
select
    {{ assumption('permit_before_entry') }},
    null
where exists (select 1 from stays where stays.permit_year < stays.arrival_year)

union all
select
    {{ assumption('arrival_years_imputed') }},
    to_json({
        'drawn': sum(weight) filter (where class_width >= 1) / sum(weight),
        'widened': coalesce(sum(weight) filter (where class_width > 1), 0) / sum(weight)
    })
from {{ ref('int_survey_arrivals') }}
having sum(weight) filter (where class_width >= 1) > 0

union all
select
    {{ assumption('ready_made_counts') }},
    null
where
    exists (select 1 from {{ input_table('arrival_counts') }})
    and exists (select 1 from {{ ref('int_counts_from_records') }})
