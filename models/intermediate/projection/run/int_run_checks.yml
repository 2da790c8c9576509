models:
  - name: int_engine_assumptions
    description: What the engine assumed. One row for each assumption and scope, as a code and facts.
  - name: int_group_assumptions
    description: Lacking or unused rows of `rates`. One row for each assumption and scope, as a code and facts.
