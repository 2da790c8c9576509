models:
  - name: int_arrival_cells
    description: >
      Tables A and E on the full grid of the immigration model. One row for each variant, stratum, source, arrival year
      and duration. An empty cell of an observed year is zero; a year that was not observed has no row.

  - name: int_arrival_counts
    description: >
      Tables A (first permits) and E (census counts), ready-made where they are given and else from records. One row for
      each variant, stratum, source, arrival year and observed year. Strata overlap, so they must not be summed across
      dimensions.

  - name: int_counts_from_records
    description: >
      Tables A and E counted from permits and surveys. One row for each variant, stratum, source, arrival year and
      observed year. Whoever answered neither census question arrived like others of their nationality in variant
      `reimputed`, and the year before in `just_arrived`. Not masked.

  - name: int_fitted_cells
    description: >
      What the Bayesian fit reads: int_arrival_cells, less the strata that are skipped. Any change to these rows runs
      the fit again.

  - name: int_immigration_fit
    description: >
      The posterior of every stratum and model. A Python model returns one table, so `result` tells apart
      the rows for estimates, draws, cells and diagnostics.

  - name: int_immigration_strata
    description: >
      Decides which sub-populations can be fitted. One row for each variant and stratum. `skipped_because` is null for
      those that can.

  - name: int_permit_classes
    description: >
      Classes each stay as long, intermediate or short, and as long-term or not, after Arbel and Costemalle. One row for
      each stay. Table A counts those whose `left_out` is null. Confidential.

  - name: int_permit_stays
    description: >
      Links a person's documents into stays. One row for each stay, described by its first permit, whose columns are
      null if it had none. A gap of over a year starts a new stay, so a person may have several. Confidential.

  - name: int_permit_years
    description: >
      One row with the first and last year that the permit extract covers. The last is not fitted, since its renewals
      are unknown.

  - name: int_reimputed_arrivals
    description: >
      The weight of those who answered neither census question, shared between years of arrival like that of similar
      people of their nationality. One row for each survey, sex, birth year, nationality and arrival year. Confidential.

  - name: int_survey_arrivals
    description: >
      The survey's people born abroad, with missing or inconsistent arrival years drawn from similar respondents. One
      row for each person, or share of a summed cell. The draws depend on the setting `seed`. Confidential.

  - name: int_survey_migrants
    description: >
      Judges whether a declared arrival year agrees with the previous residence. One row for each survey row born abroad
      that has an annual weight. A missing previous residence is taken to be in the country. Confidential.

  - name: int_arrival_assumptions
    description: Gaps in the permits and surveys. One row for each assumption and scope, as a code and facts.

  - name: int_fit_assumptions
    description: Skipped strata and poor fits. One row for each assumption and scope, as a code and facts.

  - name: int_immigration_status
    description: One row for each mart of the subject, with the codes of what it still needs, or null.
