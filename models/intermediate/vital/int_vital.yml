models:
  - name: int_age_weights
    description: >
      The single ages with which a zone's grouped deaths and births are split: its population's, or else its surveys'.
      One row for each zone, year, sex and age.

  - name: int_births_split
    description: >
      Births of both sexes by the mother's single age reached, from 15 to 50. One row for each zone, year and age. Where
      `is_split`, the total is observed and the ages follow the national schedule.

  - name: int_deaths_split
    description: >
      Deaths by single age reached. One row for each zone, year, sex and age reached. Where `is_split`, a group or a
      completed age was shared out with the national schedule, up to 100, which is open. Single ages past 100 are kept.

  - name: int_national_age_profile
    description: >
      The weights that split a population's age groups. One row for each year of population, sex and age. They are the
      nation's in the nearest year within ten, observed if possible; else stationary, and `profile_year` is null.

  - name: int_national_schedules
    description: >
      The mortality and fertility that split grouped deaths and births. One row for each year of events, measure, sex
      and age reached. They come from a national projection; else from the standard shapes, and `schedule_year` is null.

  - name: int_population_split
    description: >
      Population by single age, 99 being open. One row for each zone, year, sex and age. A group keeps its total but
      takes the national profile, so a local peak within it, such as students at 19, is lost.

  - name: int_standard_schedules
    description: >
      Standard shapes of mortality, fertility and mobility, for when the inputs have no national schedule. One row for
      each age to 100. They only split totals, so their levels mean nothing.
