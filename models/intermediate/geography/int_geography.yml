models:
  - name: int_code_parts
    description: >
      Places each code of the inputs in its zone and part. One row for each code and year. The code of a département
      that the zoning cuts is in no part.

  - name: int_commune_geography
    description: >
      Adds to stg_commune_geography, at its grain, the fixed commune on which the panel compares residences, so that
      neither a merger nor a split is a move.

  - name: int_country
    description: >
      One row with the country of the inputs, null if nothing tells it, and the file that told it.
      `is_france` turns the French rules on. `is_elsewhere` means that another country is declared, or that
      the zones have names of their own: France's own figures are then left out of the marts.

  - name: int_national_zones
    description: The codes that stand for the whole country, one row each. They must never be added to its zones.

  - name: int_part_shares
    description: >
      Shares a cut département's population among its parts. One row for each part, year with figures by commune, sex
      and age. Where `is_from_moves`, one share serves all ages.

  - name: int_parts
    description: >
      The units that base rates are prepared for, one row each: whole départements, and the pieces that a zoning cuts
      them into. The projection's models call a part `zone`.

  - name: int_zoning
    description: >
      The user's zoning on today's geography. One row for each place that a line of it stands for, with that line.
      `is_implied` marks a city or an arrondissement that it does not name. Conflicts are kept, for the checks to
      report.

  - name: int_commune_problems
    description: Files by commune that are only extracts. One row for each problem, as a code and facts.

  - name: int_country_assumptions
    description: One row for each note on how the country is known, on its reference date, and on a default borrowed from France.

  - name: int_geography_gate
    description: Stops the build, in plain sentences, if the problems of the communes or the zoning have any row.

  - name: int_zoning_assumptions
    description: How the zoning was filled in. One row for each assumption and scope, as a code and facts.

  - name: int_zoning_problems
    description: Faults in the zoning. One row for each problem, as a code and facts.

  - name: int_census_wholes
    description: >
      The départements' own population in the years of a census by commune. One row for each département, such year, sex
      and age. Where not `is_given`, it comes from other years.

  - name: int_part_counts
    description: >
      What each census by commune counts in the parts of cut départements. One row for each part, year, sex and age.
      Where `is_difference`, the part is the département less the user's zones.
