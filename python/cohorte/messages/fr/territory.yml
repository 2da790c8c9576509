# The setting
official_zone: "{{ kind }}:{{ zone }}{% if name %} ({{ name }}){% endif %}"
territories_without_zoning: >-
  Paramètre territories : aucune donnée n'indique quelles communes composent {{ wanted | listing }}. Ajoutez un zonage
  officiel, comme le classeur des EPCI ou la table d'appartenance, ou bien une table official_zones.
territory_unknown: >-
  Paramètre territories : aucune zone officielle n'a le code « {{ wanted }} ». {% if matches %}Codes les plus proches :
  {{ matches | listing }}.{% else %}Corrigez-le, ou ajoutez le zonage officiel qui le contient.{% endif %}
territory_ambiguous: >-
  Paramètre territories : « {{ wanted }} » est le code de plusieurs zones. Écrivez l'un de ceux-ci, sans le nom :
  {{ matches | listing }}.
territories_of_one_code: >-
  Paramètre territories : deux territoires ont le code {{ wanted }}. Projetez-les dans des calculs séparés.
territories_overlap: >-
  Paramètre territories : les territoires {{ zones | listing }} se chevauchent, sur {{ codes | listing }}. Projetez-les
  dans des calculs séparés.

# Problems
territory_incomplete: >-
  {{ file }} : en {{ year }}, il ne donne la population que d'une partie des communes de {{ zone }} ; il manque
  {{ codes | listing }}. Complétez-le, avec des zéros là où il n'y a personne.{% if is_france %} En cas de fusion ou de
  changement de code, ajoutez le fichier des mouvements de communes de l'Insee.{% endif %}
area_figure_missing: >-
  {{ file }} : en {{ years | listing }}, il ne contient qu'une partie des communes
  {{ 'des ' ~ say('areas') if areas | length > 1 else 'du ' ~ say('area') }} {{ areas | listing }}, dont la population
  totale n'est pas fournie. Ajoutez-la, pour la même année ou à cinq ans près : le reste s'obtient alors par différence.
moves_partial: >-
  {{ file }} : les migrations de {{ year }} semblent ne couvrir qu'une partie de la population. Pour
  {{ areas | listing }}, elles donnent un gain ou une perte annuels que l'évolution des générations ne confirme pas :
  pour {{ zone }}, l'écart atteint {{ share | percent(1) }} de la population. Fournissez les migrations de tous les
  habitants{{ say('such_as_commune_file') }}, ou retirez le fichier.
moves_too_few: >-
  {{ file }} : les migrations de {{ year }} semblent ne couvrir qu'une partie de la population. Pour
  {{ areas | listing }}, elles comptent moins de la moitié des arrivées d'un autre recensement. Fournissez les
  migrations de tous les habitants{{ say('such_as_commune_file') }}, ou retirez le fichier.

# Assumptions
rest_by_difference: >-
  Seule une partie des communes est fournie pour {{ areas | listing }}. Le reste s'obtient en retranchant vos zones du
  total du {{ say('area') }}.
rest_negative: >-
  En {{ years | listing }}, vos zones comptent, à certains âges, plus d'habitants que l'ensemble de
  {{ areas | listing }}. Elles ont été ramenées à ce total pour ces âges, ce qui retire jusqu'à {{ persons | number }}
  personne{{ 's' if persons > 1 }} en tout. Vérifiez que les deux chiffres proviennent d'une même source.
communes_scaled: >-
  Pour {{ areas | listing }}, la liste des communes est tenue pour complète. Elles ont été calées sur la population de
  leur {{ say('area') }}, dont leur somme s'écarte d'au plus {{ share | percent(1) }}.
census_between_years: >-
  Pour {{ areas | listing }}, la population d'ensemble n'est pas fournie en {{ years | listing }}, date du recensement
  des communes. Elle a été interpolée, ou reprise de l'année la plus proche.
moves_shared_out: >-
  Aucune migration par commune n'est fournie. Pour {{ areas | listing }}, les migrations ont été réparties entre les
  morceaux que découpe le zonage, au prorata de leurs habitants aux âges où l'on migre. Ces morceaux échangent entre eux
  aussi intensément que le {{ say('area') }} avec les autres. Si deux recensements par âge sont fournis, l'ajustement
  sur le passé fixe ensuite le solde migratoire de chaque morceau ; ses arrivées et ses départs restent une
  approximation.
moves_unbalanced: >-
  En {{ year }}, les arrivées et les départs sont très déséquilibrés pour {{ areas | listing }}, et aucune population
  antérieure ne permet de le confirmer. Vérifiez que les migrations couvrent tous les habitants.
steady_shares: >-
  Seul le recensement de {{ year }} donne les âges des zones qui découpent {{ departements | listing }}. Leurs
  migrations ont été ajustées pour que chacune garde sa structure par âge avant {{ age }} ans, tandis que son total suit
  les migrations. Un second recensement communal, à cinq ou six ans d'écart, révélerait leur tendance propre.
moves_set_aside: >-
  Les migrations sont données par {{ say('area') }}, et le zonage découpe trop de morceaux pour qu'on puisse les
  répartir : elles ne sont donc pas utilisées. Fournissez des migrations par commune, ou projetez moins de territoires à
  la fois.
