models:
  - name: int_phrases
    description: One row for each text of the catalogue that takes no facts, by code.

  - name: int_reading_assumptions
    description: One row for each note left by the reading of the files.

  - name: int_worded_assumptions
    description: The rows of every `_assumptions` model, each with its subject and its sentence from the catalogue.
