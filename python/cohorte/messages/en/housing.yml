# Figures that are not used
housing_communes_lacking: >-
  In {{ zones | listing }}, the figures of housing ({{ measures | join(', ') }}; {{ years | span }}) lack the communes
  {{ communes | listing }}, and are not used in the years concerned. Add the rows of these communes, with 0 where there
  is none, or the file of commune changes if they have merged.
housing_communes_unlisted: >-
  The figures of housing by commune in {{ zones | listing }} are not used, since nothing shows that they cover all its
  communes. Add the table communes, or give the zone's own figures.
housing_codes_unused: >-
  The households or dwellings of {{ codes | listing }} are not used: these codes are in no projected zone.
households_not_credible: >-
  A count of the households of {{ zones | listing }} is not used: it is empty, lacks a sex or the older ages, or has more
  households than there are people aged 15 and over. Check its code and its rows.
households_without_population: >-
  The households of {{ zones | listing }} are not used, since no population is known near their year. Add that year's.

# Headship rates
headship_counted: >-
  The headship rates of {{ zones | listing }} (the share of the people of each age who head a household) come from
  counts of households. {% if trend_years %}They follow their trend for {{ trend_years }} years after the last count,
  and are then held.{% else %}They are held after the last count, so only ageing changes the size of
  households.{% endif %}
headship_scaled: >-
  The households of {{ zones | listing }} are counted without ages. Their headship rates are those of the table rates,
  or else of a wider area, scaled to that count.
headship_given: The headship rates of {{ zones | listing }} are those of the table rates.
headship_borrowed: >-
  There is no full count of the households of {{ zones | listing }}. Their headship rates are borrowed from the wider
  area or the country.
headship_standard: >-
  Only a total of households or main residences is known for {{ zones | listing }}. It is shared among ages by a
  standard profile. Give the table households by age for a better projection.
headship_without_trend: >-
  The headship rates of {{ zones | listing }} are held: a trend needs two counts, four years apart or more.
households_lacking: >-
  There are no rows of projected_housing for {{ zones | listing }}, for want of households, main residences or headship rates.
households_before_population: >-
  The households of {{ zones | listing }} were counted before the first population given, and are set against that one.
  Where the population has grown since, households are too few.
households_population_estimated: >-
  The households of {{ zones | listing }} were counted in a year without a population. It is interpolated, or projected
  after the last one known.
households_large: >-
  Households have over five people on average in {{ zones | listing }}. Check that the figures cover the whole zone.

# Dwellings
dwellings_borrowed: >-
  The share of second homes, vacancy or losses in {{ zones | listing }} is borrowed from the wider area or the country.
dwellings_lacking: >-
  Second homes or vacant dwellings are not known in {{ zones | listing }}. They count as none, so dwellings_needed leaves
  out their growth. Give them in the table dwellings.
dwelling_losses_unknown: >-
  No dwelling is taken to leave the stock in {{ zones | listing }}, whether demolished, merged or put to another use.
  Set dwelling_loss_rate, or give two counts of the stock and the dwellings started in each year between them. An
  estimate beyond 3 % a year is not used.
housing_led: >-
  To fill the planned dwellings, arrivals in {{ zones | listing }} are multiplied by {{ lowest | number(2) }} to
  {{ highest | number(2) }} depending on the year, and departures are divided by as much.

# Rules that are refused. Each follows the scenario's name.
plan_without_households: >-
  a rule on housing needs the households of {{ zones | listing }}. Give them in the table households, dwellings (main)
  or rates (household_head), for the whole zone.
no_main_residences: second homes and vacant dwellings make up the whole stock. Lower their shares.
plan_for_all_zones: >-
  every zone has a plan of dwellings in {{ year }}, so none is left to give or take people. Leave some zones out.
plan_impossible: >-
  zone {{ zone }} cannot meet a plan of {{ planned | number }} dwellings in {{ year }}. With its moves scaled by up to
  {{ factor }} times, its households call for {{ reached | number }}. Change the value, or spread it over more years.
yearly_values_unreadable: >-
  value must be a number, a number for each year as in {2030: 4000, 2031: 3500}, or a list with a number for each
  year of `years`.
share_of_stock_unreadable: value is a share of the stock. Give it as a fraction, such as 0.07.

needs_households: households, dwellings (main) or rates (household_head), for a whole zone
