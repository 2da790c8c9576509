marts:
  permit_categories:
    key: category, is_long_term, permit_year
    columns: {permit_year: integer, category: varchar, is_long_term: boolean, persons: double, is_masked: boolean}
  permit_durations:
    key: category, first_permit_length
    columns: {category: varchar, first_permit_length: varchar, persons: double, share: double, is_masked: boolean}
  permit_long_term_migrants:
    key: dated_by, year
    columns: {dated_by: varchar, year: integer, persons: double, is_masked: boolean}
  immigration_stocks:
    key: arrival_year, year
    columns: {arrival_year: integer, year: integer, counted_in_census: double, certain: double, uncertain: double, is_masked: boolean}
  survey_responses:
    key: arrival_answer, previous_residence, question_years
    columns: {question_years: integer, previous_residence: varchar, arrival_answer: varchar, is_kept: boolean, persons: double,
      share: double}
  immigration_exclusions:
    key: input_table, reason
    columns: {input_table: varchar, reason: varchar, persons: double, records: bigint, is_masked: boolean}
  immigration_flows:
    key: arrival_year, model, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, arrival_year: integer, mean: double, sd: double, lower_95: double,
      upper_95: double, is_before_observation: boolean}
  immigration_rates:
    key: duration, model, rate, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, rate: varchar, duration: integer, mean: double, sd: double,
      lower_95: double, upper_95: double}
  immigration_hazards:
    key: duration, model, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, duration: integer, mean: double, sd: double, lower_95: double,
      upper_95: double}
  immigration_parameters:
    key: parameter, stratum
    columns: {stratum: varchar, parameter: varchar, mean: double, sd: double, lower_95: double, upper_95: double}
  immigration_draws:
    key: arrival_year, draw, duration, model, parameter, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, draw: integer, parameter: varchar, arrival_year: integer,
      duration: integer, value: double}
  immigration_cells:
    key: arrival_year, duration, model, source, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, source: varchar, arrival_year: integer, duration: integer,
      observed_year: integer, predicted: double, observed: double, residual: double, is_masked: boolean}
  immigration_diagnostics:
    key: model, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, status: varchar, skipped_because: varchar, r_hat: double,
      effective_draws: double, divergences: integer, draws: integer, attempts: integer, dispersion: double}
  immigration_ratio_checks:
    key: arrival_year, duration, source
    columns: {source: varchar, duration: integer, arrival_year: integer, mean_ratio: double, ratio: double, deviation: double,
      is_masked: boolean}
  immigration_nonresponse:
    key: stratum
    columns: {stratum: varchar, tau: double, share_without_year: double, share_without_either: double, first_census_rate: double,
      mean_flow: double, first_census_rate_if_just_arrived: double, mean_flow_if_just_arrived: double}
  immigration_stock_undercount:
    key: model, stratum, tau
    columns: {model: varchar, tau: double, stratum: varchar, first_census_rate: double, recent_share: double, undercount: double,
      lower_95: double, upper_95: double}
  panel_mobility:
    key: origin_group, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, persons: double, stayed: double, moved: double,
      died: double, emigrated: double, emigrated_durably: double, departure_low: double, departure_high: double, retrospective_rate: double,
      is_masked: boolean, attrition: double, persons_at_both: double, population: double, population_emigrated: double}
  panel_mobility_by_sex:
    key: origin_group, sex, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, sex: varchar, persons: double, stayed: double,
      moved: double, died: double, emigrated: double, emigrated_durably: double, departure_low: double, departure_high: double,
      retrospective_rate: double, is_masked: boolean}
  panel_mobility_by_age:
    key: age_reached, origin_group, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, age_reached: integer, persons: double, stayed: double,
      moved: double, died: double, emigrated: double, emigrated_durably: double, departure_low: double, departure_high: double,
      retrospective_rate: double, is_masked: boolean, departure_low_lower_95: double, departure_low_upper_95: double,
      departure_low_smoothed: double, departure_high_lower_95: double, departure_high_upper_95: double, departure_high_smoothed: double,
      emigrated_lower_95: double, emigrated_upper_95: double, emigrated_smoothed: double, emigrated_durably_smoothed: double}
  panel_mobility_standardised:
    key: arrival_period, origin, origin_group, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, origin: varchar, arrival_period: varchar,
      persons: double, departure_low: double, emigrated: double, standard_covered: double, is_masked: boolean}
  panel_sensitivity:
    key: origin_group, start_year, variant
    columns: {start_year: integer, end_year: integer, origin_group: varchar, variant: varchar, emigrated: double, departure_low: double,
      departure_high: double, is_masked: boolean}
  panel_declared_moves:
    key: declared, origin_group, outcome, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, outcome: varchar, declared: varchar, persons: double,
      share: double, is_masked: boolean}
  panel_exclusions:
    key: reason
    columns: {reason: varchar, rule: varchar, is_fault: boolean, persons: double, is_masked: boolean}
  panel_annual_rates:
    key: origin_group, start_year
    columns: {start_year: integer, end_year: integer, origin_group: varchar, retrospective_rate: double, annual_rate: double,
      census_annual_rate: double, census_source: varchar, parameters: varchar, is_masked: boolean}
  migration_rates:
    key: age, end_on, level, sex, start_on, zone
    columns: {level: varchar, start_on: date, end_on: date, zone: varchar, sex: varchar, age: integer, age_to: integer,
      is_sum: boolean, migrant_share: double, annual_rate: double, one_year_share: double, five_year_share: double, parameters: varchar,
      missing_because: varchar}
  published_migration_rates:
    key: level, start_on
    columns: {level: varchar, start_on: date, end_on: date, annual_rate: double, c: double, k: double, migrant_share: double,
      missing_because: varchar}
  migration_question_ratios:
    key: level, parameters
    columns: {level: varchar, parameters: varchar, c: double, k: double, five_to_one_year: double}
  migration_parameters:
    key: level, parameter
    columns: {level: varchar, parameter: varchar, estimate: double, lower_95: double, upper_95: double, missing_because: varchar}
  zone_migration_rates:
    key: zone
    columns: {zone: varchar, year: integer, span_years: integer, departure_share: double, arrival_share: double, departure_rate: double,
      arrival_rate: double, parameters: varchar}
  projected_population:
    key: age, scenario, sex, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, sex: varchar, age: integer, persons: double, persons_uncalibrated: double}
  projected_components:
    key: scenario, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, population_start: double, births: double, deaths: double,
      arrivals: double, departures: double, immigrants: double, emigrants: double, child_residual: double, adjustment: double,
      population_end: double}
  projected_flows:
    key: destination, origin, scenario, year
    columns: {scenario: varchar, origin: varchar, destination: varchar, year: integer, persons: double}
  projected_summary:
    key: scenario, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, persons: double, annual_growth: double, growth_since_base: double,
      mean_age: double, aged_0_19: double, aged_20_64: double, aged_65_plus: double, aged_80_plus: double, dependency_ratio: double,
      old_age_dependency_ratio: double}
  emigration_quotients:
    key: age, destination, origin, sex
    columns: {origin: varchar, destination: varchar, span_years: integer, sex: varchar, age: integer, movers: double,
      at_risk: double, quotient: double}
  projected_indicators:
    key: scenario, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, total_fertility_rate: double, life_expectancy_female: double,
      life_expectancy_male: double}
  scenario_comparison:
    key: scenario, year, zone
    columns: {scenario: varchar, reference_scenario: varchar, zone: varchar, year: integer, persons: double, difference: double,
      relative_difference: double, mean_age_difference: double, dependency_ratio_difference: double}
  projected_groups:
    key: age_group, measure, scenario, sex, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, measure: varchar, sex: varchar, age_group: varchar, persons: double}
  projected_intervals:
    key: age_group, scenario, year, zone
    columns: {scenario: varchar, zone: varchar, year: integer, age_group: varchar, median: double, lower_80: double, upper_80: double,
      lower_95: double, upper_95: double}
  projected_parts:
    key: departement, scenario, year, zone
    columns: {scenario: varchar, zone: varchar, departement: varchar, year: integer, persons: double, departement_persons: double}
  zoning_effect:
    key: code, level, year
    columns: {scenario: varchar, level: varchar, code: varchar, year: integer, persons_grouped: double, persons_detailed: double,
      gap: double}
  backtest:
    key: base_year, year, zone
    columns: {base_year: integer, zone: varchar, year: integer, horizon: integer, scenario: varchar, observed: double,
      projected: double, lower_80: double, upper_80: double, lower_95: double, upper_95: double, linear_trend: double,
      fixed_shares: double, error: double}
  backtest_summary:
    key: base_year, horizon, is_overseas
    columns: {base_year: integer, horizon: integer, is_overseas: boolean, zones: integer, median_error: double, median_error_linear_trend: double,
      median_error_fixed_shares: double, coverage_80: double, coverage_95: double}
  backtest_hindsight:
    key: base_year, effect, input_table
    columns: {base_year: integer, input_table: varchar, effect: varchar, first_year: integer, last_year: integer}
  age_pyramid:
    key: age, method, sex, year, zone
    columns: {zone: varchar, year: integer, method: varchar, sex: varchar, birth_year: integer, age: integer, persons: double,
      persons_unscaled: double, scaling_coefficient: double, surveys: integer, is_open_age: boolean}
  age_pyramid_gaps:
    key: age, sex, year, zone
    columns: {zone: varchar, year: integer, sex: varchar, age: integer, persons: double, gap: double, relative_gap: double,
      smoothing: double, deaths: double, migration: double, scaling: double}
  pooled_weight_distortion:
    key: age, sex, survey_year, zone
    columns: {zone: varchar, survey_year: integer, sex: varchar, birth_year: integer, age: integer, annual_share: double,
      pooled_share: double, distortion: double}
  age_pyramid_by_status:
    key: age, dimension, sex, status, year, zone
    columns: {zone: varchar, year: integer, dimension: varchar, status: varchar, sex: varchar, age: integer, share: double,
      persons: double, method: varchar}
  life_tables:
    key: age_reached, sex, source, year, zone
    columns: {zone: varchar, year: integer, source: varchar, sex: varchar, age_reached: integer, deaths: double, at_risk: double,
      quotient: double, survivors: double, life_expectancy: double, is_borrowed: boolean, is_modelled: boolean}
  fertility_by_age:
    key: age_reached, source, year, zone
    columns: {zone: varchar, year: integer, source: varchar, age_reached: integer, births: double, women: double, rate: double,
      is_modelled: boolean}
  demographic_indicators:
    key: source, year, zone
    columns: {zone: varchar, year: integer, source: varchar, life_expectancy_female: double, life_expectancy_male: double,
      total_fertility_rate: double, mean_age_at_childbirth: double, life_expectancy_at_60_female: double, life_expectancy_at_60_male: double,
      is_modelled: boolean}
  apparent_net_migration:
    key: age_reached, sex, source, year, zone
    columns: {zone: varchar, year: integer, source: varchar, sex: varchar, birth_year: integer, age_reached: integer,
      persons_start: double, deaths: double, persons_end: double, net_migration: double, territory_changes: boolean, is_modelled: boolean}
  population_balance:
    key: source, year, zone
    columns: {zone: varchar, year: integer, source: varchar, population_start: double, births: double, deaths: double,
      net_migration: double, adjustment: double, population_end: double, apparent_net_migration: double, territory_changes: boolean}
  zones:
    key: zone
    columns: {zone: varchar, zone_name: varchar, region: varchar, region_name: varchar, is_overseas: boolean, is_national: boolean,
      is_synthetic: boolean}
  build_status:
    key: mart
    columns: {subject: varchar, mart: varchar, status: varchar, needs: varchar, is_synthetic: boolean}
  build_info:
    key: format_version
    columns: {format_version: integer, package_version: varchar, settings: varchar, is_synthetic: boolean}
  data_sources:
    key: file, input_table
    columns: {file: varchar, input_table: varchar, format: varchar, sha256: varchar, rows: bigint, rows_used: bigint,
      is_synthetic: boolean}
  assumptions:
    key: assumption, scope, subject
    columns: {subject: varchar, assumption: varchar, scope: varchar, severity: varchar, description: varchar}
