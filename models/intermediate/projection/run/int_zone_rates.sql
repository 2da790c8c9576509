-- Rates of headship, activity and schooling for each zone and projected year. For each sex, a part takes its
-- zone's rates, else its communes', its département's or the nation's. Each age is interpolated between its years.
with given as (
    select * replace ({{ each('least(age, 99)', 'if(age > 99, 98, least(age_to, 99))') }} as age)
    from {{ input_table('rates') }}
),

parts as (
    select zone as part, whole_zone, departement from {{ main('int_projection_zones') }}
),

candidates as (
    select 1 as rank, parts.part, given.* from given inner join parts on given.zone = parts.whole_zone
    union all
    select 2 as rank, codes.part, given.*
    from given
    inner join {{ ref('int_code_parts') }} as codes on given.zone = codes.code and given.year = codes.year
    where codes.is_commune
    union all
    select 3 as rank, parts.part, given.* from given inner join parts on given.zone = parts.departement
    union all
    select 4 as rank, parts.part, given.*
    from given
    semi join {{ ref('int_national_zones') }} using (zone)
    cross join parts
),

anchors as (
    select
        part,
        measure,
        sex,
        age,
        year,
        coalesce(sum(rate * persons) / nullif(sum(persons), 0), avg(rate)) as rate
    from (select * from candidates qualify rank = min(rank) over (partition by part, measure, sex))
    group by all
),

-- A zone has rates for a sex only if all its parts do.
weighted as (
    select
        anchors.*,
        shares.whole_zone as zone,
        shares.share,
        lead(anchors.year) over series as next_year,
        lead(anchors.rate) over series as next_rate,
        lag(anchors.year) over series is null as is_first
    from anchors
    inner join (
        select
            parts.*,
            base.sex,
            base.age,
            {{ share_of('base.persons', 'parts.whole_zone, base.sex, base.age') }} as share,
            count(*) over (partition by parts.whole_zone, base.sex, base.age) as parts
        from parts
        inner join {{ main('int_base_population') }} as base on parts.part = base.zone
    ) as shares using (part, sex, age)
    window series as (partition by part, anchors.measure, sex, age order by anchors.year)
    qualify count(distinct part) over (partition by shares.whole_zone, anchors.measure, sex) = shares.parts
),

years as (
    select
        weighted.*,
        {{ each(
            'if(weighted.is_first, frame.base_year, greatest(weighted.year, frame.base_year))',
            'least(weighted.next_year - 1, frame.horizon)'
        ) }} as projected_year
    from weighted
    cross join {{ ref('int_projection_frame') }} as frame
)

select
    zone,
    measure,
    projected_year as year,
    sex,
    age,
    sum(share * (
        rate + coalesce((next_rate - rate) * greatest(projected_year - years.year, 0) / (next_year - years.year), 0)
    )) as rate
from years
group by zone, measure, projected_year, sex, age
