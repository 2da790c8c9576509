-- One row: the years that the permit extract covers. The last is not fitted, its renewals being unknown.
select
    coalesce(any_value(settings.permit_years[1]), min(year(stays.valid_from))) as first_year,
    coalesce(
        any_value(settings.permit_years[2]), least(max(year(stays.valid_from)), max(year(stays.last_seen_on)))
    ) as last_year
from {{ ref('int_permit_stays') }} as stays
cross join {{ ref('raw_settings') }} as settings
