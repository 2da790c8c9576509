# Problems
death_year_lost: >-
  {{ file }}: the deaths of {{ year }} are missing, for one sex or both, in zone {{ zones | listing }}. The corrected
  pyramid needs them, and a missing year is not zero deaths. Add that year, with 0 if nobody died.
one_sex_of_births: >-
  {{ file }}: births are given for one sex only in {{ years | listing }}, for zone {{ zones | listing }}.
  sex is the child's: add the other, or leave it blank.

# Assumptions on the pyramids
unscaled: >-
  No legal population is given for {{ zones | listing }} in {{ years | listing }}, so those pyramids are not scaled.
scaling_unlikely: >-
  The surveys of {{ zones | listing }} are over 10 % from the legal population. Check that they are whole, with annual
  weights.
surveys_uneven: >-
  In {{ zones | listing }}, the survey of {{ years | listing }} is over 20 % from the mean of its neighbours.
  Check that it is whole.
fewer_surveys: The pyramids of {{ years | listing }} rest on fewer than five surveys.
too_few_surveys: >-
  No year has enough surveys round it (setting min_surveys), so only `single_survey` is computed from them.
deaths_missing: >-
  The deaths of {{ missing_years | listing }} are missing for {{ zones | listing }}, and are not taken as zero: there is
  no `death_corrected` pyramid for {{ years | listing }}.
public_files: >-
  Public census files give only `by_age`. Their pooled weights distort each survey's generations, so they cannot give
  the corrected pyramid: that needs the annual weights.
local_correction: >-
  Below national level, migration and sampling error can outweigh the correction for deaths: `death_corrected` need not
  be nearer the truth than `by_age`.
migration_corrected: "`death_corrected` is also corrected for the net migration given."
migration_missing: net_migration lacks {{ years | listing }} for {{ zones | listing }}, and is taken as zero there.
negative_clipped: "{{ count }} corrected counts were negative, by {{ persons | number }} people in all, and are set to 0."
surveys_of_foreigners: The surveys of {{ years | listing }} hold only people from abroad, and give no pyramid.
one_sex: The surveys of {{ zones | listing }} have one sex only, and so have their pyramids.
national_survey_incomplete: >-
  The survey of {{ years | listing }} lacks some zones, so it is not used for {{ zones | listing }}.

# Assumptions on the indicators
indicators_modelled: >-
  The indicators of {{ zones | listing }} rest on age groups split with national or standard profiles.
quotients_replaced: >-
  {{ borrowed }} death quotients are national or standard ones, as too few people are of that age to measure them;
  {{ capped }} are capped at 1.
territory_changes: >-
  The series of {{ zone }} do not cover one same territory in {{ years | listing }}. The difference is not migration,
  and is left out of net migration.
indicators_withheld: >-
  Some indicators of {{ zones | listing }} are null in {{ years | listing }}: their population or deaths lack too many
  ages, or nobody died.
deaths_of_one_sex: >-
  {{ zones | listing }} have deaths of one sex only in {{ years | listing }}. Where these are under ten, the other sex
  is taken to have none; otherwise the year is not used.

# What an empty mart needs
needs_whole_survey: survey (of the whole population)
needs_annual_surveys: annual surveys, and deaths between them
needs_survey_statuses: several surveys with in_household or marital_status
needs_both_weights: survey with weight and pooled_weight
needs_deaths: deaths, with population or survey for the same zones and years
needs_births: births, with population or survey for the same zones and years
needs_births_or_deaths: births or deaths, with population or survey for the same zones and years
needs_deaths_between_years: deaths, with population or survey for two years in a row
needs_events_between_years: births and deaths, with population or survey for two years in a row
pyramid_masked: >-
  Ages with too few respondents are masked in age_pyramid for {{ zones | listing }}, so sums of its rows fall short.
