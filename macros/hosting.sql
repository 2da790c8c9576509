{# What lets Cohorte run as a package of another project, its host. dbt gives a package's own macros precedence
   for that package's nodes only, so those that replace dbt's below leave the host's models alone. #}

{# `marts` is named as configured, without the target's schema as a prefix. In a host, which may have its own `raw`
   and `staging`, the other layers are always cohorte_raw and so on. cohorte/core/hosting.py relies on it. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set layer = {'seed': 'reference', 'model': node.fqn[1]}.get(node.resource_type, 'marts') -%}
    {%- if project_name != 'cohorte' and layer != 'marts' -%}
        cohorte_{{ layer }}
    {%- else -%}
        {{ custom_schema_name or target.schema }}
    {%- endif -%}
{%- endmacro %}

{# dbt looks for a name in the host first, whose own `zones` or `stg_population` would silently stand in for ours.
   Only raw_invocation, which renders the var `inputs`, means the host's models. #}
{% macro ref() -%}
    {%- if project_name == 'cohorte' or varargs | length > 1 -%}
        {{ return(builtins.ref(*varargs, **kwargs)) }}
    {%- endif -%}
    {{ return(builtins.ref(project_name if model.name == 'raw_invocation' else 'cohorte', *varargs, **kwargs)) }}
{%- endmacro %}

{# Python models name our models without their package, which `ref` above has added. #}
{% macro build_ref_function(model) -%}
    {%- set refs = [] -%}
    {%- for each in model.refs %}{% do refs.append({'name': each['name']}) %}{% endfor -%}
    {{ dbt.build_ref_function({'refs': refs}) }}
{%- endmacro %}

{# By default dbt runs a test once any model that it reads is selected, and only a host can choose otherwise.
   An identity between models would then read one that is missing, or left from other settings. #}
{% macro get_test_sql(main_sql, fail_calc, warn_if, error_if, limit) -%}
    {%- set lacking = unbuilt_parents() if project_name != 'cohorte' else [] -%}
    {%- if lacking -%}
        {%- do log(model.name ~ ' checks nothing in this run, which leaves out ' ~ lacking | join(', '), true) -%}
    {%- endif -%}
    {{ dbt.get_test_sql('select 1 where false' if lacking else main_sql, fail_calc, warn_if, error_if, limit) }}
{%- endmacro %}

{# The models that a test of several reads, and that are absent, or not rebuilt while others are. #}
{% macro unbuilt_parents() -%}
    {%- set parents = model.depends_on.nodes | select('in', graph.nodes) | list -%}
    {%- set is_building = parents | select('in', selected_resources) | list -%}
    {%- set names = [] -%}
    {%- for id in parents if parents | length > 1 and id not in selected_resources -%}
        {%- set node = graph.nodes[id] -%}
        {%- if is_building or not adapter.get_relation(node.database, node.schema, node.alias) -%}
            {%- do names.append(node.name) -%}
        {%- endif -%}
    {%- endfor -%}
    {{ return(names) }}
{%- endmacro %}

{# The host's vars: its global ones as written, since most are not ours to render, and those under `cohorte:`. #}
{% macro host_vars() -%}
    {%- if project_name == 'cohorte' %}{{ return(none) }}{% endif -%}
    {%- set given = adapter.config.vars.to_dict() -%}
    {{ return({
        'folder': adapter.config.project_root | string,
        'package': adapter.config.dependencies['cohorte'].project_root | string,
        'global': given,
        'scoped': rendered(given.get('cohorte') or {}),
        'command': rendered(invocation_args_dict.get('vars', {}).get('cohorte') or {}),
    }) }}
{%- endmacro %}

{# A value with the Jinja of all its texts rendered. A ref() among them becomes a parent of the model. #}
{% macro rendered(value) -%}
    {%- if value is string -%}
        {{ return(render(value)) }}
    {%- elif value is mapping -%}
        {%- set result = {} -%}
        {%- for key, each in value.items() %}{% do result.update({key: rendered(each)}) %}{% endfor -%}
        {{ return(result) }}
    {%- elif value is sequence -%}
        {%- set result = [] -%}
        {%- for each in value %}{% do result.append(rendered(each)) %}{% endfor -%}
        {{ return(result) }}
    {%- endif -%}
    {{ return(value) }}
{%- endmacro %}
