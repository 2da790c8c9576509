# The one home of what each input table and column means. docs/input_tables.md is generated from here.
sources:
  - name: cohorte_inputs
    schema: "{{ 'raw' if project_name == 'cohorte' else 'cohorte_raw' }}"
    description: >
      The input tables, validated and typed, once overlapping files are reconciled. The model raw_files creates them,
      empty where no file gives them.
    tables:
      - name: population
        description: The population of each zone on the reference date, by sex and age. Zones may be communes.
        columns:
          - &zone {name: zone, description: "The zone's code, or the country's for a national figure."}
          - {name: year, description: "The count is on 1 January of this year, or on the setting `reference_date`."}
          - &sex {name: sex, description: "`female` or `male`."}
          - &age {name: age, description: "Completed age, or the first age of a group."}
          - &age_to
            name: age_to
            description: The last age of a group, included. The highest age is open.
          - {name: persons, description: "Residents."}
          - &territory
            name: territory
            description: "For France only, what `FR` covers in that year: `whole`, `without_mayotte` or `metropolitan`."
          - &sheet {name: sheet, description: "The workbook's sheet that the row comes from, else null."}
          - &line {name: line, description: "The row's line in its file, for messages."}
          - &file {name: file, description: "The file that the row comes from, without its folder."}

      - name: deaths
        description: >
          Deaths by zone, year, sex and age. Give exactly one of birth_year, age_reached and completed_age:
          a bare `age` is refused as ambiguous.
        columns:
          - *zone
          - {name: year, description: "The year of death."}
          - *sex
          - &birth_year {name: birth_year, description: "The year of birth."}
          - {name: age_reached, description: "The year of death less the year of birth, or the first age of a group."}
          - {name: completed_age, description: "Age at the last birthday, or the first age of a group."}
          - *age_to
          - {name: deaths, description: "Deaths of the zone's residents."}
          - *territory
          - *sheet
          - *line
          - *file

      - name: births
        description: Live births by zone and year. A total without the mothers' ages is enough.
        columns:
          - *zone
          - {name: year, description: "The year of birth."}
          - {name: mother_age, description: "The age that the mother reaches in the year, or the first of a group."}
          - *age_to
          - {name: sex, description: "The child's: `female` or `male`. Blank for both."}
          - {name: births, description: "Births to the zone's residents."}
          - *territory
          - *sheet
          - *line
          - *file

      - name: moves
        description: >
          People by previous and current zone, as a census counts them. It must cover the whole country.
          A row whose origin is its destination counts those who stayed.
        columns:
          - {name: origin, description: "The zone of residence at the start of the span, or `abroad`."}
          - {name: destination, description: "The zone of residence at the census. Never `abroad`."}
          - &year_of_census {name: year, description: "The year of the census."}
          - &span {name: span_years, description: "How many years back the census asks about, such as 1 or 5."}
          - &any_sex {name: sex, description: "`female` or `male`. Blank for both."}
          - {name: age, description: "Completed age at the census, or the first age of a group. Blank for all ages."}
          - *age_to
          - {name: persons, description: "People, each counted once however often they moved."}
          - *sheet
          - *line
          - *file

      - name: move_totals
        description: >
          Each zone's departures and arrivals by age group, which give ages to `moves` where it has none.
          Only the groups' shares are used, so they may come from a neighbouring census.
        columns:
          - *zone
          - *year_of_census
          - *span
          - *any_sex
          - {name: age, description: "Completed age at the census, or the first age of a group."}
          - *age_to
          - {name: departures, description: "People who left for another zone of the country."}
          - {name: arrivals, description: "People who came from another zone of the country."}
          - *sheet
          - *line
          - *file

      - name: international_moves
        description: >
          Each zone's yearly exchanges with abroad, where a register or border counts give them. They replace the
          census's arrivals from abroad, and give scenario `constant` its net migration.
        columns:
          - *zone
          - {name: year, description: "The year of the move, from its reference date to the next."}
          - *any_sex
          - {name: age, description: "Completed age at the move, or the first age of a group. Blank for all ages."}
          - *age_to
          - {name: immigrants, description: "People who came from abroad to live in the zone."}
          - {name: emigrants, description: "People who left it to live abroad."}
          - *sheet
          - *line
          - *file

      - name: national_projection
        description: Projections of the whole country, with their assumptions. Each becomes a scenario.
        columns:
          - {name: scenario, description: "The projection's name. `constant` is reserved."}
          - {name: zone, description: "The country's code."}
          - {name: year, description: "The year of the population, or that during which the other measures apply."}
          - {name: measure, description: "`population`, `death_quotient`, `fertility_rate` or `net_migration`."}
          - {name: sex, description: "`female` or `male`. Blank only for `fertility_rate`."}
          - {name: age, description: "A single age: completed for `population`, else reached in the year."}
          - {name: value, description: "People, or a rate as a fraction. Only `net_migration` may be negative."}
          - name: start_year
            description: The year that the projection starts from, earlier ones being observed. Else its first year.
          - *territory
          - *sheet
          - *line
          - *file

      - name: zones
        description: The names and regions of zones. For France, those of the départements are built in.
        columns:
          - {name: zone, description: "The zone's code."}
          - &zone_name {name: zone_name, description: "The name shown in marts and in the report."}
          - {name: region, description: "The code of the larger area that holds the zone."}
          - {name: region_name, description: "That area's name."}
          - *sheet
          - *line
          - *file

      - name: zoning
        description: Groups the zones of the data, or communes, into the zones to project. One row for each member.
        columns:
          - {name: code, description: "The member's code."}
          - {name: zone, description: "The code that you give to its zone."}
          - *zone_name
          - *sheet
          - *line
          - *file

      - name: households
        description: >
          Households by their reference person, in a year whose population is known. A total without sex or age is enough.
        columns:
          - &any_level {name: zone, description: "A commune, a zone of the data or of the zoning, or the country."}
          - *year_of_census
          - {name: sex, description: "The reference person's: `female` or `male`. Blank for both."}
          - {name: age, description: "That person's completed age, or the first age of a group. Blank for all ages."}
          - *age_to
          - {name: households, description: "Private households."}
          - *sheet
          - *line
          - *file

      - name: dwellings
        description: >
          The housing stock, and the dwellings started. Give any of the four counts: several files may each give some
          for the same zone and year.
        columns:
          - *any_level
          - {name: year, description: "The year of the census for the stock, and the calendar year for `started`."}
          - {name: main, description: "Main residences, one for each household."}
          - {name: secondary, description: "Second homes and occasional dwellings."}
          - {name: vacant, description: "Vacant dwellings."}
          - {name: started, description: "Dwellings whose building began in the year."}
          - *sheet
          - *line
          - *file

      - name: official_zones
        description: >
          The communes of each official zone, one row for each commune, kind of zone and year. It changes nothing
          by itself: it is the list from which territories are picked.
        columns:
          - {name: commune, description: "The commune's code in that year. Paris, Lyon and Marseille are whole."}
          - {name: kind, description: "The zoning, such as `EPCI`, `ZE2020`, `AAV2020`, `BV2012`, `ARR`, `DEP` or `REG`."}
          - {name: zone, description: "The zone's code. Zones of different kinds may share one."}
          - {name: zone_name, description: "The zone's name."}
          - {name: year, description: "The communes and zones are those of 1 January of this year."}
          - *sheet
          - *line
          - *file

      - name: commune_populations
        description: >
          The total population of each commune, without sex or age. It adds no zone to a build. Paris, Lyon and
          Marseille are whole in some years and by arrondissement in others, never both.
        columns:
          - &commune_of_file {name: commune, description: "The commune's code at the date of the file, which may be after the year."}
          - {name: year, description: "The count is on 1 January of this year, or at its census."}
          - {name: persons, description: "Residents of both sexes and all ages."}
          - *sheet
          - *line
          - *file

      - name: commune_deaths
        description: The deaths of each commune, without sex or age. They do not replace `deaths`.
        columns:
          - *commune_of_file
          - {name: year, description: "The year of death."}
          - {name: deaths, description: "Deaths of the commune's residents."}
          - *sheet
          - *line
          - *file

      - name: outlines
        description: The outlines of places, usually from GeoJSON. Those of the build's zones are published for maps.
        columns:
          - {name: zone, description: "The place's code."}
          - {name: zone_name, description: "Its name, which tells it from another kind of place with the same code."}
          - {name: geometry, description: "A GeoJSON geometry as text, in longitude and latitude."}
          - *sheet
          - *line
          - *file

      - name: rates
        description: >
          Shares of the population by sex and age, which turn a projection into households, labour force and pupils.
          Rates between two years are interpolated.
        columns:
          - {name: measure, description: "`household_head`, `labour_force` or `pupil`."}
          - *zone
          - {name: year, description: "The year in which the rate holds, past or future."}
          - *sex
          - *age
          - name: age_to
            description: >
              The last age of a group, included. The highest age of `household_head` is open. Other rates end where
              you end them, unless that is at 65 or more with this left blank.
          - {name: rate, description: "The share, as a fraction."}
          - {name: persons, description: "The population behind the rate, which weights the rates of communes."}
          - *sheet
          - *line
          - *file

      - name: survey
        description: >
          Annual census surveys, for the pyramid and the immigration fit. One row for each person, or for each cell
          of summed weights. Confidential.
        columns:
          - *zone
          - {name: survey_year, description: "The year of the survey, which is dated 1 January."}
          - *sex
          - *birth_year
          - {name: weight, description: "The annual weight. Blank only on rows with a census_year."}
          - &born_abroad {name: born_abroad, description: "True if born outside the country."}
          - &nationality {name: nationality, description: "An ISO 3166 alpha-2 code."}
          - {name: arrival_year, description: "The declared year of arrival in the country. Blank if not answered."}
          - name: previous_residence
            description: >
              Where they lived one or five years before: `abroad`, or `france` (also written `home`) for the country
              itself, which a blank is taken for.
          - {name: previous_residence_imputed, description: "True if the producer filled in previous_residence."}
          - {name: in_household, description: "True in a private household, false in an institution."}
          - {name: marital_status, description: "Any labels, published as given."}
          - {name: pooled_weight, description: "The weight in the census that pools five surveys."}
          - {name: census_year, description: "That census's year. It marks rows that have only a pooled weight."}
          - *sheet
          - *line
          - *file

      - name: legal_population
        description: The official totals to which the pyramids are scaled. One row for each zone and year.
        columns:
          - *zone
          - {name: year, description: "The count is on 1 January of this year."}
          - {name: persons, description: "Residents of both sexes and all ages. Never zero."}
          - *sheet
          - *line
          - *file

      - name: net_migration
        description: An outside estimate of net migration by generation, which corrects the pyramids.
        columns:
          - *zone
          - {name: year, description: "The year during which people moved."}
          - *sex
          - *birth_year
          - {name: persons, description: "Arrivals less departures. It may be negative."}
          - *sheet
          - *line
          - *file

      - name: permits
        description: Residence documents, one row each. Confidential.
        columns:
          - &person_id {name: person_id, description: "Any identifier that links a person's rows. Never published."}
          - {name: document, description: "`permit`, or `provisional` for one that only shows presence."}
          - name: motive
            description: >
              `family`, `economic`, `seasonal`, `temporary`, `student`, `visitor`, `humanitarian` or `other`.
              Blank only on a provisional document.
          - {name: entered_on, description: "The declared day of entry into the country. Blank if unknown."}
          - {name: filed_on, description: "The day of the application, on which the person was surely present."}
          - {name: valid_from, description: "The first day of validity. Blank only if provisional."}
          - {name: valid_to, description: "The last day, 9999-12-31 if permanent. Blank only if provisional."}
          - *birth_year
          - *sex
          - *nationality
          - *born_abroad
          - {name: zone, description: "The zone of residence."}
          - *sheet
          - *line
          - *file

      - name: arrival_counts
        description: >
          Ready-made counts of each cohort of immigrants (tables A and E of the immigration fit), instead of
          `permits` and `survey`.
        columns:
          - {name: stratum, description: "`all`, which a blank is taken for, or `dimension=value`, as `sex=female`."}
          - {name: source, description: "`permit` or `census`."}
          - {name: arrival_year, description: "The cohort's year of arrival."}
          - {name: observed_year, description: "The year in which the first permit starts, or that of the survey."}
          - {name: persons, description: "First permits of long-term migrants, or people counted, with their weights."}
          - *sheet
          - *line
          - *file

      - name: panel_persons
        description: The people of a panel that links censuses and deaths, one row each. Confidential.
        columns:
          - *person_id
          - {name: born_on, description: "The day of birth, which decides who is in the sample."}
          - *sex
          - {name: birth_country, description: "An ISO 3166 alpha-2 code. In France, natives have `FX`."}
          - {name: french_at_birth, description: "True if a national of the country at birth, and so no immigrant."}
          - {name: died_on, description: "The day of death. Blank if none is recorded."}
          - *sheet
          - *line
          - *file

      - name: panel_censuses
        description: >
          One row each time that a census counted a person of the panel. A missing row means absence. Confidential.
        columns:
          - *person_id
          - {name: census_year, description: "The year of one of the setting `census_days`."}
          - {name: commune, description: "The commune of residence, by its code at that census."}
          - name: declared_previous_commune
            description: Where they say that they lived at the census before, or `abroad`.
          - *sheet
          - *line
          - *file

      - name: migrant_counts
        description: >
          People who live elsewhere than at the start of a period, from which yearly rates of migration are derived.
          Totals may stand beside their detail.
        columns:
          - {name: level, description: "What they changed: `dwelling`, `commune`, `departement` or `region`."}
          - {name: start_on, description: "The day that the census asks about."}
          - {name: end_on, description: "Census day."}
          - {name: zone, description: "The zone's code. Blank for the whole country."}
          - *any_sex
          - {name: age, description: "An age, or the first of a group. Blank for all ages."}
          - {name: age_to, description: "The last age of a group, included."}
          - {name: migrants, description: "People who changed, each counted once however often they moved."}
          - {name: population, description: "The people among whom they are counted, migrants included."}
          - *sheet
          - *line
          - *file

      - name: move_histories
        description: People's moves, one row each, from which repeat moves and returns are estimated. Confidential.
        columns:
          - *person_id
          - {name: moved_on, description: "The day of the move."}
          - {name: previous_commune, description: "The commune left."}
          - {name: commune, description: "The commune reached, which is the same for a change of dwelling within it."}
          - {name: observed_until, description: "The last day on which a move of that person would have been seen."}
          - *sheet
          - *line
          - *file

      - name: commune_changes
        description: >
          Mergers, splits and changes of code, one row for each commune before and after. In a split, a commune
          that goes on has a row to itself.
        columns:
          - {name: changed_on, description: "The day on which the change took effect."}
          - {name: commune_before, description: "The code until then."}
          - {name: commune_after, description: "The code from then."}
          - *sheet
          - *line
          - *file

      - name: communes
        description: The current communes, one row each.
        columns:
          - {name: commune, description: "The commune's code."}
          - {name: commune_name, description: "Its name."}
          - {name: departement, description: "The zone that holds it. In France, only if the code does not tell."}
          - *sheet
          - *line
          - *file

      - name: country
        description: One row with the country of the inputs, and how it is known.
        columns:
          - {name: country, description: "Its ISO code, or null if nothing tells it."}
          - {name: country_name, description: "Its name, in English."}
          - {name: inferred_from, description: "The file that shows it, where the setting `country` does not."}
          - {name: has_own_zones, description: "True if the table `zones` gives the zones names of their own."}
          - {name: national_zones, description: "The codes that stand for the whole country."}

      - name: notes
        description: What reading left out or mended, one row each. It ends in marts.assumptions.
        columns:
          - {name: severity, description: "`note`, or `warning` if the user should look into it."}
          - {name: note, description: "The sentence."}

models:
  - name: raw_invocation
    description: >
      One row with the vars given to dbt, as YAML, since Python models cannot see them. In a host project, the models
      and sources that the var `inputs` names are its parents.
  - name: raw_settings
    description: >
      The settings in force, as one row with a typed column for each (see docs/settings.md). Models read them here,
      never through var(), so that settings.yml applies to plain dbt too.
  - name: raw_files
    description: >
      Reads the input files and creates the source `cohorte_inputs`, so whatever reads that must depend on this: the
      macro input_table sees to it. One row for each file and input table that it feeds, with the rows read and used.
