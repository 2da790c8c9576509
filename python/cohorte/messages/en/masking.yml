survey_stand_ins: >-
  In the surveys of {{ zones | listing }}, ages with too few respondents share their weight with other such ages before
  any figure is computed. The indicators and the projection rest on these stand-ins.
  {%- if some_left_out %} Where a survey has too few of them in all, they are left out.{% endif %}
  Set min_cell_count to 0 for exact figures that stay in your office.
