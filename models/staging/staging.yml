models:
  - name: stg_births
    description: >
      Births added up to départements. One row for each zone, year, child's sex and group of mother's age given. Mothers
      under 15 count as 15 and over 50 as 50, so a group may come twice. A total has the ages 15 to 50, and `has_age`
      false.

  - name: stg_codes
    description: >
      Tells the level at which each code of the inputs is added up. One row for each code and year. A commune is brought
      to today's geography and given its département; any other code stands for itself.

  - name: stg_commune_geography
    description: >
      Gives today's commune for a code at any date. One row for each code and date from which it applies: take the
      latest by the date wanted. A code without a row has never changed.

  - name: stg_commune_links
    description: >
      The history of communes as a graph. One row for each link from a commune before a change to one after it. A code
      that is reused for another commune is another node.

  - name: stg_deaths
    description: >
      Deaths added up to départements, in the age groups given. One row for each zone, year, sex and group. A generation
      becomes an age reached; `is_completed_age` marks the other kind of age. Whether the oldest generation is open is
      inferred.

  - name: stg_move_totals
    description: >
      Departures and arrivals by age at the census. One row for each zone, census, span, sex and age group, 99 being
      open. A null sex is both.

  - name: stg_national_projection
    description: >
      National projections, with their start year and territory filled in. One row for each scenario, year, measure, sex
      and age. Years before `start_year` are observed.

  - name: stg_population
    description: >
      Population added up to départements. One row for each zone, year, sex and age group given, 99 being open. National
      series are rows too, so leave out int_national_zones before any sum.

  - name: stg_survey
    description: >
      Survey weights summed for the pyramid. One row for each zone, pooled census, survey, sex, completed age on 1
      January and status. Those born in the survey's year are dropped, and so is a survey of people from abroad only.

  - name: stg_commune_coverage
    description: >
      Tells an extract by commune from a whole département. One row for each of the tables population, deaths and
      births, département and year with figures by commune. `share` is of the département's own figure, `years_apart`
      away.
