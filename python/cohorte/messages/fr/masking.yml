survey_stand_ins: >-
  Dans les enquêtes de {{ zones | listing }}, les âges qui ont trop peu de répondants mettent leur poids en commun avant
  tout calcul. Les indicateurs et la projection reposent sur ces valeurs de remplacement.
  {%- if some_left_out %} Quand une enquête en compte trop peu en tout, ils sont écartés.{% endif %}
  Mettez min_cell_count à 0 pour des chiffres exacts qui restent dans votre service.
