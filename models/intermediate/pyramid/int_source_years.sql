-- Each calendar year with events and a population at one end or both, and the territory of each series.
-- Where a series for metropolitan France goes on as one for France, its last year ends in the other.
with stocks as (
    select
        zone,
        year,
        source,
        sum(persons) as persons,
        list_sort(list(distinct sex)) as sexes,
        min(open_age) as open_age,
        bool_or(is_split) as is_split,
        min(territory) as territory,
        coalesce(min(scaling_coefficient), 1) as coefficient
    from {{ ref('int_source_populations') }}
    group by all
    having sum(persons) > 0
),

ends as (
    select * replace (year - 1 as year), zone as end_zone from stocks
    union all
    select whole.* replace (mainland.zone as zone, mainland.year as year), whole.zone as end_zone
    from (select * from stocks where {{ is_whole_of_france('zone') }} qualify year = min(year) over ()) as whole
    inner join (select zone, max(year) as year from stocks where {{ is_mainland('zone') }} group by all) as mainland
        on whole.year - 1 = mainland.year
),

deaths as (
    select zone, year, sum(deaths) as deaths, list(distinct sex) as sexes, min(territory) as territory
    from {{ ref('int_zone_deaths') }}
    group by all
),

births as (
    select zone, year, sum(births) as births, min(territory) as territory from {{ ref('stg_births') }} group by all
)

select
    coalesce(stocks.zone, ends.zone) as zone,
    coalesce(stocks.year, ends.year) as year,
    source,
    ends.end_zone,
    coalesce(stocks.sexes, ends.sexes) as sexes,
    coalesce(stocks.open_age, ends.open_age) as open_age,
    coalesce(stocks.is_split or ends.is_split, false) as is_split,
    stocks.persons as population_start,
    ends.persons as population_end,
    ends.persons * (1 - stocks.coefficient / ends.coefficient) as scaling_drift,
    deaths.deaths,
    births.births,
    {%- for event in ['deaths', 'births'] %}
        {%- for side, table in [('start', 'stocks'), ('end', 'ends')] %}
            {{ event }}.{{ event }} is not null and {{ table }}.persons is not null
            and {{ same_territory(event ~ '.territory', table ~ '.territory') }} as {{ event }}_match_{{ side }},
        {%- endfor %}
    {%- endfor %}
    len(list_distinct([stocks.territory, ends.territory, deaths.territory, births.territory])) > 1
        as territory_changes
from stocks
full join ends using (zone, year, source)
left join births using (zone, year)
left join deaths
    on
        coalesce(stocks.zone, ends.zone) = deaths.zone and coalesce(stocks.year, ends.year) = deaths.year
        and {{ has_every_sex('deaths.sexes', 'coalesce(stocks.sexes, ends.sexes)', 'deaths.deaths') }}
where (deaths.deaths is not null or births.births is not null) and coalesce(stocks.sexes = ends.sexes, true)
