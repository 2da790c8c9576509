models:
  - name: int_country
    description: >
      One row with the country of the inputs, null if nothing tells it, and the file that told it.
      `is_france` turns the French rules on. `is_elsewhere` means that another country is declared, or that
      the zones have names of their own: France's own figures are then left out of the marts.
  - name: int_country_assumptions
    description: One row for each note on how the country is known, on its reference date, and on a default borrowed from France.
  - name: int_history_assumptions
    description: One row for each way in which the projection departs from the national total, or from recent net migration.
