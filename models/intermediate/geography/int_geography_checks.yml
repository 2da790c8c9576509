models:
  - name: int_commune_problems
    description: Files by commune that are only extracts. One row for each problem, as a code and facts.
  - name: int_zoning_problems
    description: Faults in the zoning. One row for each problem, as a code and facts.
  - name: int_geography_gate
    description: Stops the build, in plain sentences, if the problems of the communes or the zoning have any row.
  - name: int_zoning_assumptions
    description: How the zoning was filled in. One row for each assumption and scope, as a code and facts.
