with response as (
    select
        unnest(['all', 'nationality=' || nationality]) as stratum,
        weight,
        {{ respondents('weight') }} as respondents,
        answer = 'missing' as lacks_year,
        answered_neither
    from {{ ref('int_survey_migrants') }}
    where out_of_scope is null
),

hidden as (
    select label from {{ ref('int_census_shown') }} where subject in ('nonresponse', 'questions') and shown is null
),

-- A share is hidden with its count or its total, whose `label` is null, or if it rests on few respondents.
shares as (
    select
        stratum,
        if(
            {{ is_small('sum(respondents) filter (where lacks_year)') }}
            or exists (select 1 from hidden where hidden.label is distinct from 'either'),
            null, sum(weight * cast(lacks_year as integer)) / nullif(sum(weight), 0)
        ) as share_without_year,
        if(
            {{ is_small('sum(respondents) filter (where answered_neither)') }}
            or exists (select 1 from hidden where hidden.label is distinct from 'year'),
            null, sum(weight * cast(answered_neither as integer)) / nullif(sum(weight), 0)
        ) as share_without_either
    from response
    group by stratum
),

fits as (
    select
        variant,
        stratum,
        tau,
        max(mean) filter (where parameter = 'census_rate' and duration = 1) as first_census_rate,
        avg(mean) filter (
            where parameter = 'flow'
            and arrival_year >= (select min(cells.observed_year) from {{ ref('int_arrival_cells') }} as cells)
        ) as mean_flow
    from {{ ref('int_immigration_fit') }}
    where result = 'estimate' and tau = (select settings.tau[1] from {{ ref('raw_settings') }} as settings)
    group by all
)

select
    stratum,
    main.tau,
    shares.share_without_year,
    shares.share_without_either,
    main.first_census_rate,
    main.mean_flow,
    extreme.first_census_rate as first_census_rate_if_just_arrived,
    extreme.mean_flow as mean_flow_if_just_arrived,
    reimputed.first_census_rate as first_census_rate_if_reimputed,
    reimputed.mean_flow as mean_flow_if_reimputed
from shares
inner join (select * from fits where variant = 'main') as main using (stratum)
left join (select * from fits where variant = 'just_arrived') as extreme using (stratum)
left join (select * from fits where variant = 'reimputed') as reimputed using (stratum)
order by stratum
