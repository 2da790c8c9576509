unit_tests:
  - name: at_risk_are_stayers_and_departures
    model: int_population_at_risk
    description: >
      Insee's worked case, the women of 19 in the Ain (01) in 2007: 2,844 - 357 - 65 + 1,111 = 3,533 at risk.
      Zone 38 has its stayers counted, and zone 69 more arrivals than residents.
    given:
      - input: ref('int_census_population')
        format: csv
        rows: |
          base,zone,sex,age,persons
          main,01,female,19,2844
          main,38,female,19,5000
          main,69,female,19,700
      - input: ref('int_moves_by_age')
        format: csv
        rows: |
          base,origin,destination,sex,age,persons
          main,01,69,female,19,751
          main,01,38,female,19,360
          main,69,01,female,19,300
          main,38,01,female,19,57
          main,38,38,female,19,4000
          main,abroad,01,female,19,65
    expect:
      rows:
        - {zone: "01", departures: 1111, at_risk: 3533}
        - {zone: "38", departures: 57, at_risk: 4057}
        - {zone: "69", departures: 300, at_risk: 300}

  - name: a_published_quotient_is_movers_over_those_at_risk
    model: emigration_quotients
    description: >
      The same case, with the Ain cut in two parts: 751 / 3,533 = 0.21257 for the Rhône, at the age of five years
      before. A move between the parts of a zone is no emigration.
    given:
      - input: ref('int_projection_frame')
        rows: [{span_years: 5}]
      - input: ref('int_parts')
        rows: [{part: north, zone: Ain}, {part: south, zone: Ain}, {part: "69", zone: Rhone}]
      - input: ref('int_population_at_risk')
        rows:
          - {base: main, zone: north, sex: female, age: 19, at_risk: 3000}
          - {base: main, zone: south, sex: female, age: 19, at_risk: 533}
      - input: ref('int_moves_by_age')
        format: csv
        rows: |
          base,origin,destination,sex,age,persons
          main,north,69,female,19,700
          main,south,69,female,19,51
          main,north,south,female,19,90
    expect:
      rows:
        - {origin: Ain, destination: Rhone, age: 14, movers: 751, at_risk: 3533, quotient: 0.2125672233229550}

  - name: raw_quotients_keep_each_age_as_counted
    model: int_quotients
    description: Of 100 women at risk, 40 leave. Stayers and arrivals from abroad get no quotient.
    given:
      - input: ref('raw_settings')
        rows: [{shrinkage: 0}]
      - &frame
        input: ref('int_projection_frame')
        rows: [{span_years: 1, is_ready: true}]
      - &zones
        input: ref('int_projection_zones')
        rows: [{base: main, zone: A, position: 0}, {base: main, zone: B, position: 1}]
      - &risk
        input: ref('int_population_at_risk')
        format: csv
        rows: |
          base,zone,sex,age,departures,at_risk
          main,A,female,21,40,100
          main,A,female,22,0,100
          main,B,female,21,0,100
          main,B,female,22,40,100
      - &moves
        input: ref('int_moves_by_age')
        format: csv
        rows: |
          base,origin,destination,sex,age,persons
          main,A,B,female,21,40
          main,B,A,female,22,40
          main,A,A,female,21,60
          main,abroad,A,female,21,7
    expect:
      rows:
        - {origin: 0, destination: 1, sex: 0, age: 20, quotient: 0.4}
        - {origin: 1, destination: 0, sex: 0, age: 21, quotient: 0.4}

  - name: shrinkage_draws_ages_to_the_country_s_profile
    model: int_quotients
    description: >
      The country's profile is flat, so 20 movers are expected at each age. With a shrinkage of 20, a cell's own
      count weighs half: 40 and 0 become 30 and 10.
    given:
      - input: ref('raw_settings')
        rows: [{shrinkage: 20}]
      - *frame
      - *zones
      - *risk
      - *moves
    expect:
      rows:
        - {origin: 0, destination: 1, age: 20, quotient: 0.3}
        - {origin: 0, destination: 1, age: 21, quotient: 0.1}
        - {origin: 1, destination: 0, age: 20, quotient: 0.1}
        - {origin: 1, destination: 0, age: 21, quotient: 0.3}