input_tables:
  population:
    columns: {zone: String, year: Int32, sex: String, age: Int32, age_to: Int32, persons: Float64, territory: String}
    required: [zone, year, sex, age, persons]
  deaths:
    columns: {zone: String, year: Int32, sex: String, birth_year: Int32, age_reached: Int32, completed_age: Int32, age_to: Int32,
      deaths: Float64, territory: String}
    required: [zone, year, sex, deaths]
  births:
    columns: {zone: String, year: Int32, mother_age: Int32, age_to: Int32, sex: String, births: Float64, territory: String}
    required: [zone, year, births]
  moves:
    columns: {origin: String, destination: String, year: Int32, span_years: Int32, sex: String, age: Int32, age_to: Int32,
      persons: Float64}
    required: [origin, destination, year, span_years, persons]
  move_totals:
    columns: {zone: String, year: Int32, span_years: Int32, sex: String, age: Int32, age_to: Int32, departures: Float64,
      arrivals: Float64}
    required: [zone, year, span_years, age, departures, arrivals]
  national_projection:
    columns: {scenario: String, zone: String, year: Int32, measure: String, sex: String, age: Int32, value: Float64, start_year: Int32,
      territory: String}
    required: [scenario, zone, year, measure, age, value]
  zones:
    columns: {zone: String, zone_name: String, region: String, region_name: String}
    required: [zone, zone_name]
  zoning:
    columns: {code: String, zone: String, zone_name: String}
    required: [code, zone]
  rates:
    columns: {measure: String, zone: String, year: Int32, sex: String, age: Int32, age_to: Int32, rate: Float64, persons: Float64}
    required: [measure, zone, year, sex, age, rate]
  survey:
    columns: {zone: String, survey_year: Int32, sex: String, birth_year: Int32, weight: Float64, born_abroad: Boolean,
      nationality: String, arrival_year: Int32, previous_residence: String, previous_residence_imputed: Boolean, in_household: Boolean,
      marital_status: String, pooled_weight: Float64, census_year: Int32}
    required: [zone, survey_year, sex, birth_year, weight]
  legal_population:
    columns: {zone: String, year: Int32, persons: Float64}
    required: [zone, year, persons]
  net_migration:
    columns: {zone: String, year: Int32, sex: String, birth_year: Int32, persons: Float64}
    required: [zone, year, sex, birth_year, persons]
  permits:
    columns: {person_id: String, document: String, motive: String, entered_on: Date, filed_on: Date, valid_from: Date,
      valid_to: Date, birth_year: Int32, sex: String, nationality: String, born_abroad: Boolean, zone: String}
    required: [person_id, document, motive, entered_on, filed_on, valid_from, valid_to, birth_year, sex, nationality,
      born_abroad, zone]
  arrival_counts:
    columns: {stratum: String, source: String, arrival_year: Int32, observed_year: Int32, persons: Float64}
    required: [source, arrival_year, observed_year, persons]
  panel_persons:
    columns: {person_id: String, born_on: Date, sex: String, birth_country: String, french_at_birth: Boolean, died_on: Date}
    required: [person_id, born_on, sex, birth_country, french_at_birth]
  panel_censuses:
    columns: {person_id: String, census_year: Int32, commune: String, declared_previous_commune: String}
    required: [person_id, census_year, commune]
  migrant_counts:
    columns: {level: String, start_on: Date, end_on: Date, zone: String, sex: String, age: Int32, age_to: Int32, migrants: Float64,
      population: Float64}
    required: [level, start_on, end_on, migrants, population]
  move_histories:
    columns: {person_id: String, moved_on: Date, previous_commune: String, commune: String, observed_until: Date}
    required: [person_id, moved_on, previous_commune, commune, observed_until]
  commune_changes:
    columns: {changed_on: Date, commune_before: String, commune_after: String}
    required: [changed_on, commune_before, commune_after]
  communes:
    columns: {commune: String, commune_name: String, departement: String}
    required: [commune, commune_name]
