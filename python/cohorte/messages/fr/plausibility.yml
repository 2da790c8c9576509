# The last net: figures that no population shows
implausible_fertility: >-
  La fécondité est invraisemblable pour {{ zones | listing }} : {{ value | number(2) }} enfant{{ 's' if value >= 2 }}
  par femme {% if zones != [zone] %}pour {{ zone }} {% endif %}en {{ year }}. Vérifiez que les données
  ({{ files | listing }}) contiennent toutes les naissances et toutes les femmes, et rien d'autre.
implausible_births: >-
  Les naissances ne concordent pas avec le nombre de jeunes enfants pour {{ zones | listing }} :
  {% if zones != [zone] %}pour {{ zone }} {% endif %}en {{ year }}, elles valent {{ value | number(2) }} fois l'effectif
  d'une génération d'enfants, ce qui rend la fécondité invraisemblable. Vérifiez ce que comptent les données
  ({{ files | listing }}).
implausible_life_expectancy: >-
  L'espérance de vie est invraisemblable pour {{ zones | listing }} : {{ value | number(1) }} ans
  {% if zones != [zone] %}pour {{ zone }} {% endif %}en {{ year }}. Vérifiez que les données ({{ files | listing }})
  contiennent tous les décès et tous les habitants, et rien d'autre.
implausible_sex_ratio: >-
  Le rapport de masculinité de la table {{ input_table }} est invraisemblable pour {{ zones | listing }} :
  {{ value | number(2) }} homme{{ 's' if value >= 2 }} par femme {% if zones != [zone] %}pour {{ zone }} {% endif %}en
  {{ year }}. Vérifiez les sexes dans {{ files | listing }}.
implausible_change: >-
  La variation annuelle de la table {{ input_table }} est invraisemblable pour {{ zones | listing }} :
  {{ value | percent(0, signed=true) }} {% if zones != [zone] %}pour {{ zone }} {% endif %}en {{ year }}. Cherchez dans
  {{ files | listing }} une année incomplète, un changement de périmètre ou un changement d'unité.
communes_taken_as_whole: >-
  {{ files | listing }} : de nombreuses communes manquent pour {{ zones | listing }}. Les autres sont tenues pour
  l'ensemble, car leur population suffit à en expliquer toutes les naissances. Si elles n'en sont qu'une partie, ajoutez
  la population de l'ensemble.
