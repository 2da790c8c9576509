models:
  - name: int_pyramid_problems
    description: Faults in the pyramid's inputs, as messages.
    data_tests: [no_input_problem]
