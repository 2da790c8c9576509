# Opening the files
path_missing: "{{ path }} : ce fichier ou ce dossier n'existe pas. Vérifiez le chemin."
subfolder_unread: >-
  {{ folder }} : ce sous-dossier n'est pas lu. S'il contient des données, indiquez-le par un autre --data.
path_unreadable: "{{ path }} : lecture impossible ({{ reason }}). Vérifiez le fichier."
file_too_wide: "{{ file }} : le fichier a plus de {{ most }} colonnes. Ne gardez que celles qui sont utiles."
workbook_damaged: >-
  {{ file }} : le classeur est endommagé ou protégé par un mot de passe. Réenregistrez-le sans mot de passe.
archive_too_large: >-
  {{ file }} : une fois décompressé, il dépasse {{ size }} Gio ({{ workbook_size }} pour un classeur), {{ ratio }} fois
  sa taille ou {{ files }} fichiers. Ne fournissez que les tables utiles, en CSV ou en Parquet.
archive_damaged: "{{ file }} : le fichier est endommagé ou tronqué. Téléchargez-le ou enregistrez-le de nouveau."
archive_encrypted: "{{ file }} : l'archive est chiffrée ou d'un type inhabituel. Décompressez-la d'abord."
archives_nested: "{{ file }} : des archives sont imbriquées sur plus de {{ depth }} niveaux. Décompressez-les d'abord."
encodings_mixed: >-
  {{ file }} : le fichier mêle l'UTF-8 à un autre encodage, ou il est tronqué. Réenregistrez-le en UTF-8.
file_without_end: "{{ file }} : sa dernière ligne n'est pas terminée. Vérifiez que le fichier n'est pas tronqué."

# Putting the files together
real_with_synthetic: >-
  {{ file }} : des données réelles ne peuvent pas être mêlées à la démonstration synthétique. Indiquez son dossier seul ou,
  si vous avez remplacé tous ses fichiers par les vôtres, supprimez son fichier {{ marker }}.
country_undecided: >-
  {{ file }} : le fichier couvre plusieurs pays, et aucune autre donnée n'indique lequel lire. Donnez au paramètre
  country, par exemple avec --set country={{ example }}, l'une de ces valeurs : {{ countries | join(', ') }}.
reading_file: Lecture de {{ file }}
nothing_recognised: >-
  {{ paths | join(', ') }} : aucun fichier de données n'a été reconnu. `cohorte demo --small DOSSIER` écrit un exemple de chaque
  table.
file_of_other_country: >-
  {{ file }} : ce fichier porte sur un autre pays ({{ other }}) que celui du calcul ({{ code }}). Retirez le fichier, ou
  corrigez le paramètre country.
files_disagree: >-
  clé en double : {{ other }} donne d'autres lignes pour les mêmes valeurs de {{ key | join(', ') }}. Ne gardez ces
  lignes que dans un fichier.
file_is_a_copy: >-
  {{ file }} : ses lignes de la table {{ table }} sont celles de {{ other }}, et ne sont pas comptées une seconde fois.
rows_give_way: >-
  {{ file }} : {{ rows | number }} ligne{{ 's' if rows > 1 }} de la table {{ table }} cède{{ 'nt' if rows > 1 }} la
  place à celles de {{ other }}.
zeros_restored: >-
  {{ file }} : le zéro initial a été rétabli dans {{ codes | number }} code{{ 's' if codes > 1 }} de zone.
zones_without_population: >-
  {{ file }} : {{ count | number }}
  {{ 'zones sans population sont écartées' if count > 1 else 'zone sans population est écartée' }} ({{ zones }}).
too_many_zones: >-
  {{ file }} : il compte {{ zones | number }} zones, alors que la limite est de {{ most | number }}. Regroupez-les dans
  un fichier de zonage.
arrivals_count_as_abroad: Les arrivées qui en proviennent sont comptées comme venant de l'étranger.
zone_unknown: >-
  zone inconnue : dans {{ column }}, {} ne figure pas dans la table population. Corrigez le code, ou ajoutez la
  population de cette zone.{% if may_be_total %} S'il s'agit du pays entier, donnez son code dans le paramètre
  country.{% endif %}
