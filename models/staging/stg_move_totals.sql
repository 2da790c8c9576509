-- Departures and arrivals by group of age at the census. Ages from 99 are one open age.
select
    zone,
    year,
    span_years,
    sex,
    least(age, 99) as age,
    least(age_to, 99) as age_to,
    sum(departures) as departures,
    sum(arrivals) as arrivals,
    min(file) as file
from {{ input_table('move_totals') }}
group by zone, year, span_years, sex, least(age, 99), least(age_to, 99)
