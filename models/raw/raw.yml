sources:
  - name: inputs
    schema: raw
    description: >
      The input tables, validated and typed, with the file, sheet and line of each row.
      The model raw_files creates them; docs/inputs.md gives their columns.
    tables:
      - {name: population, description: "Population on 1 January by zone, sex and age."}
      - {name: deaths, description: "Deaths by zone, year, sex and age or generation."}
      - {name: births, description: "Births by zone and year."}
      - {name: moves, description: "People by previous and current zone at a census."}
      - {name: move_totals, description: "Departures and arrivals by zone and age group."}
      - {name: national_projection, description: "National projections and their assumptions."}
      - {name: zoning, description: "Communes or départements grouped into zones."}
      - {name: rates, description: "Rates of headship, activity and schooling."}
      - {name: zones, description: "Names and regions of zones."}
      - {name: permits, description: "Residence documents, one row each. Confidential."}
      - {name: survey, description: "Annual census surveys: persons, or cells of summed weights. Confidential."}
      - {name: legal_population, description: "Totals to which the pyramids are scaled."}
      - {name: net_migration, description: "An outside estimate of net migration by generation."}
      - {name: arrival_counts, description: "Ready-made tables A and E."}
      - {name: panel_persons, description: "The people of a linked panel. Confidential."}
      - {name: panel_censuses, description: "Where each census counted them. Confidential."}
      - {name: migrant_counts, description: "Census migrants and population, by level and period."}
      - {name: move_histories, description: "Moves, one row each. Confidential."}
      - {name: commune_changes, description: "Mergers, splits and changes of code."}
      - {name: communes, description: "The current communes."}
      - {name: country, description: "One row: the country, how it is known, and the codes that stand for the whole of it."}
      - {name: notes, description: "What reading left out or mended."}

models:
  - name: raw_invocation
    description: One row with the vars given to dbt, as JSON.
  - name: raw_settings
    description: One row with a column for each setting, after settings.yml and the overrides.
  - name: raw_files
    description: Reads the input files. One row for each file and input table that it feeds.
