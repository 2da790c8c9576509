# What `cohorte build` and `cohorte report` make from the marts, for the graph of `dbt docs`.
exposures:
  - name: cohorte_report
    label: Cohorte report
    type: dashboard
    description: The page that `cohorte build` publishes as report.html, and that `cohorte report` writes for one zone.
    owner: {name: Cohorte}
    depends_on:
      - ref('cohorte', 'age_pyramid')
      - ref('cohorte', 'age_pyramid_gaps')
      - ref('cohorte', 'assumptions')
      - ref('cohorte', 'backtest')
      - ref('cohorte', 'backtest_by_age')
      - ref('cohorte', 'backtest_by_zone')
      - ref('cohorte', 'backtest_hindsight')
      - ref('cohorte', 'backtest_summary')
      - ref('cohorte', 'build_info')
      - ref('cohorte', 'build_status')
      - ref('cohorte', 'data_sources')
      - ref('cohorte', 'demographic_indicators')
      - ref('cohorte', 'immigration_cells')
      - ref('cohorte', 'immigration_flows')
      - ref('cohorte', 'immigration_rates')
      - ref('cohorte', 'life_tables')
      - ref('cohorte', 'migration_rates')
      - ref('cohorte', 'observed_population')
      - ref('cohorte', 'panel_mobility')
      - ref('cohorte', 'panel_mobility_by_age')
      - ref('cohorte', 'panel_mobility_standardised')
      - ref('cohorte', 'projected_age_groups')
      - ref('cohorte', 'projected_components')
      - ref('cohorte', 'projected_flows')
      - ref('cohorte', 'projected_flows_by_age')
      - ref('cohorte', 'projected_housing')
      - ref('cohorte', 'projected_intervals')
      - ref('cohorte', 'projected_parts')
      - ref('cohorte', 'projected_population')
      - ref('cohorte', 'projected_scenarios')
      - ref('cohorte', 'projected_summary')
      - ref('cohorte', 'projected_totals')
      - ref('cohorte', 'published_migration_rates')
      - ref('cohorte', 'scenario_comparison')
      - ref('cohorte', 'zone_outlines')
      - ref('cohorte', 'zones')

  - name: cohorte_workbook
    label: Cohorte workbook
    type: analysis
    description: One zone's tables and charts, from `cohorte report ZONE --to FILE.xlsx`.
    owner: {name: Cohorte}
    depends_on:
      - ref('cohorte', 'assumptions')
      - ref('cohorte', 'backtest')
      - ref('cohorte', 'backtest_by_age')
      - ref('cohorte', 'backtest_by_zone')
      - ref('cohorte', 'backtest_hindsight')
      - ref('cohorte', 'build_info')
      - ref('cohorte', 'build_status')
      - ref('cohorte', 'data_sources')
      - ref('cohorte', 'observed_population')
      - ref('cohorte', 'projected_age_groups')
      - ref('cohorte', 'projected_components')
      - ref('cohorte', 'projected_flows')
      - ref('cohorte', 'projected_flows_by_age')
      - ref('cohorte', 'projected_groups')
      - ref('cohorte', 'projected_housing')
      - ref('cohorte', 'projected_indicators')
      - ref('cohorte', 'projected_intervals')
      - ref('cohorte', 'projected_parts')
      - ref('cohorte', 'projected_population')
      - ref('cohorte', 'projected_summary')
      - ref('cohorte', 'projected_totals')
      - ref('cohorte', 'zones')
