# The last net: figures that no population shows
implausible_fertility: >-
  Fertility is implausible in {{ zones | listing }}: {{ value | number(2) }} children per woman in {{ zone }} in
  {{ year }}. Check that {{ files | listing }} hold all the births and women, and nothing else.
implausible_births: >-
  Births do not match the young children of {{ zones | listing }}: {% if zones != [zone] %}in {{ zone }} {% endif %}in
  {{ year }}, they are {{ value | number(2) }} times the children of one age, which makes fertility implausible. Check
  what is counted in {{ files | listing }}.
implausible_life_expectancy: >-
  Life expectancy is implausible in {{ zones | listing }}: {{ value | number(1) }} years in {{ zone }} in {{ year }}.
  Check that {{ files | listing }} hold all the deaths and people, and nothing else.
implausible_sex_ratio: >-
  The sex ratio of {{ input_table }} is implausible in {{ zones | listing }}: {{ value | number(2) }} males for each female
  in {{ zone }} in {{ year }}. Check the sexes in {{ files | listing }}.
implausible_change: >-
  The yearly change in {{ input_table }} is implausible in {{ zones | listing }}: {{ value | percent(0, signed=true) }} in
  {{ zone }} in {{ year }}. Check {{ files | listing }} for an unfinished year, a change of boundary or of unit.
communes_taken_as_whole: >-
  {{ files | listing }}: many communes of {{ zones | listing }} are absent. The others are taken as the whole, since they
  have enough people for all its births. If they are only a part, add the population of the whole.
