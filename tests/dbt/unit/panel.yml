unit_tests:
  - name: each_person_present_has_one_outcome
    model: int_panel_periods
    description: >
      Solignac's four outcomes over three censuses. Absence without a death by census day is emigration, which is
      durable if the next census misses the person too, and unknown in the last period. Ages run from 1 to 77.
    given:
      - input: ref('int_country')
        rows: [{is_france: true}]
      - input: ref('raw_settings')
        rows: [{panel_ages: "[1, 77]"}]
      - {input: ref('int_panel_gate'), rows: []}
      - input: ref('int_panel_censuses')
        rows:
          - {census: 1, census_year: 1982, census_on: 1982-03-04}
          - {census: 2, census_year: 1990, census_on: 1990-03-05}
          - {census: 3, census_year: 1999, census_on: 1999-03-08}
      - input: ref('int_panel_persons')
        rows:
          - {person_id: stays_then_moves, birth_year: 1950}
          - {person_id: dies_on_census_day, birth_year: 1950, died_on: 1990-03-05}
          - {person_id: dies_a_day_later, birth_year: 1950, died_on: 1990-03-06}
          - {person_id: comes_back, birth_year: 1950}
          - {person_id: counted_twice, birth_year: 1950}
          - {person_id: aged_77, birth_year: 1905}
          - {person_id: aged_0, birth_year: 1982}
          - {person_id: outside_the_sample, birth_year: 1950, left_out: not born on a sample day}
      - input: ref('int_panel_presences')
        format: csv
        rows: |
          person_id,census,commune,other_commune
          stays_then_moves,1,X,X
          stays_then_moves,2,X,X
          stays_then_moves,3,Y,Y
          dies_on_census_day,1,X,X
          dies_a_day_later,1,X,X
          comes_back,1,X,X
          comes_back,3,X,X
          counted_twice,1,Y,Y
          counted_twice,2,X,Y
          aged_77,1,X,X
          aged_77,2,Y,Y
          aged_0,1,X,X
          outside_the_sample,1,X,X
    expect:
      rows:
        - {person_id: stays_then_moves, start_year: 1982, outcome: stayed, is_durable: false}
        - {person_id: stays_then_moves, start_year: 1990, outcome: moved, is_durable: null}
        - {person_id: dies_on_census_day, start_year: 1982, outcome: died, is_durable: false}
        - {person_id: dies_a_day_later, start_year: 1982, outcome: emigrated, is_durable: true}
        - {person_id: comes_back, start_year: 1982, outcome: emigrated, is_durable: false}
        - {person_id: counted_twice, start_year: 1982, outcome: stayed, is_durable: false}
        - {person_id: counted_twice, start_year: 1990, outcome: emigrated, is_durable: null}
        - {person_id: aged_77, start_year: 1982, outcome: moved, is_durable: false}

  - name: departures_are_bounded_with_and_without_the_dead
    model: panel_mobility
    description: >
      Of 160 people, 90 stay, 30 move, 10 die and 30 emigrate. Departures are 60 to 70 in 160, and a census would see
      30 movers in 120. The panel is an eighth of the population.
    given:
      - input: ref('raw_settings')
        rows: [{min_cell_count: 5, sampling_fraction: 0.125}]
      - input: ref('int_panel_shown')
        format: csv
        rows: |
          level,measure,shown
          all,persons,160
          all,stayers,90
          all,movers,30
          all,deaths,10
          all,emigrants,30
          all,durable_emigrants,20
    expect:
      rows:
        - departure_low: 0.375
          departure_high: 0.4375
          retrospective_rate: 0.25
          emigrated_durably: 0.125
          attrition: 0.25
          population_emigrated: 240