settings:
  decimal_mark: {type: String, default: auto}
  seed: {type: Int32, default: 1}
  min_cell_count: {type: Int32, default: 5}
  threads: {type: Int32, default: null}
  memory_limit: {type: String, default: null}
  min_surveys: {type: Int32, default: 4}
  correct_for_migration: {type: Boolean, default: true}
  base_year: {type: Int32, default: null}
  horizon: {type: Int32, default: 2070}
  constant_net_migration: {type: Float64, default: 0.0}
  standard_scenarios: {type: Boolean, default: false}
  scenarios: {type: String, default: '[]'}
  shrinkage: {type: Float64, default: 0.0}
  migration_correction: {type: Boolean, default: false}
  migration_correction_years: {type: Int32, default: 8}
  migration_correction_weight: {type: Float64, default: 1.0}
  migration_correction_half_life: {type: Float64, default: 10.0}
  trajectories: {type: Int32, default: 200}
  posterior_immigration: {type: Boolean, default: false}
  backtest_years:
    type: List(Int32)
    default: []
  tau:
    type: List(Float64)
    default: [1.0, 0.8]
  tau_range:
    type: List(Float64)
    default: [0.8, 1.0]
  permit_break_year: {type: Int32, default: null}
  census_break_year: {type: Int32, default: null}
  flow_bounds: {type: List(Float64), default: null}
  immigration_strata:
    type: List(String)
    default: [continent, sex, age, nationality]
  main_nationalities: {type: Int32, default: 15}
  youngest_age_at_entry: {type: Int32, default: 19}
  permit_years: {type: List(Int32), default: null}
  one_year_question_from: {type: Int32, default: 2011}
  largest_person_weight: {type: Float64, default: 100.0}
  excluded_nationalities:
    type: List(String)
    default: [FR, FX, AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, GB, GR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE,
      SI, SK, IS, LI, 'NO', CH]
  census_days:
    type: List(Date)
    default: [1968-03-01, 1975-02-20, 1982-03-04, 1990-03-05, 1999-03-08]
  panel_birthdays:
    type: List(String)
    default: [10-01, 10-04]
  panel_born_from: {type: Int32, default: 1891}
  panel_ages:
    type: List(Int32)
    default: [1, 77]
  native_country: {type: String, default: FX}
  panel_origins:
    type: 'List(Struct({''name'': String, ''countries'': List(String)}))'
    default:
    - name: southern_europe
      countries: [ES, IT, PT]
    - name: north_africa
      countries: [DZ, MA, TN]
  sampling_fraction: {type: Float64, default: null}
  smoothing_bandwidth: {type: Float64, default: 2.0}
  native_omission: {type: Float64, default: 0.02}
  immigrant_omission: {type: Float64, default: 0.04}
  linkage_failure: {type: Float64, default: 0.01}
  migration_parameters: {type: String, default: published}
  zone_level: {type: String, default: departement}
