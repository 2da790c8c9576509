# Files of records
record_misshapen: >-
  {{ place }} : l'enregistrement n'a pas les colonnes de l'en-tête. Le fichier est peut-être tronqué : téléchargez-le de
  nouveau.
records_none: "{{ file }} : le fichier a un en-tête, mais aucun enregistrement. Téléchargez-le de nouveau."
variable_unreadable: "{{ column }} est illisible. Indiquez {{ expected }}."

# Eurostat
eurostat_not_a_number: "{} n'est pas un nombre. Téléchargez de nouveau le fichier."
eurostat_nothing_usable: >-
  {{ file }} : il ne contient aucun chiffre utilisable de {{ table | term }} pour ce pays ({{ name }}).
eurostat_one_country: "{{ file }} : seules les lignes d'un pays sont lues ({{ name }})."
eurostat_line_cut: la ligne est tronquée. Téléchargez de nouveau le fichier.
eurostat_country_absent: >-
  {{ file }} : il n'a aucune ligne pour le pays {{ code }}. Retirez le fichier, ou donnez au paramètre country l'une de
  ces valeurs : {{ countries | join(', ') }}.
eurostat_ages_missing: quand des âges manquent, l'année est écartée pour la région ({{ years }}).
eurostat_ages_unknown: les personnes d'âge inconnu sont réparties entre les âges connus.
eurostat_no_regions: "{{ file }} : il n'a aucun chiffre par région NUTS 3 pour ce pays."
eurostat_regions_replaced: >-
  {{ file }} : les anciennes régions sont écartées les années où de nouvelles les recouvrent : {{ codes | listing }}.
eurostat_regions_empty: "{{ file }} : les régions inhabitées sont écartées : {{ codes | listing }}."
eurostat_gap: "{{ gap | number(signed=true) }} ({{ share | percent(2, signed=true) }}) en {{ year }}"
eurostat_off_total: >-
  {{ file }} : {{ count }} année{{ 's' if count > 1 }} sur {{ years }}, la somme des régions diffère du total national.
  Le dernier écart est de {{ gaps | join(', et le plus grand de ') }}.

# Insee
insee_censuses_mixed: >-
  {{ file }} : ANAI + AGED va de {{ first }} à {{ last }}, ce qui dépasse les enquêtes d'un seul recensement. Donnez
  chaque recensement dans son propre fichier, comme l'Insee les publie.
insee_census_year: "{{ file }} : lu comme le recensement de {{ year }}, issu des enquêtes de {{ first }} à {{ last }}."
insee_estimates_without_header: >-
  {{ place }} : aucun en-tête de sexes et d'âges ne précède cette ligne. Téléchargez de nouveau le fichier.
insee_estimates_empty: "{{ file }} : aucune ligne de département n'a été trouvée. Téléchargez de nouveau le fichier."
insee_list_built_in: "{{ file }} : fichier inutile, car les départements et les régions sont déjà connus de Cohorte."
insee_moves_undated: >-
  {{ file }} : un fichier MIGCOM n'indique pas de quel recensement il provient. Mettez l'année dans son nom, comme dans
  RP2021_migcom.
insee_origin_blank: DCRAN est vide. Indiquez une commune.
insee_moves_year: >-
  {{ file }} : lu comme le recensement de {{ year }}, avec des migrations sur {{ span }} an{{ 's' if span > 1 }}.
insee_sheet_missing: >-
  {{ file }} : il manque la feuille « {{ sheet }} » de la projection nationale de l'Insee. Téléchargez de nouveau le
  classeur.
insee_sheet_fault: "{{ place }} : {{ fault }}. Téléchargez de nouveau le classeur."
insee_no_years: aucun en-tête d'années n'a été trouvé
insee_no_figures: aucun chiffre ne suit l'en-tête
insee_no_unit: le titre ne donne pas l'unité (« pour 10 000 »)
insee_no_scope: il manque la note « Champ », qui indique le territoire
insee_scope_lacks_year: la note « Champ » ne couvre pas l'année {{ year }}
insee_no_source: il manque la note « Source », qui date la projection
insee_pyramid_short: "{{ file }} : il manque des lignes pour l'année {{ year }}. Téléchargez de nouveau le fichier."
insee_pyramid_scope_unknown: >-
  {{ file }} : rien n'indique s'il couvre la France ou la France métropolitaine. Ajoutez une colonne zone, avec FR ou
  FX.
insee_pyramid_zeros: >-
  {{ file }} : les années qui ne contiennent que des zéros sont tenues pour manquantes : {{ years | join(', ') }}.
insee_born_after_death: "{{ column }} est postérieure à l'année du décès, ou trop ancienne. Corrigez l'enregistrement."
insee_place_of_death: >-
  {{ file }} : il donne le lieu du décès et non le domicile, ce qui surestime la mortalité là où se trouvent de grands
  hôpitaux. Il ne sert que pour les années et les zones qu'aucun autre fichier ne couvre.
omphale_span: >-
  {{ file }} : il n'indique pas la durée des migrations. Elle est prise égale à un an à partir du recensement de 2013,
  et à cinq ans auparavant.
omphale_age_of_mother: "{{ file }} : AGE est lu comme l'âge atteint par la mère dans l'année."
omphale_age_at_death: >-
  {{ file }} : AGE est lu comme l'âge atteint dans l'année. Si ce n'est pas le cas, fournissez plutôt une table deaths.
insee_pyramid_scope: >-
  {{ file }} : lu comme portant sur la {{ 'France métropolitaine (FX)' if is_metropolitan else 'France (FR)' }}.
insee_outside_departements: >-
  {{ file }} : les {{ 'naissances domiciliées' if table == 'births' else 'décès situés' }} hors des départements, ou
  dans un département inconnu, ne comptent pas ({{ records | number }} au total).
