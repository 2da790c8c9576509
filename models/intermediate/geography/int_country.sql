-- One row: the country of the inputs, which is null if nothing tells it, the day on which it counts its people,
-- and the language of the messages.
select
    home.country,
    home.country_name,
    home.inferred_from,
    coalesce(home.country = 'FR', false) as is_france,
    not is_france and (home.country is not null or home.has_own_zones) as is_elsewhere,
    settings.reference_date,
    settings.reference_day,
    settings.language
from {{ input_table('country') }} as home
cross join {{ ref('raw_settings') }} as settings
