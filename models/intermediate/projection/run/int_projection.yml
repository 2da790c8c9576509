sources:
  - name: engine
    schema: engine
    description: The projection's results. A Python model returns one table, so int_projection writes these beside it.
    tables:
      - {name: population, description: "By scenario, zone, year, sex and age."}
      - {name: components, description: "Each zone's yearly accounts, and its fertility and life expectancy."}
      - {name: flows, description: "Moves between zones."}
      - {name: parts, description: "The parts of zones, and their départements."}
      - {name: zonings, description: "Free runs on grouped and on detailed zones."}
      - {name: intervals, description: "Quantiles over the trajectories."}
      - {name: backtests, description: "Projections from past years, with their intervals."}
      - {name: notes, description: "What the engine assumed."}

models:
  - name: int_projection
    description: Runs every scenario, interval and back-test. One row for each table of the source `engine`.
