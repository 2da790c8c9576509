-- What this run was asked for, as YAML. Python models cannot see dbt's vars, so they read them here.
select
    {{ text_literal(toyaml(invocation_args_dict.get('vars', {}))) }} as vars,
    {{ text_literal(toyaml(var('data', none))) }} as data,
    {{ text_literal(toyaml(host_vars())) }} as host
