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

  - name: int_zone_rates
    description: >
      Rates of headship, activity and schooling for the projected years. One row for each zone, measure, year, sex and
      age. A zone without its own takes its communes', its département's or the nation's. They are interpolated between
      the years given, and held beyond.

  - name: int_engine_assumptions
    description: What the engine assumed. One row for each assumption and scope, as a code and facts.

  - name: int_group_assumptions
    description: Lacking or unused rows of `rates`. One row for each assumption and scope, as a code and facts.
