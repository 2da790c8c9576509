cohorte:
  target: local
  outputs:
    local:
      type: duckdb
      # The work database. It holds the input rows, so it is as confidential as they are.
      path: "{{ env_var('COHORTE_DATABASE', 'target/work.duckdb') }}"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