commands:
  cohorte:
    options:
      --version: {type: bool, repeats: false, default: 'False'}
    positional: []
    required: []
  build:
    options:
      --data: {type: Path, repeats: true, default: null}
      --set: {type: str, repeats: true, default: null}
      --out: {type: Path, repeats: false, default: warehouse}
    positional: []
    required: []
  check:
    options:
      --data: {type: Path, repeats: true, default: null}
      --set: {type: str, repeats: true, default: null}
    positional: []
    required: [--data]
  query:
    options:
      sql: {type: str, repeats: false, default: null}
      --out: {type: Path, repeats: false, default: warehouse}
      --csv: {type: bool, repeats: false, default: 'False'}
    positional: [sql]
    required: [sql]
  export:
    options:
      marts: {type: str, repeats: true, default: null}
      --format:
        choices: [parquet, csv, xlsx]
        repeats: false
        default: parquet
      --to: {type: Path, repeats: false, default: null}
      --out: {type: Path, repeats: false, default: warehouse}
    positional: [marts]
    required: []
  demo:
    options:
      folder: {type: Path, repeats: false, default: null}
    positional: [folder]
    required: [folder]
python:
  cohorte.build.build:
    positional: [data, overrides, out, progress]
    required: [data, overrides, out, progress]
  cohorte.build.check:
    positional: [data, overrides, progress]
    required: [data, overrides, progress]
  cohorte.cli.main:
    positional: []
    required: []
  cohorte.demo.write_demo:
    positional: [folder]
    required: [folder]
  cohorte.errors.BuildError:
    positional: [args]
    required: []
  cohorte.errors.InputError:
    positional: [problems]
    required: []
  cohorte.export.export:
    positional: [out, marts, file_format, folder]
    required: [out, marts, file_format, folder]
  cohorte.graph.attach_inputs:
    positional: [invocation, session]
    required: [invocation, session]
  cohorte.graph.attach_tables:
    positional: [session, schema, parts]
    required: [session, schema, parts]
  cohorte.graph.prepare_inputs:
    positional: [data, settings, work, progress]
    required: [data, settings, work]
  cohorte.graph.settings_row:
    positional: [invocation]
    required: [invocation]
  cohorte.graph.work_folder:
    positional: [session]
    required: [session]
  cohorte.immigration.FitSettings:
    positional: [seed, tau, tau_range, permit_break_year, census_break_year, flow_bounds]
    required: []
  cohorte.immigration.fit_or_reuse:
    positional: [cells, settings, cache]
    required: [cells, settings, cache]
  cohorte.inputs.tables.PLACE: {type: Schema}
  cohorte.inputs.tables.TABLES: {type: dict}
  cohorte.inputs.tables.Column:
    positional: [name, kind, other_names, required, may_be_blank]
    required: [name, kind]
  cohorte.inputs.tables.Table:
    positional: [name, columns, key, other_names, ages, unit, one_of, rules, refused_headers, defaults, confidential,
      may_be_open, has_margins, needs_name]
    required: [name, columns, key]
  cohorte.projection.ProjectionTables:
    positional: [settings, frame, bases, zones, population, history, past_population, mortality, fertility, child_ratios,
      quotients, unobserved_arrivals, abroad, scenarios, national, coverage, national_history, immigration_draws]
    required: [settings, frame, bases, zones, population, history, past_population, mortality, fertility, child_ratios,
      quotients, unobserved_arrivals, abroad, scenarios, national, coverage, national_history, immigration_draws]
  cohorte.projection.run_projection:
    positional: [tables]
    required: [tables]
  cohorte.query.print_query:
    positional: [sql, out, as_csv]
    required: [sql, out, as_csv]
  cohorte.report.render_report:
    positional: [db]
    required: [db]
  cohorte.settings.resolve_settings:
    positional: [data, overrides]
    required: [data, overrides]
  cohorte.warehouse.open_warehouse:
    positional: [out]
    required: [out]
