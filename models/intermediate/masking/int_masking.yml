models:
  - name: int_arrival_masks
    description: The cells of tables A and E that are hidden. One row for each stratum, source, year of arrival and duration.

  - name: int_panel_age_rates
    description: >
      The rates that the panel's curves smooth. One row for each period, group and age. They come from counts that may
      be shown, and are null only if the period's total is hidden.

  - name: int_panel_shown
    description: >
      The panel's counts as they may be published: `shown` is null if hidden. One row for each period, group, `level`
      (`all`, `sex`, `age`, `age_group` or `declared`), `member` of that level and `measure`.

  - name: int_panel_terms
    description: The cells that each row of int_panel_shown sums. One row for each count and cell. Confidential.

  - name: int_permit_shown
    description: >
      The counts of stays as they may be published: `shown` is null if hidden. One row for each figure of each `subject`,
      with nulls in the columns that this subject does not use.

  - name: int_permit_terms
    description: The cells that each row of int_permit_shown sums. One row for each count and cell. Confidential.

  - name: int_pyramid_masks
    description: The cells of age_pyramid that stand-ins could move by over 1 %. One row for each zone, year, method, sex and age.

  - name: int_survey_stand_ins
    description: >
      The cells of the surveys that have too few respondents, with the factor that turns each one's weight into its part
      of a pool. One row for each zone, survey, sex and age. Confidential.

  - name: int_survey_statuses
    description: >
      The weight of each status, with the rare ones grouped as `masked`. One row for each zone, survey, sex, age,
      dimension and status.

  - name: int_census_shown
    description: >
      The numbers of respondents behind the survey figures of the immigration marts: `shown` is null if the figure is
      hidden. One row for each figure of each `subject`, with nulls in the columns that this subject does not use.

  - name: int_census_terms
    description: The cells that each row of int_census_shown sums. One row for each figure and cell. Confidential.
