models:
  - name: int_backtest_observed
    description: >
      The observed populations that back-tests are judged against. One row for each level, zone, year and five-year age
      group, and one for `all`.

  - name: int_cohort_change
    description: >
      The rival projection by cohort-change ratios, unscaled. One row for each level, zone, back-test, year and five-
      year group. A zone without a population 3 to 10 years before has none.

  - name: int_backtests
    description: >
      Each back-test beside the observed population and its rivals. One row for each level, base year, zone, year and
      age group. Without a zoning, both levels hold the same zones.
