host_scope_unclear: "dbt_project.yml: the var cohorte must hold settings. Write one `key: value` a line under it."
host_var_unusable: >-
  The global var {{ name }} is {{ value }}, but it is also a setting of Cohorte, which takes {{ expected }}.
  Correct it or, if it has another use or holds Jinja, give Cohorte its own value under `cohorte:`.
host_versions_differ: >-
  The dbt package in {{ package }} and the Python package in {{ library }} are not the same version of Cohorte.
  Run `dbt deps`, and then `pip install` the first folder.
host_inputs_unclear: "vars, cohorte, inputs: write one line for each input table, with its name and a ref() or source()."
host_input_unknown: 'vars, cohorte, inputs: "{{ table }}" is not an input table. The tables are {{ known | join(", ") }}.'
host_input_not_a_ref: >-
  vars, cohorte, inputs: {{ table }} is neither a model nor a source. Write
  `{{ table }}: "{% raw %}{{ ref('your_model') }}{% endraw %}"`, or the same with source().
host_input_ephemeral: "{{ name }}: an ephemeral model cannot be an input table. Make it a view or a table."
host_input_absent: "{{ name }}: the database has no {{ relation }}. Load or build it first."
