# How the filters write lists, numbers and dates.
listing_cut: "{{ shown }} and {{ more }} more"
year_span: "{{ first }}{% if last > first %} to {{ last }}{% endif %}"
percentage: "{{ number }} %"
thousands_mark: ","
decimal_mark: "."
date_in_words: "{{ day }} {{ month }}{% if year %} {{ year }}{% endif %}"
day_of_year: "{{ day | date }}"
