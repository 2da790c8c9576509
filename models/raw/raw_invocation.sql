-- What this run was asked for. Python models cannot see dbt's vars, so they read them here.
select
    {{ text_literal(tojson(invocation_args_dict.get('vars', {}))) }} as vars,
    {{ text_literal(tojson(var('data', none))) }} as data
