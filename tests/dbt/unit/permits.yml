unit_tests:
  - name: permits_are_classed_as_in_arbel_and_costemalle
    model: int_permit_classes
    description: Everyone enters on 1 March 2005. Each is named after the rule that decides their class.
    overrides: &in_france {macros: {in_france: "true"}}
    given:
      - &settings
        input: ref('raw_settings')
        rows: [{excluded_nationalities: "[DE]", youngest_age_at_entry: 19}]
      - &years
        input: ref('int_permit_years')
        rows: [{first_year: 2004, last_year: 2020}]
      - input: ref('int_permit_stays')
        format: csv
        rows: |
          person_id,motive,entered_on,valid_from,valid_to,permitted_until,last_seen_on
          seen_a_year_later,family,2005-03-01,2005-03-01,2006-03-01,2007-03-01,2006-03-01
          seen_a_day_sooner,family,2005-03-01,2005-03-01,2006-03-01,2007-03-01,2006-02-28
          permit_of_a_year,family,2005-03-01,2005-03-01,2006-03-01,2006-03-01,2005-03-01
          permit_a_day_short,family,2005-03-01,2005-03-01,2006-02-28,2006-02-28,2005-03-01
          seasonal,seasonal,2005-03-01,2005-03-01,2008-03-01,2008-03-01,2007-03-01
          temporary,temporary,2005-03-01,2005-03-01,2006-06-01,2006-06-01,2005-03-01
          temporary_renewed,temporary,2005-03-01,2005-03-01,2005-12-01,2006-09-01,2005-11-01
          student_366_days,student,2005-03-01,2005-03-01,2006-03-02,2006-03-02,2005-03-01
          visitor_365_days,visitor,2005-03-01,2005-03-01,2006-03-01,2006-03-01,2005-03-01
          student_367_days,student,2005-03-01,2005-03-01,2006-03-03,2006-03-03,2005-03-01
          student_renewed,student,2005-03-01,2005-03-01,2005-10-01,2006-10-01,2005-09-01
    expect:
      rows:
        - {person_id: seen_a_year_later, category: long, is_long_term: true}
        - {person_id: seen_a_day_sooner, category: intermediate, is_long_term: true}
        - {person_id: permit_of_a_year, category: intermediate, is_long_term: true}
        - {person_id: permit_a_day_short, category: short, is_long_term: false}
        - {person_id: seasonal, category: long, is_long_term: false}
        - {person_id: temporary, category: intermediate, is_long_term: false}
        - {person_id: temporary_renewed, category: intermediate, is_long_term: true}
        - {person_id: student_366_days, category: intermediate, is_long_term: false}
        - {person_id: visitor_365_days, category: intermediate, is_long_term: false}
        - {person_id: student_367_days, category: intermediate, is_long_term: true}
        - {person_id: student_renewed, category: intermediate, is_long_term: true}

  - name: table_a_keeps_adults_in_scope_for_eleven_years
    model: int_permit_classes
    description: Long stays, at each edge of the paper's scope. The year of arrival is duration 1.
    overrides: *in_france
    given:
      - *settings
      - *years
      - input: ref('int_permit_stays')
        format: csv
        rows: |
          person_id,nationality,born_abroad,birth_year,entered_on,valid_from,last_seen_on
          aged_19,DZ,true,1986,2005-03-01,2005-06-01,2021-01-01
          aged_18,DZ,true,1987,2005-03-01,2005-06-01,2021-01-01
          german,DE,true,1970,2005-03-01,2005-06-01,2021-01-01
          born_here,DZ,false,1970,2005-03-01,2005-06-01,2021-01-01
          visa_before_entry,DZ,true,1970,2005-01-10,2004-12-20,2021-01-01
          eleventh_year,DZ,true,1970,2005-03-01,2015-06-01,2021-01-01
          twelfth_year,DZ,true,1970,2005-03-01,2016-06-01,2021-01-01
          last_year,DZ,true,1970,2019-03-01,2020-06-01,2021-01-01
    expect:
      rows:
        - {person_id: aged_19, duration: 1, left_out: null}
        - {person_id: aged_18, duration: 1, left_out: too young at entry}
        - {person_id: german, duration: 1, left_out: nationality out of scope}
        - {person_id: born_here, duration: 1, left_out: born in the country}
        - {person_id: visa_before_entry, duration: 1, left_out: null}
        - {person_id: eleventh_year, duration: 11, left_out: null}
        - {person_id: twelfth_year, duration: 12, left_out: first permit over ten years after arrival}
        - {person_id: last_year, duration: 2, left_out: last year of the extract}
