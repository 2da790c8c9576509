unit_tests:
  - name: a_count_under_the_threshold_is_masked
    model: permit_categories
    description: With a threshold of 3, two people are hidden and three are shown. People out of scope add to no cell.
    given:
      - &threshold_of_3
        input: ref('raw_settings')
        rows: [{min_cell_count: 3}]
      - input: ref('int_permit_classes')
        rows:
          - {category: long}
          - {category: long}
          - {category: long}
          - {category: short}
          - {category: short}
          - {category: short, out_of_scope: no entry date}
    expect:
      rows:
        - {category: long, persons: 3, is_masked: false}
        - {category: short, persons: null, is_masked: true}

  - name: a_small_part_hides_the_other_parts_of_its_share
    model: permit_durations
    description: Three long stays and their share of 75 % would give away the fourth.
    given:
      - *threshold_of_3
      - input: ref('int_permit_classes')
        format: csv
        rows: |
          category,first_permit_days
          long,365
          long,366
          long,366
          long,367
          short,90
          short,180
          short,364
    expect:
      rows:
        - {category: long, first_permit_length: 365 or 366 days, persons: null, share: null, is_masked: true}
        - {category: long, first_permit_length: 367 days or more, persons: null, share: null, is_masked: true}
        - {category: short, first_permit_length: 0 to 364 days, persons: 3, share: 1, is_masked: false}

  - name: a_small_outcome_is_hidden_with_whatever_gives_it_away
    model: panel_mobility_by_sex
    description: >
      One case a year: no death, a few deaths, a few movers, a few emigrants who came back, and a few people.
      Zero describes nobody, and is shown.
    given:
      - input: ref('raw_settings')
        rows: [{min_cell_count: 5}]
      - input: ref('int_panel_cells')
        format: csv
        rows: |
          start_year,persons,stayers,movers,deaths,emigrants,durable_emigrants
          1962,100,50,30,0,20,10
          1968,100,46,30,4,20,10
          1975,100,66,4,10,20,10
          1982,100,40,30,10,20,16
          1990,4,4,0,0,0,0
    expect:
      format: csv
      rows: |
        start_year,persons,stayed,moved,died,emigrated,emigrated_durably,is_masked
        1962,100,0.5,0.3,0,0.2,0.1,false
        1968,100,,0.3,,0.2,0.1,true
        1975,100,,,,,,true
        1982,100,0.4,0.3,0.1,0.2,,true
        1990,,,,,,,true
