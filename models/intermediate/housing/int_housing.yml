models:
  - name: int_housing_places
    description: >
      The zones, the départements and the nation (`level`), as places for which housing may be counted. One row for
      each place and part of it.

  - name: int_housing_figures
    description: >
      The tables households and dwellings together. One row for each code, year, measure, sex and age group, with the
      level and place of the code. The level is null for an unknown code.

  - name: int_housing_communes
    description: >
      One row for each commune, if any has figures of housing: its part, and whether the part's count is incomplete
      without it. `unit` is the city of a district, and `pieces` the number of districts in it.

  - name: int_housing_by_part
    description: >
      Figures by commune, summed. One row for each part, year, measure, sex and age group. They are complete only if
      the part's communes are known, and none is lacking.

  - name: int_housing_counts
    description: >
      Households and dwellings of whole places, never of some of their communes. One row for each level, place, year,
      measure, sex and age group.

  - name: int_housing_population
    description: The people against whom households are set. One row for each level, place, year, sex and age.

  - name: int_housing_assumptions
    description: Unused figures of housing. One row for each assumption and scope, as a code and facts.
