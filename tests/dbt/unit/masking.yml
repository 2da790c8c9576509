unit_tests:
  - name: a_hidden_part_hides_the_shares_of_the_others
    model: permit_durations
    description: Three long stays and their share of 75 % would give away the fourth.
    given:
      - input: ref('int_permit_shown')
        format: csv
        rows: |
          subject,category,label,shown
          durations,long,365 or 366 days,3
          durations,long,367 days or more,
          durations,short,0 to 364 days,3
    expect:
      rows:
        - {category: long, first_permit_length: 365 or 366 days, persons: 3, share: null, is_masked: true}
        - {category: long, first_permit_length: 367 days or more, persons: null, share: null, is_masked: true}
        - {category: short, first_permit_length: 0 to 364 days, persons: 3, share: 1, is_masked: false}
