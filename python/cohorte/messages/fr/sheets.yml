files_unknown_key: "files, {{ file }} : « {{ key }} » ne s'applique pas ici. Utilisez {{ known | join(', ') }}."
files_bad_value: "files, {{ file }} : {{ key }} est illisible. Indiquez {{ expected }}."
files_unknown_table: >-
  files, {{ file }} : « {{ table }} » n'est pas une table. Indiquez ignore, ou l'une de celles-ci :
  {{ known | join(', ') }}.
files_unknown_column: >-
  {{ place }} : le paramètre files mentionne la colonne « {{ column }} », que la table {{ table }} n'a pas. Indiquez
  l'une de celles-ci : {{ known | join(', ') }}.
files_unmatched: Le paramètre files décrit {{ file }}, mais aucun fichier ne porte ce nom. Vérifiez son orthographe.
file_ignored: "{{ file }} : non utilisé, comme le demande le paramètre files."
file_is_other: >-
  {{ file }} : d'après le paramètre files, il contient la table {{ table }}, mais son format ({{ format | term }}) donne
  {{ found | listing }}. Corrigez le paramètre, ou retirez le fichier.
constant_beside_column: >-
  {{ place }} : le paramètre files donne une constante pour {{ column }}, alors que le fichier a cette colonne.
  Supprimez l'une ou l'autre.
column_cure: >-
  Ajoutez-la, ou indiquez dans settings.yml de quelle colonne il s'agit, ainsi : files: {"{{ file }}": {columns:
  {EN-TÊTE: {{ column }}{{ '}}}' }}.{% if may_be_constant %} Si sa valeur est la même sur toutes les lignes, écrivez
  plutôt constants: { {{- column }}: VALEUR}.{% endif %}
constant_from_name: >-
  {{ place }} : {{ column }} prend la valeur {{ value }}, d'après le titre, ou le nom de la feuille ou du fichier.
table_inferred: >-
  {{ place }} : lu comme une table {{ table }}, d'après les mots de son nom, de son titre ou de son en-tête.
  Confirmez-le dans settings.yml par files: {"{{ file }}": {{ table }}}, ou écrivez-y ignore.
zone_inferred: >-
  {{ place }} : la colonne {{ column }} est prise pour la zone. Si c'est bien le cas, intitulez-la « zone ».
heading_unclear: >-
  {{ place }} : l'intitulé « {{ heading }} » ne se lit pas comme ses voisins. Corrigez-le ou, si ses chiffres sont
  inutiles, écrivez dans settings.yml files: {"{{ file }}": {columns: {"{{ heading }}": ignore}}}.
headings_foreign: >-
  {{ place }} : ses intitulés distinguent {{ columns | listing }}, que la table {{ table }} n'a pas. Additionnez ces
  colonnes.
ages_across_unclear: >-
  {{ place }} : les âges en colonnes peuvent être des âges atteints dans l'année ou des âges révolus. S'il s'agit de
  {{ columns | join(' ou de ') }}, indiquez-le dans settings.yml, ainsi : files: {"{{ file }}": {columns: {age:
  {{ columns[0] }}{{ '}}}' }}.
matrix_direction: >-
  {{ place }} : la table moves demande les colonnes origin, destination et persons. S'il s'agit d'une matrice, intitulez
  sa première colonne « origin » ou « destination », selon ce que sont ses lignes.
matrix_blank: une cellule vide de la matrice est lue comme une absence de migration.
unit_unclear: >-
  {{ place }} : ses chiffres semblent être en milliers ou en millions. Indiquez l'unité dans settings.yml, ainsi :
  files: {"{{ file }}": {unit: 1000}}.
labels_filled_down: >-
  {{ place }} : dans {{ columns | join(' ou ') }}, une cellule vide reprend la valeur de celle du dessus.
count_missing: >-
  {{ column }} est vide ou notée comme manquante, alors que cette valeur est indispensable. Donnez le chiffre ou, si ces
  cellules signifient zéro, écrivez dans settings.yml files: {"{{ file }}": {blank: zero}}.
years_left_out: >-
  un chiffre manque. Les données suivantes sont donc écartées, et non comptées pour zéro : {{ units | listing }}. Si ces
  cellules signifient zéro, écrivez dans settings.yml files: {"{{ file }}": {blank: zero}}.
file_damaged: >-
  {{ file }} : le fichier ne se lit pas comme un tableau. Il est peut-être endommagé ou tronqué, ou contient un
  guillemet (") jamais refermé. Téléchargez-le ou enregistrez-le de nouveau.

names_coded: "{{ file }} : les zones désignées par leur nom reçoivent leur code : {{ pairs | listing }}."
names_not_coded: >-
  {{ file }} : aucun code n'est connu pour {{ names | listing }}, à la différence des autres noms. Vérifiez
  l'orthographe, ou donnez le code.
totals_skipped: "{{ file }} : les totaux d'autres zones sont ignorés : {{ zones | listing }}."
total_by_sum: >-
  {{ file }} : la zone {{ zone }} est égale à la somme de {{ parts | listing }} ; elle est donc ignorée, comme étant
  leur total. Si c'est une zone à part entière, énumérez les vrais totaux dans settings.yml, ainsi : files:
  {"{{ file }}": {totals: []}}.
total_or_zone: >-
  {{ file }} : la zone {{ zone }} est égale à la somme de {{ parts | listing }}, mais elle est conservée. Si c'est leur
  total, leurs habitants sont comptés deux fois : écrivez dans settings.yml files: {"{{ file }}": {totals:
  ["{{ zone }}"]}}. Sinon, écrivez totals: [].
totals_unknown: >-
  {{ file }} : le paramètre files range {{ zones | listing }} parmi ses totaux, mais le fichier ne contient rien de tel.
subtotal_skipped: ligne ignorée, car c'est la somme d'autres lignes.
districts_skipped: >-
  {{ file }} : les arrondissements sont ignorés ({{ rows | number }} ligne{{ 's' if rows > 1 }}), car leur ville entière
  est aussi donnée.
other_subject: >-
  {{ place }} : non lu comme {{ table }}, car « {{ text }} » évoque d'autres chiffres. Si ce sont bien des effectifs de
  {{ table }}, écrivez dans settings.yml files: {"{{ file }}": {{ table }}}. Sinon, écrivez-y ignore.
part_of_year: >-
  {{ place }} : la colonne « {{ header }} » laisse penser que chaque ligne ne couvre qu'une partie de l'année. Faites la
  somme par année entière ou, si c'est déjà le cas, écrivez dans settings.yml
  files: {"{{ file }}": {columns: {"{{ header }}": ignore}}}.
