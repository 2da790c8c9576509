# Headers
column_may_be: Si « {{ header }} » est cette colonne, renommez-la.
column_missing: >-
  {{ place }} : il manque la colonne « {{ column }} » ; la table {{ table }} demande {{ required }}. {{ cure }}
columns_exactly_one: >-
  {{ place }} : la table {{ table }} demande une et une seule des colonnes {{ columns | join(', ') }}.
columns_at_least_one: "{{ place }} : la table {{ table }} demande au moins une des colonnes {{ columns | join(', ') }}."
column_doubled: "{{ place }} : deux colonnes correspondent à « {{ column }} ». Supprimez-en une, ou renommez-la."
header_missing: "{{ place }} : aucun en-tête n'a été trouvé. Commencez par une ligne qui nomme {{ required }}."
sheet_is_total: "{{ place }} : feuille ignorée, car c'est un total."
sheet_not_recognised: "{{ place }} : feuille non reconnue, et non utilisée."
table_not_found: >-
  {{ file }} : aucune table {{ table }} n'y a été trouvée. Enregistrez-le en CSV, xlsx ou Parquet avec une ligne
  d'en-tête, ou sortez-le du dossier de données.
columns_unused: >-
  {{ place }} : {{ 'colonnes non utilisées' if columns | length > 1 else 'colonne non utilisée' }} :
  {{ columns | join(', ') }}.
line_too_long: >-
  il y a plus de cellules que d'en-têtes. Mettez entre guillemets toute valeur qui contient {{ separator }}.
line_cut_short: le fichier s'interrompt au milieu de cette ligne. Téléchargez-le ou enregistrez-le de nouveau.
line_without_end: la dernière ligne n'est pas terminée. Vérifiez que le fichier n'est pas tronqué.
line_is_remark: ligne ignorée, car c'est une note ou un en-tête répété.
header_refused: "{{ place }} : « {{ header }} » {{ why }}"
header_age_at_death: >-
  peut désigner l'âge atteint dans l'année ou l'âge révolu. Renommez la colonne en age_reached ou en completed_age.
header_age_of_mother: est ambigu. S'il s'agit de l'âge atteint par la mère dans l'année, nommez la colonne mother_age.
header_age_groups: définit des groupes d'âges, qu'une projection nationale ne peut pas avoir. Donnez des âges détaillés.
row_born_after_death: >-
  birth_year est postérieure à l'année du décès, ou antérieure de plus de {{ oldest }} ans. Corrigez la ligne.
row_age_to_with_birth_year: age_to accompagne un âge, et non birth_year. Supprimez la colonne.
row_move_abroad: la destination est l'étranger, ce qu'un recensement ne peut pas observer. Supprimez ces lignes.
row_value_negative: value est négative. Seule la mesure net_migration peut l'être.
row_national_rate_above_one: le taux dépasse 1. Donnez-le en proportion, et non pour mille ou pour cent mille.
row_sex_blank: sex est vide. Renseignez-le pour toutes les mesures, sauf fertility_rate.
row_fertility_of_men: fertility_rate est donné pour les hommes. Donnez-le pour les femmes, ou laissez sex vide.
row_scenario_built_in: le scénario « constant » est prédéfini. Choisissez un autre nom.
row_document_backwards: "le titre expire avant de commencer : valid_to précède valid_from. Corrigez les dates."
row_permit_incomplete: >-
  un titre de séjour demande un motif (motive), valid_from et valid_to. Pour un titre permanent, donnez 9999-12-31 comme
  date de fin.
row_entered_before_birth: entered_on précède birth_year. Corrigez la ligne.
row_observed_before_arrival: observed_year précède arrival_year. Corrigez la ligne.
row_died_before_birth: died_on précède born_on. Corrigez les dates.
row_period_backwards: end_on n'est pas postérieure à start_on. Corrigez les dates.
row_too_many_migrants: il y a plus de migrants que d'habitants. Corrigez la ligne.
row_move_unobserved: la migration est postérieure à observed_until. Corrigez les dates.
row_born_after_survey: >-
  birth_year est postérieure à survey_year, ou antérieure de plus de {{ oldest }} ans. Corrigez la ligne.
