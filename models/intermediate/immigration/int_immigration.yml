models:
  - name: int_immigration_fit
    description: >
      The posterior of every stratum and model. A Python model returns one table, so `result` tells apart
      the rows for estimates, draws, cells and diagnostics.
