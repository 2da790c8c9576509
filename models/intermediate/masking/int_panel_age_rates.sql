-- A hidden age takes the rate of all the hidden ages of its five-year group, or else of its whole period. The curves
-- thus count everybody, and undoing the smoothing would give back only counts that may be shown.
with shown as (
    select counts.*, sizes.shown as persons
    from {{ ref('int_panel_shown') }} as counts
    inner join {{ ref('int_panel_shown') }} as sizes using (start_year, origin_group, level, member)
    where sizes.measure = 'persons' and counts.measure in ('movers', 'deaths', 'emigrants', 'durable_emigrants')
),

ages as (
    select *, cast(member as integer) as age, age // 5 as age_group, shown / persons as rate
    from shown
    where level = 'age'
),

in_groups as (
    select
        ages.*,
        bands.shown as group_count,
        bands.persons as group_persons,
        {{ rate_of_the_rest('bands', 'ages.shown', 'ages.persons', 'ages.rate is not null', 'same_group') }}
            as group_rate
    from ages
    inner join shown as bands using (start_year, origin_group, measure)
    where bands.level = 'age_group' and cast(bands.member as integer) = ages.age_group
    window same_group as (partition by start_year, origin_group, measure, ages.age_group)
),

-- What each age accounts for: its own count, or an equal part of its group's.
accounted as (
    select
        *,
        if(group_count + group_persons is null, shown, group_count / count(*) over same_group) as known_count,
        if(group_count + group_persons is null, persons, group_persons / count(*) over same_group) as known_persons,
        coalesce(rate, group_rate) as known_rate
    from in_groups
    window same_group as (partition by start_year, origin_group, measure, age_group)
),

rates as (
    select
        start_year,
        origin_group,
        measure,
        ages.age,
        coalesce(
            ages.known_rate,
            {{ rate_of_the_rest(
                'totals', 'ages.known_count', 'ages.known_persons', 'ages.known_rate is not null', 'same_period'
            ) }}
        ) as rate
    from accounted as ages
    inner join shown as totals using (start_year, origin_group, measure)
    where totals.level = 'all'
    window same_period as (partition by start_year, origin_group, measure)
)

select
    start_year,
    origin_group,
    age,
    max(rate) filter (where measure = 'movers') as moved,
    max(rate) filter (where measure = 'deaths') as died,
    max(rate) filter (where measure = 'emigrants') as emigrated,
    max(rate) filter (where measure = 'durable_emigrants') as emigrated_durably
from rates
group by all
