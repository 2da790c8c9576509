models:
  - name: int_projection_gate
    description: Stops the build, in plain sentences, if the problems of the base, moves or scenarios have any row.

  - name: int_projection_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
