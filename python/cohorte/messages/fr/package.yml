host_scope_unclear: "dbt_project.yml : la variable cohorte doit contenir des paramètres. Écrivez dessous une ligne `clé: valeur` pour chacun."
host_var_unusable: >-
  La variable globale {{ name }} vaut {{ value }}, mais c'est aussi un paramètre de Cohorte, qui attend {{ expected }}.
  Corrigez-la ou, si elle a un autre usage ou contient du Jinja, donnez à Cohorte sa propre valeur sous `cohorte:`.
host_versions_differ: >-
  Le paquet dbt de {{ package }} et le paquet Python de {{ library }} ne sont pas la même version de Cohorte.
  Lancez `dbt deps`, puis `pip install` sur le premier dossier.
host_inputs_unclear: "vars, cohorte, inputs : écrivez une ligne par table d'entrée, avec son nom et un ref() ou un source()."
host_input_unknown: >-
  vars, cohorte, inputs : « {{ table }} » n'est pas une table d'entrée. Les tables sont {{ known | join(", ") }}.
host_input_not_a_ref: >-
  vars, cohorte, inputs : {{ table }} n'est ni un modèle ni une source. Écrivez
  `{{ table }}: "{% raw %}{{ ref('votre_modele') }}{% endraw %}"`, ou de même avec source().
host_input_ephemeral: "{{ name }} : un modèle éphémère ne peut pas servir de table d'entrée. Faites-en une vue ou une table."
host_input_absent: "{{ name }} : la base ne contient pas {{ relation }}. Chargez ou construisez d'abord cette table."
