# Assumptions on the permits and surveys
permit_years: >-
  The permit extract is taken to be complete from {{ first }} to {{ last }}. The last year is left out of the fit.
permit_years_incomplete: >-
  First permits of {{ years | listing }} are under half the usual number. If the extract lacks these years, set
  permit_years.
permit_years_left_out: >-
  First permits of {{ years | listing }} are left out, as stray dates or part of an unfinished year.
  immigration_exclusions counts them. If the extract covers these years in full, set permit_years.
stale_entry_dates: >-
  Some later stays repeat the entry date of an earlier one. They date from their first application instead.
permit_before_entry: Some permits start in the year before entry. They count as obtained in the year of arrival.
arrival_years_imputed: >-
  {{ drawn | percent(1) }} of arrival years were drawn by hot-deck, that is, copied from a similar respondent;
  {{ widened | percent(1) }} from a wider class than sex, age and nationality.
ready_made_counts: Where arrival_counts gives a dimension and source, it is used instead of the records.

# Assumptions on the fit
short_durations: Permits are observed for {{ durations }} years from arrival, not 11. Tau is the share with one by then.
strata_skipped: >-
  Not fitted ({{ say(reason) }}): {{ strata | listing }}. A dimension with such a stratum has no pooled flows.
poor_fit: >-
  Counts stray {{ times | number(1) }} times further from model published than it allows, so its intervals are too
  narrow. Prefer those of model robust.
pooled_flows_differ: >-
  The flows of {{ stratum }} are {{ gap | percent(1, signed=true) }} from those of the whole. Flat priors inflate small
  strata, and skipped ones are lacking.

# Why a stratum is not fitted
stratum_without_permits: no permit counts
stratum_without_census: no census counts of the year after arrival
stratum_without_shared_cohort: no cohort is seen by both sources
stratum_lacks_durations: permits are not observed at every duration
stratum_too_thin: "too thin: under 20 permits a year, or 20 people a survey"

# What an empty mart needs
needs_permits: permits
needs_migrant_survey: survey (with born_abroad, nationality and arrival_year)
needs_permits_or_survey: permits or {{ say('needs_migrant_survey') }}
needs_counts_or_permits: arrival_counts, or permits
needs_counts_or_survey: arrival_counts, or {{ say('needs_migrant_survey') }}
needs_counts_or_records: arrival_counts, or permits and {{ say('needs_migrant_survey') }}
needs_more_counts: enough counts from both sources (see immigration_diagnostics)
