-- Departures and arrivals by group of age at the census. Ages from 99 are one open age.
select
    zone,
    year,
    span_years,
    sex,
    least(age, {{ top_age() }}) as age,
    least(age_to, {{ top_age() }}) as age_to,
    sum(departures) as departures,
    sum(arrivals) as arrivals,
    min(file) as file
from {{ input_table('move_totals') }}
group by zone, year, span_years, sex, least(age, {{ top_age() }}), least(age_to, {{ top_age() }})
