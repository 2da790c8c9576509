name: cohorte
version: "0.1.0"
profile: cohorte
require-dbt-version: ">=1.11.0"

analysis-paths: [analysis]
test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# Defaults. settings.yml in a data folder overrides them, and --set (or dbt's --vars) overrides both.
# Models read the result from raw_settings, never through var().
vars:
  data: null  # input folder or file, or a list of them; else $COHORTE_DATA; else the synthetic demo
  decimal_mark: auto  # point or comma, for text files in which 1,234 could be read either way
  base_year: null  # start of the projection; else that of the oldest national projection, or the latest population
  horizon: 2070  # last 1 January projected
  constant_net_migration: 0  # yearly net migration with abroad in scenario `constant`

models:
  cohorte:
    +materialized: table
    raw:
      +schema: raw
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      projection:
        +tags: [projection]
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      projection:
        +tags: [projection]

seeds:
  cohorte:
    +schema: reference
