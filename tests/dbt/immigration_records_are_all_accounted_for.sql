-- Classification loses no document, and imputation no weight.
select 'permits' as input_table
where
    (select count(*) from {{ input_table('permits') }})
    != (select coalesce(sum(documents), 0) from {{ ref('int_permit_classes') }})
union all
select 'survey' as input_table
from {{ ref('int_survey_migrants') }}
where out_of_scope is null
having abs(sum(weight) - (select sum(weight) from {{ ref('int_survey_arrivals') }})) > 1e-9 * sum(weight)
