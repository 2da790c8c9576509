-- The setting age_groups, each with its first and last age.
select distinct
    age_group,
    cast(regexp_extract(age_group, '^\d+') as integer) as first_age,
    if(ends_with(age_group, '+'), {{ top_age() }}, try_cast(regexp_extract(age_group, '\d+$') as integer)) as last_age
from (select unnest(age_groups) as age_group from {{ ref('raw_settings') }})
order by first_age, last_age
