models:
  - name: int_commune_problems
    description: Files by commune that are only extracts, as messages.
    data_tests: [no_input_problem]
