name: cohorte
version: "0.1.0"
profile: cohorte
require-dbt-version: ">=1.11.0"

analysis-paths: [analysis]
test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  indirect_selection: cautious  # with a selector, a test runs only if all that it reads is built

# Settings are declared in python/cohorte/settings/declared.py. Models read them from raw_settings, never through var().
vars:
  data: null  # input folder or file, or a list of them; else $COHORTE_DATA; else the synthetic demo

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
      geography:
        +tags: [projection]
      projection:
        +tags: [projection]
      housing:
        +tags: [projection]
      immigration:
        +tags: [immigration]
      mobility:
        +tags: [mobility]
      pyramid:
        +tags: [pyramid]
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      immigration:
        +tags: [immigration]
      projection:
        +tags: [projection]
      mobility:
        +tags: [mobility]
      pyramid:
        +tags: [pyramid]

# They test the code, which a host project need not do again.
unit_tests:
  cohorte:
    +enabled: "{{ (target.profile_name == 'cohorte') | as_bool }}"

seeds:
  cohorte:
    +schema: reference
