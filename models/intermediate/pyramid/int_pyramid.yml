models:
  - name: int_generations
    description: >
      Follows each generation through a year: its size at both ends, and its deaths. One row for each zone, year, source
      of population, sex and age reached. Newborns start as births. At the end of the year, the open age is counted with
      the row before.

  - name: int_pyramid
    description: age_pyramid with stand-ins in its masked cells, which the indicators and the projection read.

  - name: int_pyramid_unscaled
    description: >
      The four pyramids side by side, before scaling to the legal population. One row for each zone, 1 January, sex and
      age. A method is null where it lacks its surveys or deaths, and `death_corrected` may be negative.

  - name: int_pyramid_years
    description: >
      Decides which pyramids can be built. One row for each zone and 1 January, with its surveys, its open age and the
      years of deaths that it lacks.

  - name: int_source_populations
    description: >
      Every population that indicators can rest on: the table given, and each pyramid. One row for each zone, year,
      source, sex and age. Sources describe the same people, so never sum across them.

  - name: int_source_years
    description: >
      Sets a year's births and deaths beside the population at both its ends. One row for each zone, year and source.
      Its flags say whether these cover the same territory, without which they cannot be compared.

  - name: int_survey_cells
    description: >
      The cells of stg_survey, with stand-ins for those of too few respondents, and at the same grain their sum
      (`is_sum`) for a country that is surveyed by zone.

  - name: int_survey_nations
    description: >
      The zones that sum to a country which has a legal population but no survey of its own. One row for each country,
      zone and survey. A survey that lacks a zone has no rows.

  - name: int_zone_deaths
    description: >
      The deaths that correct the pyramids. One row for each zone, year, sex and age reached. A country summed from its
      zones' surveys sums their deaths too, in years for which it has none and every zone has some.

  - name: int_plausibility_assumptions
    description: >
      One row for each kind of figure that lies outside what populations show, with the zones, the worst case and the
      files behind it.

  - name: int_indicator_assumptions
    description: Gaps behind the indicators. One row for each assumption and scope, as a code and facts.

  - name: int_pyramid_assumptions
    description: Gaps in the surveys. One row for each assumption and scope, as a code and facts.

  - name: int_pyramid_gate
    description: Stops the build, in plain sentences, if the pyramid's problems have any row.

  - name: int_pyramid_problems
    description: Lost years of deaths, and births of one sex. One row for each problem, as a code and facts.

  - name: int_pyramid_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
