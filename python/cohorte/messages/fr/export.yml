# Choosing what to write
zone_not_found: >-
  « {{ given }} » : aucune zone n'a ce code ni ce nom.{% if near %} Les plus proches : {{ near | listing }}.{% endif %}
  Pour lister les zones : `cohorte query "from zones"`
zone_is_ambiguous: "« {{ given }} » peut désigner {{ zones | listing }}. Donnez le code."
scenario_not_found: >-
  --scenario {{ given }} : ce scénario n'existe pas.
  {% if scenarios %}Choisissez parmi {{ scenarios | join(', ') }}.{% else %}Cet entrepôt n'a pas de projection.{% endif %}
years_unreadable: "--years {{ given }} : donnez une année, une période ou une liste, par exemple 2040, 2025-2040 ou 2030,2040."
mart_not_found: "{{ given | join(', ') }} : cette table n'existe pas. Choisissez parmi {{ marts | join(', ') }}."
query_hint: 'Pour lister les tables : `cohorte query "show tables"`'
query_without_result: Ce SQL ne donne aucun tableau à écrire. Terminez-le par un select.
query_csv_and_file: --csv affiche le résultat et --to l'écrit dans un fichier. Ne donnez que l'une des deux options.

# Choosing where
file_format_unknown: "--to {{ path }} : le nom du fichier doit finir par .{{ formats[:-1] | join(', .') }} ou .{{ formats[-1] }}."
target_is_file: "--to {{ path }} : c'est un fichier. Donnez un dossier."
target_is_folder: "{{ path }} : c'est un dossier, aucun fichier ne peut prendre son nom. Donnez un autre nom avec --to."
target_is_warehouse: >-
  {{ path }} : ce fichier fait partie de l'entrepôt, que seul un nouveau calcul remplace. Donnez un autre nom avec --to.
target_is_synthetic: "--to {{ path }} : ce dossier contient des fichiers synthétiques. Donnez-en un autre, ou videz-le."
file_not_written: >-
  Impossible d'écrire {{ path }} : {{ reason }}. Fermez ce fichier s'il est ouvert dans un tableur, vérifiez la place libre et
  les droits, ou donnez un autre emplacement avec --to.

# Before writing
sheet_overflows: >-
  {{ name }} compte {{ rows | number }} lignes, et une feuille en contient {{ limit | number }}. Il faudra {{ sheets }} feuilles et
  quelques minutes. Avec moins de lignes, ou en Parquet, ce serait plus rapide : Ctrl-C arrête sans laisser de fichier inachevé.
mart_skipped: >-
  Table {{ name }} omise : ses {{ rows | number }} lignes ne tiennent pas sur une feuille. Réduisez-la avec --zone, --scenario ou
  --years, ou nommez-la pour la répartir sur plusieurs feuilles.
marts_unmatched: "Tables omises, car aucune ligne ne passe les filtres : {{ marts | listing }}."
too_many_columns: >-
  Le résultat compte {{ columns | number }} colonnes, et une feuille en contient {{ limit | number }}. Écrivez-le en CSV ou en Parquet.

# While writing, and after
rows_progress: >-
  {{ name }} : {{ done | number }} lignes sur {{ total | number }}, encore
  {% if seconds < 90 %}{{ seconds | number }} s{% else %}{{ (seconds / 60) | number }} min{% endif %} environ
rows_being_saved: "{{ name }} : compression et enregistrement"
writing_stopped: Arrêté. Il ne reste aucun fichier inachevé.
rows_written: >-
  {{ path }} écrit : {{ rows | number }} ligne{{ 's' if rows > 1 }}{{ ' (données synthétiques)' if is_synthetic }}
export_remarks: >-
  {% if is_masked %} ; certains chiffres sont masqués{% endif %}{% if ignored %} ; aucune colonne à filtrer par
  {{ ignored | join(', ') }}{% endif %}
report_written: "{{ path }} écrit : {{ name }}{{ ' (données synthétiques)' if is_synthetic }}"
every_zone: Ensemble des zones

# In the files
synthetic_label: "DONNÉES SYNTHÉTIQUES : un pays inventé."
synthetic_sheet: DONNÉES SYNTHÉTIQUES
notes_sheet: Notes
rows_filtered: "Seule une partie des lignes de la table figure ici : {{ options | join(' ') }}"
masked_figures: >-
  Certains chiffres de {{ marts | listing }} sont masqués, pour cacher de petits effectifs : voir la colonne is_masked. Ils sont
  vides et non nuls, et toute somme qui les inclut est sous-estimée.
