models:
  - name: int_projection_gate
    description: Stops the build, in plain sentences, if the problems of the base, moves or scenarios have any row.

  - name: int_projection_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.

  - name: int_break_assumptions
    description: >
      Where the reference or the leading scenario breaks with its zones' past. One row for each warning and scenario, as
      a code and facts.
