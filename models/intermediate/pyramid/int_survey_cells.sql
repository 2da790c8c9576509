-- Survey cells with their stand-ins, and their sum for a country that is surveyed only by zone.
-- `in_doubt` is the weight that a stand-in replaces, or its own if that is more.
with cells as (
    select
        cells.* replace (
            cells.weight * coalesce(stand_ins.weight_factor, 1) as weight,
            cells.pooled_weight * coalesce(stand_ins.pooled_weight_factor, 1) as pooled_weight
        ),
        if(stand_ins.zone is null, 0, cells.weight * greatest(stand_ins.weight_factor, 1)) as in_doubt,
        stand_ins.keeps_age
    from {{ ref('stg_survey') }} as cells
    left join {{ ref('int_survey_stand_ins') }} as stand_ins
        on
            cells.zone = stand_ins.zone and cells.survey_year = stand_ins.survey_year and cells.sex = stand_ins.sex
            and least(cells.age, {{ oldest_survey_age() }}) = stand_ins.age and cells.census_year is null
)

select * exclude (keeps_age), false as is_sum from cells
union all by name
select
    members.nation as zone,
    cells.* exclude (zone, weight, pooled_weight, respondents, file, in_doubt, keeps_age),
    sum(cells.weight) as weight,
    sum(cells.pooled_weight) as pooled_weight,
    sum(cells.respondents) as respondents,
    sum(if(cells.keeps_age, 0, cells.in_doubt)) as in_doubt,
    min(cells.file) as file,
    true as is_sum
from {{ ref('int_survey_nations') }} as members
inner join cells
    on
        members.zone = cells.zone and members.survey_year = cells.survey_year
        and members.census_year is not distinct from cells.census_year
group by all
