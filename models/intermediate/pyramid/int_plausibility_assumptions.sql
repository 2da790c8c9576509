-- The last net: figures outside what populations show, with the files behind them. Each bound lies beyond the
-- extremes of real regions, and small counts are let through, since chance alone can put them anywhere.
with totals as (
    {%- for table, value in [('population', 'persons'), ('births', 'births'), ('deaths', 'deaths')] %}
        select
            '{{ table }}' as input_table,
            zone,
            year,
            sum({{ value }}) as total,
            sum({{ value }}) filter (where sex = 'male') as males,
            sum({{ value }}) filter (where sex = 'female') as females,
            list(distinct file) as files
        from {{ ref('stg_' ~ table) }}
        group by all
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

indicators as (
    select indicators.*, events.input_table, events.files || people.files as files
    from {{ ref('demographic_indicators') }} as indicators
    inner join totals as events using (zone, year)
    inner join totals as people using (zone)
    where people.input_table = 'population' and people.total >= 5000
    qualify rank() over (partition by zone, indicators.year order by abs(people.year - indicators.year)) = 1
),

-- A fertility that some region has can still be wrong for this one. Its own children tell.
children as (
    select zone, year, sum(persons) / (max(age_to) + 1) as of_one_age, list(distinct file) as files
    from {{ ref('stg_population') }}
    where age_to < 15 and age < 5
    group by all
    having count(distinct sex) = 2 and min(age) = 0
),

changes as (
    select
        input_table,
        zone,
        year,
        files || lag(files) over series as files,
        greatest(total, lag(total) over series) as larger,
        power(total / nullif(lag(total) over series, 0), 1 / (year - lag(year) over series)) as factor
    from totals
    window series as (partition by input_table, zone order by year)
),

findings as (
    select 'fertility' as kind, input_table, zone, year, files, total_fertility_rate as figure, figure / 2 as oddness
    from indicators
    where input_table = 'births' and total_fertility_rate not between 0.6 and 7
    union all
    select
        'births' as kind,
        births.input_table,
        zone,
        births.year,
        births.files || children.files as files,
        births.total / children.of_one_age as figure,
        figure as oddness
    from totals as births
    inner join children using (zone)
    where
        births.input_table = 'births' and children.year - births.year between 0 and 1 and children.of_one_age >= 200
        and figure not between 0.6 and 1.6
    union all
    select 'life_expectancy', input_table, zone, year, files, figure, figure / 80
    from (select *, unnest([life_expectancy_female, life_expectancy_male]) as figure from indicators)
    where input_table = 'deaths' and figure not between if(year < 1950, 20, 50) and 95
    union all
    select 'sex_ratio', input_table, zone, year, files, males / females as figure, figure as oddness
    from totals
    where
        least(males, females) > 0
        and case input_table
            when 'population' then total >= 5000 and figure not between 0.7 and 1.4
            when 'births' then total >= 2000 and figure not between 0.88 and 1.25
            else total >= 500 and figure not between 0.55 and 2.2
        end
    union all
    select 'change', input_table, zone, year, files, factor - 1, factor
    from changes
    where
        if(
            input_table = 'population',
            larger >= 5000 and factor not between 0.88 and 1.12,
            larger >= 300 and factor not between 0.65 and 1.55
        )
),

summaries as (
    select
        kind,
        input_table,
        {{ listed('zone') }} as zones,
        list_sort(list_distinct(flatten(list(files)))) as files,
        arg_max({'zone': zone, 'year': year, 'figure': figure}, (abs(ln(greatest(oddness, 1e-9))), zone, year)) as worst
    from findings
    group by kind, input_table
)

select
    {{ assumption('implausible_fertility', 'warning') }},
    to_json({'zones': zones, 'files': files, 'zone': worst.zone, 'year': worst.year, 'value': worst.figure}) as facts
from summaries
where kind = 'fertility'

union all
select
    {{ assumption('implausible_births', 'warning') }},
    to_json({'zones': zones, 'files': files, 'zone': worst.zone, 'year': worst.year, 'value': worst.figure})
from summaries
where kind = 'births'

union all
select
    {{ assumption('implausible_life_expectancy', 'warning') }},
    to_json({'zones': zones, 'files': files, 'zone': worst.zone, 'year': worst.year, 'value': worst.figure})
from summaries
where kind = 'life_expectancy'

union all
select
    {{ assumption('implausible_sex_ratio', 'warning', 'input_table') }},
    to_json({
        'input_table': input_table, 'zones': zones, 'files': files,
        'zone': worst.zone, 'year': worst.year, 'value': worst.figure
    })
from summaries
where kind = 'sex_ratio'

union all
select
    {{ assumption('implausible_change', 'warning', 'input_table') }},
    to_json({
        'input_table': input_table, 'zones': zones, 'files': files,
        'zone': worst.zone, 'year': worst.year, 'value': worst.figure
    })
from summaries
where kind = 'change'

union all
select
    {{ assumption('communes_taken_as_whole', 'warning') }},
    to_json({'zones': {{ listed('departement') }}, 'files': {{ listed('file') }}})
from {{ ref('stg_commune_coverage') }}
where is_whole_by_births
having count(*) > 0
