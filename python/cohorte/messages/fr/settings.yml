# What a setting should hold. Each follows "Give".
a_list: une liste dont chaque élément est {{ item }}
a_range: "[minimum, maximum], chacun étant {{ item }}"
an_iso_code: un code ISO 3166 à deux lettres
a_home_country: un code ISO 3166 à deux lettres, comme FR
a_share: une proportion supérieure à 0 et au plus égale à 1
a_boolean: true ou false
a_quoted_code: un code entre guillemets droits, comme "01004"
a_size: une taille, comme 4GB
an_error_rate: une proportion de 0 à 0.5
a_birthday: un mois puis un jour, comme "10-04" pour le 4 octobre
a_day_of_every_year: un mois puis un jour qui existent chaque année, comme "06-30"
a_list_of_census_days: une liste d'au moins deux dates, comme 1999-03-08, d'années différentes
a_set_of_origins: "un nom pour chaque liste de pays, comme {north_africa: [DZ, MA]}, sans qu'un pays figure deux fois"
an_age_group: une tranche d'âges en dessous de {{ top }} ans, comme "6-10", ou une tranche ouverte, comme "75+"
a_table_name: le nom d'une table, ou ignore
a_column_for_each_header: "une colonne pour chaque en-tête, comme {Secteur: zone}"
a_value_for_each_column: 'une valeur pour chaque colonne, avec les codes entre guillemets droits : {zone: "01"}'
a_unit: un nombre supérieur à 0, comme 1000
a_description_of_files: "une description pour chaque nom de fichier, comme {export.csv: {table: births}}"
a_half_life: un nombre d'années supérieur à 0
a_loss_rate: une proportion de -0.05 à 0.05
a_bandwidth: un nombre d'années, de 0.5 à 20
a_set_of_scenarios: un nom pour chaque liste de règles

# Scenarios, as they are written
rule_field_missing: "{{ place }} : la méthode {{ method }} demande {{ fields | join(' et ') }}."
rule_component_missing: "{{ place }} : il faut indiquer component, parmi {{ known | join(', ') }}."
rule_method_missing: "{{ place }} : il faut indiquer method. Pour {{ component }} : {{ known | join(', ') }}."
rule_field_foreign: "{{ place }} : « {{ key }} » ne s'applique pas ici. Utilisez {{ known | join(', ') }}."
setting_bad_value: "{{ place }} : {{ key }} vaut {{ value }}. Indiquez {{ expected }}."
rule_value_negative: "{{ place }} : value est négative. Indiquez un nombre positif ou nul."
scenario_place: scénario « {{ name }} »
scenario_built_in: "{{ place }} : ce scénario est prédéfini. Choisissez un autre nom."
scenario_misshapen: >-
  {{ place }} : un scénario est une liste de règles, ou bien comporte `rules` et, au besoin, `follows` et `calibrate`.
scenario_calibrate_unreadable: "{{ place }} : calibrate doit valoir true ou false."
rule_place: "{{ scenario }}, règle {{ number }}"

# settings.yml and --set
settings_not_yaml: "{{ place }} : ce n'est pas du YAML valide. Écrivez des lignes `clé: valeur`, en UTF-8."
setting_unknown: >-
  {{ place }} : « {{ key }} » n'est pas un paramètre. {% if close %}Vouliez-vous dire {{ close | first }} ?{% else %}Les
  paramètres sont {{ known | join(', ') }}.{% endif %}
command_line: ligne de commande
assignment_without_value: "--set {{ assignment }} : il manque la valeur. Écrivez --set CLÉ=VALEUR."
assignment_unreadable: "--set {{ assignment }} : la valeur est illisible. Écrivez un nombre, un mot ou une [liste]."
settings_misshapen: "{{ file }} : ce ne sont pas des paramètres. Écrivez une paire `clé: valeur` par ligne."
setting_repeated: "{{ file }} : un paramètre est défini deux fois ({{ keys | join(', ') }}). Ne gardez qu'une ligne."