row_weight_blank: weight est vide. Donnez le poids annuel.
row_pooled_with_weight: >-
  census_year signale les lignes d'un fichier cumulé, qui ont un pooled_weight et pas de weight. Retirez census_year des
  enquêtes annuelles.
row_legal_population_zero: la population légale est nulle. Supprimez la ligne si elle est inconnue.
row_born_after_year: birth_year est postérieure à l'année. Corrigez la ligne.
row_rate_above_one: le taux dépasse 1. Donnez-le en proportion, et non en pourcentage.

# Cells and rows. `{}` stands for the text of the cell, unless the table is confidential.
cell_withheld: la valeur
row_is_total: ligne ignorée, car c'est un total.
row_is_detail: ligne ignorée, car elle ne fait que détailler une autre ligne.
cell_mark_unclear: >-
  dans {{ column }}, {{ 'le point' if mark == 'point' else 'la virgule' }} de {} peut séparer les décimales ou les
  milliers. Donnez au paramètre decimal_mark la valeur point ou comma, ou enregistrez les nombres sans séparateur de
  milliers.
cell_blank: "{{ column }} est vide. Indiquez {{ expected }}."
cell_unreadable: dans {{ column }}, {} est illisible. Indiquez {{ expected }}.
cell_negative: dans {{ column }}, {} est un nombre négatif. Donnez un effectif positif ou nul.
table_empty: "{{ file }} : sa table {{ table }} n'a aucune ligne. Remplissez-la, ou retirez le fichier."
row_ages_backwards: age_to est inférieur au premier âge du groupe, ou cet âge est vide. Corrigez la ligne.
ages_seem_grouped: >-
  {{ file }} : ses âges semblent être des débuts de groupes d'âges. Ajoutez age_to, le dernier âge de chaque groupe.
measure_ages_seem_grouped: >-
  {{ file }} : les âges de {{ measure }} semblent être des débuts de groupes d'âges. Donnez des âges détaillés.
total_without_parts: >-
  c'est un total sur {{ column }}, sans aucune ligne de détail. Donnez le détail{% if may_be_blank %}, ou laissez
  {{ column }} vide{% endif %}.
row_duplicate: >-
  clé en double : la ligne {{ line }} porte sur les mêmes valeurs de
  {{ key | join(', ') }}{{ ' et le même âge' if has_ages }}. Supprimez l'une des lignes, ou additionnez-les.

# Where a fault is
place_in_file: "{{ file }}{% if sheet %}, feuille « {{ sheet }} »{% endif %}{% if line %}, ligne {{ line }}{% endif %}"
at_place: "{{ place }} : {{ message }}"
quoted: « {{ text }} »
likewise: >-
  De même {{ 'aux lignes' if lines | length > 1 else 'à la ligne' }} {{ lines | join(', ') }}{% if more %} et à
  {{ more | number }} autre{{ 's' if more > 1 }}{% endif %}.

# What a cell or a setting should hold. Each follows "Give".
a_whole_number: un nombre entier de {{ low }} à {{ high }}
an_identifier: un identifiant
a_date: une date avec l'année sur quatre chiffres, comme 1999-03-08 ou 08/03/1999
a_country_code: un code de pays ISO 3166 à deux lettres, comme DZ
a_stratum: all, ou dimension=valeur (la valeur `pooled` est réservée)
a_zone_code: un code de zone
a_commune_code_of_five: un code de commune à cinq caractères
a_commune_code: un code de commune
a_year: une année à quatre chiffres
an_age_up_to: un âge en années entières, de 0 à {{ oldest }}
a_single_age: "un âge détaillé, ou le dernier âge (« et plus ») : les groupes d'âges ne sont pas lus ici"
an_age: un âge en années entières
a_count: un nombre positif ou nul
a_number: un nombre
a_day: un jour
a_month: un mois
insee_a_departement_code: un code de département
insee_a_district_code: un code d'arrondissement, ou ZZZZZ
a_code: un code
a_text: du texte
one_of: "{{ choices[:-1] | join(', ') }} ou {{ choices[-1] }}"
