# How the filters write lists and numbers.
listing_cut: "{{ shown }} and {{ more }} more"
year_span: "{{ first }}{% if last > first %} to {{ last }}{% endif %}"
percentage: "{{ number }} %"
thousands_mark: ","
decimal_mark: "."
