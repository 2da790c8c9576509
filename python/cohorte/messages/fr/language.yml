# How the filters write lists, numbers and dates.
listing_cut: "{{ shown }} et {{ more }} autre{{ 's' if more > 1 }}"
year_span: "{{ first }}{% if last > first %} à {{ last }}{% endif %}"
percentage: "{{ number }}\u00a0%"
thousands_mark: "\u202f"
decimal_mark: ","
date_in_words: "{{ day }}{{ 'er' if day == 1 }}\u00a0{{ month }}{% if year %} {{ year }}{% endif %}"
day_of_year: "{{ day | date }}"
