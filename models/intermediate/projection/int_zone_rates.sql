-- Rates of headship, activity and schooling for each zone and projected year. A zone takes its own rates, else
-- the mean of its communes' or départements', else the nation's. Years between those given are interpolated.
with given as (
    select * replace ({{ each('least(age, 99)', 'if(age > 99, 98, least(age_to, 99))') }} as age)
    from {{ input_table('rates') }}
),

parts as (
    select parts.zone as part, parts.whole_zone as zone, parts.departement, sum(base.persons) as size
    from {{ main('int_projection_zones') }} as parts
    inner join {{ main('int_base_population') }} as base using (zone)
    group by all
),

candidates as (
    select 1 as rank, zone, measure, year, sex, age, rate, 1 as weight from given semi join parts using (zone)
    union all
    select 2, codes.zone, given.measure, given.year, given.sex, given.age, given.rate, coalesce(given.persons, 1)
    from given
    inner join {{ ref('int_code_parts') }} as codes on given.zone = codes.code and given.year = codes.year
    where codes.is_commune
    union all
    select 3, parts.zone, given.measure, given.year, given.sex, given.age, given.rate, parts.size
    from given
    inner join parts on given.zone = parts.departement
    union all
    select 4, zones.zone, given.measure, given.year, given.sex, given.age, given.rate, 1
    from given
    semi join {{ ref('int_national_zones') }} using (zone)
    cross join (select distinct zone from parts) as zones
),

rates as (
    select zone, measure, year, sex, age, sum(rate * weight) / nullif(sum(weight), 0) as rate
    from (select * from candidates qualify rank = min(rank) over (partition by zone, measure))
    group by all
),

-- Each given year's weight in a projected one.
weights as (
    select
        anchors.zone,
        anchors.measure,
        anchors.year as given_year,
        years.year,
        case
            when
                years.year < anchors.year
                then coalesce((years.year - anchors.before) / (anchors.year - anchors.before), 1)
            else coalesce((anchors.after - years.year) / (anchors.after - anchors.year), 1)
        end as weight
    from (
        select *, lag(year) over series as before, lead(year) over series as after
        from (select distinct zone, measure, year from rates)
        window series as (partition by zone, measure order by year)
    ) as anchors
    cross join (select {{ each('base_year', 'horizon') }} as year from {{ ref('int_projection_frame') }}) as years
)

select rates.zone, rates.measure, weights.year, rates.sex, rates.age, sum(rates.rate * weights.weight) as rate
from rates
inner join weights on rates.zone = weights.zone and rates.measure = weights.measure and rates.year = weights.given_year
where weights.weight > 0 and rates.rate > 0
group by all
