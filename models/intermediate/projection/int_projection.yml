models:
  - name: int_projection_problems
    description: Faults in the projection's inputs, as messages.
    data_tests: [no_input_problem]
  - name: int_projection
    description: >
      The engine's results for every scenario. A Python model returns one table, so `result` tells
      apart the rows for population, components and flows.
