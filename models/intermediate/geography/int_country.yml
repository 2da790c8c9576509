models:
  - name: int_country
    description: One row with the country of the inputs, null if nothing tells it, and whether French rules apply.
