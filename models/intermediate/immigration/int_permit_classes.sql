-- Each stay's category, whether it counts as long-term, and why it is left out of table A if it is.
with stays as (
    select
        stays.*,
        cast(year(stays.valid_from) as integer) as permit_year,
        cast(year(stays.entered_on) as integer) as arrival_year,
        stays.entered_on + interval 1 year as anniversary,
        stays.valid_to - stays.valid_from as first_permit_days,
        stays.permitted_until > stays.valid_to as is_renewed,
        case
            when stays.valid_from is null then 'provisional documents only'
            when list_contains(settings.excluded_nationalities, stays.nationality) then 'nationality out of scope'
            when not stays.born_abroad then 'born in the country'
            when {{ is_overseas('stays.zone') }} then 'living overseas'
            when stays.entered_on is null then 'no entry date'
            when arrival_year - stays.birth_year < settings.youngest_age_at_entry then 'too young at entry'
            when permit_year not between years.first_year and years.last_year then 'outside the years of the extract'
        end as out_of_scope,
        years.last_year
    from {{ ref('int_permit_stays') }} as stays
    cross join {{ ref('raw_settings') }} as settings
    cross join {{ ref('int_permit_years') }} as years
),

classified as (
    select
        *,
        case
            when last_seen_on >= anniversary then 'long'
            when permitted_until < anniversary then 'short'
            else 'intermediate'
        end as category,
        case
            when category = 'short' or motive = 'seasonal' then false
            when motive = 'temporary' then is_renewed and permitted_until >= anniversary
            -- A year or less is up to 366 days. The paper's text says "less", but its tables need this.
            when category = 'intermediate' and motive in ('student', 'visitor')
                then is_renewed or first_permit_days > 366
            else true
        end as is_long_term,
        -- A visa can start in December for an entry in January. That is a permit in the first year.
        greatest(permit_year - arrival_year, 0) + 1 as duration
    from stays
)

select
    * exclude (anniversary, last_year, zone, born_abroad, valid_from, valid_to),
    case
        when out_of_scope is not null then out_of_scope
        when not is_long_term then 'short-term migrant'
        when arrival_year + duration - 1 >= last_year then 'last year of the extract'
        when duration > 11 then 'first permit over ten years after arrival'
    end as left_out
from classified
