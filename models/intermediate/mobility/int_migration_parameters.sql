-- The parameters in force, as the setting migration_parameters chooses them.
with settings as (
    select * from {{ ref('raw_settings') }}
)

select
    published.*,
    format(
        '{} {}-{}',
        if(home.is_elsewhere, {{ phrase('parameters_borrowed_for') }}, {{ phrase('parameters_published_for') }}),
        published.start_year, published.end_year
    ) as parameters,
    settings.migration_parameters = 'nearest' as applies_anywhere
from {{ ref('courgeau_lelievre_table_1') }} as published
inner join settings on settings.migration_parameters != 'estimated'
cross join {{ ref('int_country') }} as home
where published.c is not null
union all by name
select
    estimated.level,
    max(estimated.estimate) filter (where estimated.parameter = 'c') as c,
    max(estimated.estimate) filter (where estimated.parameter = 'k') as k,
    'estimated' as parameters,
    true as applies_anywhere
from {{ ref('migration_parameters') }} as estimated
inner join settings on settings.migration_parameters = 'estimated'
where estimated.estimate is not null
group by estimated.level
