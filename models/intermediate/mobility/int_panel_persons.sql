-- Each person's group, or why they are outside the sample.
{{ config(materialized='view') }}

select
    persons.person_id,
    persons.sex,
    year(persons.born_on) as birth_year,
    persons.died_on,
    persons.birth_country,
    if(persons.birth_country = natives.country, 'native', 'immigrant') as origin_group,
    case
        when
            len(settings.panel_birthdays) > 0
            and not list_contains(settings.panel_birthdays, strftime(persons.born_on, '%m-%d'))
            then 'not born on a sample day'
        when birth_year < settings.panel_born_from then 'born too early'
        when origin_group = 'native' then null
        when natives.country = 'FX' and persons.birth_country = 'FR' then 'birth_country FR instead of FX'
        when natives.country in ('FX', 'FR') and {{ is_born_overseas('persons.birth_country') }}
            then 'born overseas'
        when persons.french_at_birth then 'born abroad as a national'
    end as left_out
from {{ input_table('panel_persons') }} as persons
cross join {{ ref('raw_settings') }} as settings
cross join (select {{ native_country() }} as country) as natives
