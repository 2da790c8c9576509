models:
  - name: int_census_move_totals
    description: >
      The totals by age that go with the pooled censuses. One row for each base, part, sex and age group. Years are
      added up and parts repeat their département's figures, so use only the shares.

  - name: int_census_moves
    description: >
      The moves of the pooled censuses, divided so that they sum to those of a mean one. One row for each base, census,
      origin, destination, sex and age group given. People born during the span are left out.

  - name: int_census_population
    description: >
      The population in the year of the moves, or the nearest, with the movers that a standard schedule expects of it.
      One row for each base, part, sex and age. The zone `abroad` has only a propensity, that of the whole country.

  - name: int_census_gaps
    description: The parts, sexes and ages that have no population in the year of the moves. It is usually empty.

  - name: int_movers_in_gaps
    description: >
      Departures and arrivals at the ages of int_census_gaps. While that is empty, `cohorte check` need not split the
      moves by age, so the models that do are tagged `view_in_check`.

  - name: int_exchanges_with_abroad
    description: >
      Yearly immigrants, and each part's share of them. One row for each base, part, sex and age at the start of the
      span. `emigrants` is null without international_moves: no census sees them, so they take the same shares.

  - name: int_moves_by_age
    config: {tags: [view_in_check]}
    description: >
      The census's moves by single age. One row for each base, origin, destination, sex and age at the census. Where a flow
      came in groups or without ages, its total is observed and its ages are modelled.

  - name: int_moves_fitted
    config: {tags: [view_in_check]}
    description: >
      Gives age groups to flows that have none, by proportional fitting to move_totals. One row for each base, origin,
      destination, sex and group. Each pair of zones keeps its total. Empty without move_totals.

  - name: int_population_at_risk
    config: {tags: [view_in_check]}
    description: >
      The denominator of the emigration quotients: stayers plus departures. One row for each base, part, sex and age at the
      census. Stayers that are not given are residents less arrivals; if that is negative, `at_risk` takes them as zero.

  - name: int_quotients
    description: >
      The emigration quotients that the engine applies, after any `shrinkage`. One row for each base, origin, destination, sex
      and age at the start of the span that has movers. Parts are given by position, and sex is 1 for men.

  - name: int_unobserved_arrivals
    description: >
      The parts that the census did not cover, one row for each base and part: people left them, yet nobody is seen to arrive. The
      projection must not drain them.

  - name: int_zone_moves
    description: >
      The moves of every census, added up to parts. One row for each origin, destination, census, span, sex and age
      group. Moves by commune come before those by département, and a census that names a cut département is left out.

  - name: int_moves_assumptions
    description: Gaps in the moves. One row for each assumption and scope, as a code and facts.

  - name: int_moves_problems
    description: Moves that do not match the population. One row for each problem, as a code and facts.

  - name: int_pooled_censuses
    description: >
      The censuses of moves that are pooled. One row for each base that has moves of its own, and census year.

  - name: int_international_moves
    description: >
      Recorded immigrants and emigrants. One row for each part, year, sex and age at the start of a step. Groups keep
      their totals, less the children born during a long step.

  - name: int_international_years
    description: >
      The years of international_moves that are averaged. One row for each base, part and year.

  - name: int_shared_moves
    description: >
      Moves by département, shared between the parts of those that are cut, with an exchange between these. At the grain
      of int_zone_moves, and empty where any census comes by commune.

  - name: int_moves_coverage
    description: >
      Checks that a census of moves covers everyone. One row for each département and pooled census, with its yearly net
      gain for each inhabitant, `by_moves` and `by_cohorts`.

  - name: int_moves_sharing
    description: >
      One row. `is_needed` if a zoning cuts départements and no moves come by commune; `is_too_large` if the moves would
      then link over 50,000 pairs of parts.
