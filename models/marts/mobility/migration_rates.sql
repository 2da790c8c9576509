-- From migrants to migrations. A period given only in detail also gets its total, from its coarsest rows,
-- if these have both sexes, ages from 15 to 70, and a national zone or several others.
with given as (
    select level, start_on, end_on, zone, sex, age, age_to, migrants, population
    from {{ input_table('migrant_counts') }}
),

coarsest as (
    select
        given.*,
        [zone is not null and national.zone is null, zone is not null, age is not null, sex is not null] as detail,
        national.zone as nation
    from given
    left join {{ ref('int_national_zones') }} as national using (zone)
    qualify (detail, nation) is not distinct from min((detail, nation)) over (partition by level, start_on, end_on)
),

counts as (
    select *, false as is_sum from given
    union all by name
    select level, start_on, end_on, sum(migrants) as migrants, sum(population) as population, true as is_sum
    from coarsest
    where list_bool_or(detail)
    group by level, start_on, end_on
    having
        count(distinct sex) != 1 and (count(distinct zone) != 1 or count(nation) > 0)
        and coalesce(min(age) <= 15 and max(coalesce(age_to, age)) >= 70, true)
),

rates as (
    select
        counts.*,
        chosen.*,
        counts.migrants / nullif(counts.population, 0) as migrant_share,
        {{ years_between('counts.start_on', 'counts.end_on') }} as years,
        {{ annual_rate('migrant_share', 'years') }} as annual_rate
    from counts
    left join ({{ parameters_for('counts.level', 'year(counts.start_on)', 'year(counts.end_on)') }}) as chosen on true
)

select
    level,
    start_on,
    end_on,
    zone,
    sex,
    age,
    age_to,
    is_sum,
    migrant_share,
    annual_rate,
    {{ migrant_share('annual_rate', 1) }} as one_year_share,
    {{ migrant_share('annual_rate', 5) }} as five_year_share,
    parameters,
    case
        when c is null then {{ phrase('no_parameters') }}
        when migrant_share is null then {{ phrase('population_is_zero') }}
        when annual_rate is null then {{ phrase('period_too_long') }}
    end as missing_because
from rates
order by level, start_on, end_on, zone nulls first, sex nulls first, age nulls first
