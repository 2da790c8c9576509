-- What each mart of the subject still needs, as a list of codes, or null.
with records as (
    select
        if(
            exists (select 1 from {{ input_table('permits') }}), null, [{{ phrase_code('needs_permits') }}]
        ) as permits,
        if(
            exists (select 1 from {{ ref('int_survey_migrants') }} as migrants where migrants.out_of_scope is null),
            null, [{{ phrase_code('needs_migrant_survey') }}]
        ) as survey
),

given as (
    select
        *,
        case
            when exists (select 1 from {{ ref('int_fitted_cells') }}) then null
            when permits is null and survey is null or exists (select 1 from {{ input_table('arrival_counts') }})
                then [{{ phrase_code('needs_more_counts') }}]
            when survey is null then [{{ phrase_code('needs_counts_or_permits') }}]
            when permits is null then [{{ phrase_code('needs_counts_or_survey') }}]
            else [{{ phrase_code('needs_counts_or_records') }}]
        end as fit
    from records
)

select 'permit_categories' as mart, permits as needs from given
union all
select 'survey_responses' as mart, survey as needs from given
union all
select
    'immigration_exclusions' as mart,
    if(permits is null or survey is null, null, [{{ phrase_code('needs_permits_or_survey') }}]) as needs
from given
union all
select 'immigration_nonresponse' as mart, coalesce(survey, fit) as needs from given
union all
select
    unnest([
        'immigration_flows', 'immigration_rates', 'immigration_hazards', 'immigration_parameters',
        'immigration_cells', 'immigration_draws', 'immigration_diagnostics', 'immigration_ratio_checks',
        'immigration_stock_undercount'
    ]) as mart,
    fit as needs
from given
