# Files that pass for others
eurostat_deaths_without_age: >-
  {{ file }} : non utilisé, car il contient les décès d'Eurostat sans sexe ni âge (demo_r_deaths). Téléchargez plutôt
  demo_r_magec3.
eurostat_unclear: >-
  {{ file }} : non utilisé, car rien n'y indique s'il s'agit de {{ subjects | map('term') | join(' ou de ') }}.
  Rendez-lui le nom du tableau d'Eurostat, {{ names | join(' ou ') }}, ou dites ce qu'il contient dans settings.yml,
  par exemple files: {"{{ file }}": {{ subjects[0] }}}.
eurostat_misnamed: >-
  {{ file }} : ce sont des chiffres de {{ found | term }}, et non de {{ named | term }} comme son nom l'indique.
eurostat_unlike_births: >-
  {{ file }} : il est lu comme un fichier de naissances, mais ses totaux nationaux sont loin des valeurs connues.
  Vérifiez qu'il s'agit bien de demo_r_births.
births_are_deaths: >-
  {{ file }} : il serait lu comme un fichier de naissances, mais ses chiffres sont les décès de {{ other }}. Téléchargez
  plutôt demo_r_births.
file_is_a_projection: >-
  {{ file }} : non utilisé, car il va jusqu'en {{ year }} : c'est donc une projection. Fournissez le fichier des
  chiffres observés.
insee_parts_of_communes: >-
  {{ file }} : non utilisé, car il semble énumérer des communes déléguées ou associées, qui font partie d'autres
  communes. Fournissez donnees_communes.

# Unfinished periods
records_stray: >-
  {{ file }} : l'année {{ year }} ne compte que {{ records | number }} enregistrement{{ 's' if records > 1 }} ; sa date
  semblant aberrante, elle est écartée.
records_lack_months: >-
  {{ file }} : il manque à l'année {{ year }} des mois, entiers ou non ; ses {{ records | number }} enregistrements sont
  donc écartés.
records_lack_days: >-
  {{ file }} : il manque à l'année {{ year }} ses premiers ou ses derniers jours ; ses {{ records | number }}
  enregistrements sont donc écartés, l'année étant incomplète.
short_year: "{{ zone }} en {{ year }} ({{ total | number }} contre {{ usual | number }})"
years_short: >-
  {{ file }} : certaines années sont tellement inférieures à leurs voisines qu'elles semblent incomplètes :
  {{ cases | listing }}. Elles sont écartées, soit {{ total | number }} {{ table | term }}. Si ces chiffres sont exacts,
  donnez-les dans une table à vous.

# Codes of another date
eurostat_unknown_regions: >-
  {{ file }} : les lignes de régions inconnues ({{ codes | listing }}) sont écartées, soit {{ rows | number }}
  ligne{{ 's' if rows > 1 }}. Donnez leurs chiffres dans une table à vous.
eurostat_in_no_region: >-
  {{ file }} : les chiffres qui ne relèvent d'aucune région ({{ codes | listing }}) sont écartés, soit
  {{ rows | number }} ligne{{ 's' if rows > 1 }}.
eurostat_recoded: >-
  {{ file }} : les anciens codes de régions ({{ rows | number }} ligne{{ 's' if rows > 1 }}) cèdent la place aux
  nouveaux, les années où ceux-ci sont renseignés.
guadeloupe_replaced: >-
  {{ file }} : ses chiffres de la Guadeloupe ({{ rows | number }} ligne{{ 's' if rows > 1 }}), qui incluent
  Saint-Martin, cèdent la place à ceux d'un autre fichier.
guadeloupe_wider: >-
  {{ files | listing }} : la Guadeloupe d'Eurostat (971) inclut Saint-Martin{% if others %}, contrairement à celle de
  {{ others | listing }}. Ses taux en sont un peu faussés, car Saint-Martin a un dixième de sa population. Donnez ces
  chiffres pour 971 dans une table à vous{% endif %}.
rows_left_out: Cela écarte {{ rows | number }} ligne{{ 's' if rows > 1 }}.
saint_martin_subtracted: >-
  {{ file }} : la Guadeloupe d'Eurostat (971) inclut Saint-Martin, mais pas la population fournie. Ses naissances sont
  donc diminuées de la part de Saint-Martin, de 10 à 13 % selon l'année.
