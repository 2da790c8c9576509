models:
  - name: permit_categories
    description: >
      First permits in scope by year and category, before and after reclassification (the paper's table 2).
      The extract's last year has too few `long` stays, since its renewals are not known yet.
    data_tests:
      - key: {arguments: {columns: [permit_year, category, is_long_term]}}
    columns:
      - {name: permit_year, data_type: integer, description: "Year in which the first permit starts."}
      - &category {name: category, data_type: varchar, description: "`long`: seen a year after entry; `short`: permits end before; else `intermediate`."}
      - {name: is_long_term, data_type: boolean, description: "Counted as a long-term migrant after reclassification."}
      - &stays {name: persons, data_type: double, description: "First permits; someone who returns counts again."}
      - &masked {name: is_masked, data_type: boolean, description: "True where figures are null to hide a count below min_cell_count."}

  - name: permit_durations
    config: {meta: {filled_with: permit_categories}}
    description: Length of the first permit in each category (the paper's table 3).
    data_tests:
      - key: {arguments: {columns: [category, first_permit_length]}}
    columns:
      - *category
      - {name: first_permit_length, data_type: varchar, description: "Days from valid_from to valid_to, in three bands."}
      - *stays
      - {name: share, data_type: double, description: "Share of the category."}
      - *masked

  - name: permit_long_term_migrants
    config: {meta: {filled_with: permit_categories}}
    description: >
      Long-term migrants by year of first permit, and again by year of arrival (the paper's table 4).
      Recent arrival years lack those who have yet to get a permit.
    data_tests:
      - key: {arguments: {columns: [dated_by, year]}}
    columns:
      - {name: dated_by, data_type: varchar, description: "`permit_year` or `arrival_year`; filter on one."}
      - {name: year, data_type: integer, description: "That year."}
      - *stays
      - *masked

  - name: immigration_stocks
    config: {meta: {filled_with: permit_categories}}
    description: >
      Each arrival cohort on 15 January, by permits and by the census (the paper's box 5). Near the
      extract's end few people have had time to be seen again, so few are certain.
    data_tests:
      - key: {arguments: {columns: [arrival_year, year]}}
    columns:
      - &arrival {name: arrival_year, data_type: integer, description: "Year of arrival."}
      - {name: year, data_type: integer, description: "Year of the stock."}
      - {name: counted_in_census, data_type: double, description: "People in that year's survey; null without one."}
      - {name: certain, data_type: double, description: "Long-term migrants seen at a prefecture later."}
      - {name: uncertain, data_type: double, description: "Not seen later, but whose permit runs later."}
      - *masked

  - name: survey_responses
    description: Foreigners in scope by their answers on previous residence and arrival year (the paper's table 1).
    data_tests:
      - key: {arguments: {columns: [question_years, previous_residence, arrival_answer]}}
    columns:
      - {name: question_years, data_type: integer, description: "Years from the reference date to the survey: 5 or 1."}
      - {name: previous_residence, data_type: varchar, description: "`abroad` or in the country, on the day that the question asks about."}
      - {name: arrival_answer, data_type: varchar, description: "`before_reference_date`, `since_reference_date`, `missing` or `impossible`."}
      - {name: is_kept, data_type: boolean, description: "False where the year is redrawn."}
      - {name: persons, data_type: double, description: "Weights, summed over the surveys."}
      - {name: share, data_type: double, description: "Share of the surveys that asked this question; null if their total is hidden."}
      - *masked

  - name: immigration_exclusions
    description: Every permit, survey and count record, by the first reason for which it is left out of tables A and E.
    data_tests:
      - key: {arguments: {columns: [input_table, reason]}}
    columns:
      - {name: input_table, data_type: varchar, description: "`permits`, `survey` or `arrival_counts`."}
      - {name: reason, data_type: varchar, description: "Why they are left out, or `used`."}
      - {name: persons, data_type: double, description: "Stays, or summed weights."}
      - {name: records, data_type: bigint, description: "Input rows; null for survey rows after imputation, which may be split."}
      - *masked
      - {name: reason_in_words, data_type: varchar, description: "The reason in the language of the build. Filter on `reason`, which stays English."}

  - name: immigration_flows
    description: >
      Long-term immigrants by year of arrival. Filter on one model, tau and stratum. The intervals of
      `published` ignore survey noise and the doubt on tau; those of `robust` include both.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum, arrival_year], nullable: [tau]}}
      - sound_numbers: {arguments: {nullable: [tau]}}
    columns:
      - &model {name: model, data_type: varchar, description: "`published` (the paper's) or `robust`."}
      - &tau {name: tau, data_type: double, description: "Share of a cohort that ever gets a permit; null for `robust`."}
      - &stratum {name: stratum, data_type: varchar, description: "`all`, `dimension=value`, or `dimension=pooled` for a dimension's strata together."}
      - *arrival
      - &mean {name: mean, data_type: double, description: "Posterior mean."}
      - &sd {name: sd, data_type: double, description: "Posterior standard deviation."}
      - &lower {name: lower_95, data_type: double, description: "Lower end of the 95 % interval."}
      - &upper {name: upper_95, data_type: double, description: "Upper end of the 95 % interval."}
      - {name: is_before_observation, data_type: boolean, description: "True for a cohort older than the data, seen only at late durations."}

  - name: immigration_rates
    description: Shares of a cohort that get a first permit (alpha) or are counted (theta) at each duration, before any break.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum, rate, duration], nullable: [tau]}}
      - holds: {arguments: {condition: "0 <= lower_95 and lower_95 <= upper_95 and upper_95 <= 1"}}
    columns:
      - *model
      - *tau
      - *stratum
      - {name: rate, data_type: varchar, description: "`permit` (alpha) or `census` (theta)."}
      - &duration {name: duration, data_type: integer, description: "The paper's i: 1 is the year of arrival for permits, and the next January for the census."}
      - *mean
      - *sd
      - *lower
      - *upper

  - name: immigration_hazards
    description: >
      Share of those counted at one duration who are no longer counted at the next, through departure, death
      or naturalisation. It is negative where the census finds more of them later.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum, duration], nullable: [tau]}}
    columns: [*model, *tau, *stratum, *duration, *mean, *sd, *lower, *upper]

  - name: immigration_parameters
    description: The other parameters of model `robust`, which are tau, the noise of each source and any breaks.
    data_tests:
      - key: {arguments: {columns: [stratum, parameter]}}
    columns:
      - *stratum
      - {name: parameter, data_type: varchar, description: "`tau`; a source's `_sampling_noise` or `_misfit`; a `_break` factor."}
      - *mean
      - *sd
      - *lower
      - *upper

  - name: immigration_draws
    description: 200 joint posterior draws of each fit, for intervals on sums and ratios. Compute within a draw, then summarise.
    data_tests:
      - key:
          arguments:
            columns: [model, tau, stratum, draw, parameter, arrival_year, duration]
            nullable: [tau, arrival_year, duration]
    columns:
      - *model
      - *tau
      - *stratum
      - {name: draw, data_type: integer, description: "Number of the draw."}
      - {name: parameter, data_type: varchar, description: "`flow`, by arrival_year; `permit_rate` or `census_rate`, by duration."}
      - *arrival
      - *duration
      - {name: value, data_type: double, description: "The value drawn."}

  - name: immigration_cells
    description: Tables A and E, observed against predicted.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum, source, arrival_year, duration], nullable: [tau]}}
    columns:
      - *model
      - *tau
      - *stratum
      - &source {name: source, data_type: varchar, description: "`permit` (table A) or `census` (table E)."}
      - *arrival
      - *duration
      - {name: observed_year, data_type: integer, description: "Year of the first permit, or of the survey."}
      - {name: predicted, data_type: double, description: "Posterior mean of the expected count; null if masked."}
      - {name: observed, data_type: double, description: "The count."}
      - {name: residual, data_type: double, description: "Observed minus predicted, in the model's standard deviations."}
      - *masked

  - name: immigration_diagnostics
    description: One row for each fit, and for each stratum skipped. A fit that does not converge fails the build.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum], nullable: [model, tau]}}
      - holds:
          name: every_fit_converged
          arguments: {condition: "status = 'skipped' or (r_hat <= 1.01 and effective_draws >= 400 and divergences = 0)"}
    columns:
      - *model
      - *tau
      - *stratum
      - {name: status, data_type: varchar, description: "`converged` or `skipped`."}
      - {name: skipped_because, data_type: varchar, description: "Why the stratum was not fitted."}
      - {name: r_hat, data_type: double, description: "Largest rank-normalised R-hat over the parameters."}
      - {name: effective_draws, data_type: double, description: "Smallest bulk effective sample size."}
      - {name: divergences, data_type: integer, description: "Divergent transitions."}
      - {name: draws, data_type: integer, description: "Draws over the four chains."}
      - {name: attempts, data_type: integer, description: "Runs needed, each longer than the last."}
      - {name: dispersion, data_type: double, description: "Mean squared residual; about 1 or less if the model's noise is enough. Rounded if a cell is masked."}

  - name: immigration_ratio_checks
    description: Whether ratios of successive counts are stable across cohorts, as the model assumes (the paper's figure II).
    data_tests:
      - key: {arguments: {columns: [source, duration, arrival_year]}}
    columns:
      - *source
      - *duration
      - *arrival
      - {name: mean_ratio, data_type: double, description: "Mean of the ratios over the cohorts that are not masked."}
      - {name: ratio, data_type: double, description: "The cohort's count at the next duration, over its count at this one."}
      - {name: deviation, data_type: double, description: "ratio / mean_ratio − 1."}
      - *masked

  - name: immigration_nonresponse
    description: >
      Non-response against the first-year census rate by nationality, and two refits that date anew those who answered
      neither question (the paper's box 4). Model `published`, at the first tau. The refits are null if there is nobody
      to date, or if the counts come from arrival_counts.
    data_tests:
      - key: {arguments: {columns: [stratum]}}
    columns:
      - *stratum
      - *tau
      - {name: share_without_year, data_type: double, description: "Share who gave no arrival year; null if it would give away a few respondents."}
      - {name: share_without_either, data_type: double, description: "Share who gave no previous residence either."}
      - &first {name: first_census_rate, data_type: double, description: "Theta at duration 1."}
      - {name: mean_flow, data_type: double, description: "Mean yearly flow over the observed years."}
      - {name: first_census_rate_if_just_arrived, data_type: double, description: "The same rate if they had all arrived in the year before the survey."}
      - {name: mean_flow_if_just_arrived, data_type: double, description: "The same flow in that case."}
      - {name: first_census_rate_if_reimputed, data_type: double, description: "The same rate if they had arrived like those of their sex, age and nationality who answered."}
      - {name: mean_flow_if_reimputed, data_type: double, description: "The same flow in that case."}

  - name: immigration_stock_undercount
    description: >
      Share of the true stock that the census misses, if its coverage rises evenly from the first-year rate to 1 in
      the fifth year (the paper's box 5). From arrival_counts, the stock is only that of the cohorts given.
    data_tests:
      - key: {arguments: {columns: [model, tau, stratum], nullable: [tau]}}
    columns:
      - *model
      - *tau
      - *stratum
      - *first
      - {name: recent_share, data_type: double, description: "Share of the counted stock that arrived in the last four years."}
      - {name: undercount, data_type: double, description: "Missed people, over the true stock."}
      - *lower
      - *upper
