generating_demo: Generating the synthetic demo
compiling_project: Compiling the dbt project, once for this version
starting_dbt: Starting dbt
project_needs_dbt: "A model or test was added that only dbt can run, so everything is built again: see docs/rebuilds.md"
rebuilding: Updating what has changed since the last build
building_model: "Building {{ model }} ({{ number }}/{{ total }})"
publishing: Publishing
nothing_changed: Nothing has changed since the last build
waiting_for_build: "Waiting for another build in {{ out }} to end"
out_is_a_file: "--out {{ out }}: this is a file. Give a folder."
test_failed: "The test {{ test }} failed on {{ rows | number }} {{ 'row' if rows == 1 else 'rows' }}."
model_failed: "{{ model }}: {{ error }}"
contract_broken: "Its columns are not those of its contract. It gives {{ columns | join(', ') }}."
full_log: "The full log is {{ log }}."
dbt_stopped: "dbt stopped: {{ reason or 'interrupted' }}"
