-- Each gap in the permits and surveys that was filled, and each stratum that was not fitted.
with stays as (
    select * from {{ ref('int_permit_classes') }} where out_of_scope is null
),

strata as (
    select * from {{ ref('int_immigration_strata') }} where variant = 'main'
),

yearly_permits as (
    select observed_year, sum(persons) as persons
    from {{ ref('int_arrival_cells') }}
    where variant = 'main' and stratum = 'all' and source = 'permit' and is_from_records
    group by all
)

select
    {{ assumption('permit_years') }},
    format(
        'The permit extract is taken to be complete from {} to {}. The last year is left out of the fit.',
        first_year, last_year
    ) as description
from {{ ref('int_permit_years') }}
where exists (select 1 from stays)

union all
select
    {{ assumption('permit_years_incomplete', 'warning') }},
    format(
        'First permits of {} are under half the usual number. If the extract lacks these years, set permit_years.',
        {{ listing('observed_year') }}
    )
from yearly_permits
where persons < 0.5 * (select quantile_disc(usual.persons, 0.75) from yearly_permits as usual)
having count(*) > 0

union all
select
    {{ assumption('stale_entry_dates') }},
    'Some later stays repeat the entry date of an earlier one. They date from their first application instead.'
where exists (select 1 from stays where stays.has_stale_entry)

union all
select
    {{ assumption('permit_before_entry') }},
    'Some permits start in the year before entry. They count as obtained in the year of arrival.'
where exists (select 1 from stays where stays.permit_year < stays.arrival_year)

union all
select
    {{ assumption('arrival_years_imputed') }},
    format(
        '{:.1f} % of arrival years were drawn by hot-deck, {:.1f} % from a wider class than sex, age and nationality.',
        100 * sum(weight) filter (where class_width >= 1) / sum(weight),
        100 * coalesce(sum(weight) filter (where class_width > 1), 0) / sum(weight)
    )
from {{ ref('int_survey_arrivals') }}
having sum(weight) filter (where class_width >= 1) > 0

union all
select
    {{ assumption('ready_made_counts') }},
    'Where arrival_counts gives a dimension and source, it is used instead of the records.'
where
    exists (select 1 from {{ input_table('arrival_counts') }})
    and exists (select 1 from {{ ref('int_counts_from_records') }})

union all
select
    {{ assumption('short_durations', 'warning') }},
    format('Permits are observed for {} years from arrival, not 11. Tau is the share with one by then.', max(durations))
from strata
where skipped_because is null
having max(durations) < 11

union all
select
    {{ assumption('strata_skipped', 'warning', 'skipped_because') }},
    format(
        'Not fitted ({}): {}. A dimension with such a stratum has no pooled flows.',
        skipped_because,
        {{ listing('stratum') }}
    )
from strata
where skipped_because is not null and exists (select 1 from strata as other where other.durations > 0)
group by skipped_because

union all
select
    {{ assumption('poor_fit', 'warning') }},
    format(
        'Counts stray {:.1f} times further from model published than it allows, so its intervals are too narrow. '
        || 'Prefer those of model robust.',
        max(sqrt(dispersion))
    )
from {{ ref('immigration_diagnostics') }}
where model = 'published' and stratum = 'all'
having max(dispersion) > 4
union all
select
    {{ assumption('pooled_flows_differ', 'warning', 'pooled.stratum') }},
    format(
        'The flows of {} are {:+.1f} % from those of the whole. '
        || 'Flat priors inflate small strata, and skipped ones are lacking.',
        pooled.stratum, 100 * (sum(pooled.mean) / sum(whole.mean) - 1)
    )
from {{ ref('immigration_flows') }} as pooled
inner join {{ ref('immigration_flows') }} as whole using (model, tau, arrival_year)
where
    pooled.stratum like '%=pooled' and whole.stratum = 'all'
    and arrival_year >= (
        select min(cells.arrival_year) from {{ ref('int_fitted_cells') }} as cells where cells.duration = 1
    )
group by pooled.stratum
having abs(sum(pooled.mean) / sum(whole.mean) - 1) > 0.02
