unit_tests:
  - name: five_surveys_are_carried_to_1_january_with_the_deaths_between
    model: int_pyramid_unscaled
    description: >
      1 January 2020. Insee's formula is mean - [D(n-2) + 2 D(n-1) - 2 D(n) - D(n+1)] / 5, which gives those born in
      2017 978 - (10 + 40 - 10 - 15) / 5 = 973. Those of 2018 rest on four surveys, (792 + 3 * 800) / 4, and those of
      2019 on three, (900 + 892 + 878) / 3. Nobody was born earlier. Migration is given, and is not asked for.
    given:
      - input: ref('raw_settings')
        rows: [{correct_for_migration: false}]
      - input: ref('int_pyramid_years')
        rows:
          - &year
            zone: A
            year: 2020
            survey_years: "[2018, 2019, 2020, 2021, 2022]"
            sexes: "[male]"
            is_pooled: true
            is_corrected: true
            open_age: 3
            top_age: 130
            top_age_with_deaths: 130
      - &surveys
        input: ref('int_survey_cells')
        format: csv
        rows: |
          zone,sex,survey_year,age,weight
          A,male,2018,0,1000
          A,male,2019,1,990
          A,male,2020,2,985
          A,male,2021,3,960
          A,male,2022,4,955
          A,male,2019,0,800
          A,male,2020,1,800
          A,male,2021,2,800
          A,male,2022,3,800
          A,male,2020,0,900
          A,male,2021,1,880
          A,male,2022,2,860
      - &deaths
        input: ref('int_zone_deaths')
        format: csv
        rows: |
          zone,sex,year,age_reached,deaths
          A,male,2018,1,10
          A,male,2019,2,20
          A,male,2020,3,5
          A,male,2021,4,15
          A,male,2022,5,70
          A,male,2019,1,8
          A,male,2020,1,12
          A,male,2021,2,6
      - &migration
        input: source('cohorte_inputs', 'net_migration')
        rows:
          - {zone: A, sex: male, year: 2019, birth_year: 2017, persons: 40}
          - {zone: A, sex: male, year: 2021, birth_year: 2017, persons: 8}
      - &files {input: ref('raw_files'), rows: []}
    expect:
      format: csv
      rows: |
        age,single_survey,by_age,by_generation,death_corrected,death_corrected_surveys
        0,900,540,880,890,3
        1,800,534,800,798,4
        2,985,529,978,973,5
        3,0,543,0,0,5

  - name: a_missing_survey_is_left_out_and_migration_is_carried_too
    model: int_pyramid_unscaled
    description: >
      Without the survey of 2021, those born in 2017 are (1000 - 30 + 40) + (990 - 20 + 40) + 985 + (955 + 20 - 8)
      over four. Those of 2018 are left with 792, 800 and 800, and those of 2019 with 900 and 878.
    given:
      - input: ref('raw_settings')
        rows: [{correct_for_migration: true}]
      - input: ref('int_pyramid_years')
        rows: [{<<: *year, survey_years: "[2018, 2019, 2020, 2022]"}]
      - *surveys
      - *deaths
      - *migration
      - *files
    expect:
      format: csv
      rows: |
        age,death_corrected,death_corrected_surveys
        0,889,2
        1,797.3333333333334,3
        2,993,4
        3,0,4
