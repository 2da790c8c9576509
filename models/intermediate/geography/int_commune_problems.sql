-- Files by commune that cover only part of a département, or of the country. Added up, they would pass for
-- the whole of it.
with totals as (
    {%- for table, value in [('population', 'persons'), ('deaths', 'deaths'), ('births', 'births')] %}
        select
            '{{ table }}' as input_table,
            codes.departement,
            given.year,
            codes.is_commune,
            sum(given.{{ value }}) as total,
            min(given.file) as file
        from {{ input_table(table) }} as given
        inner join {{ ref('stg_codes') }} as codes on given.zone = codes.code and given.year = codes.year
        group by all
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

shares as (
    select
        input_table,
        departement,
        communes.year,
        communes.file,
        communes.total / arg_min(whole.total, abs(whole.year - communes.year - 0.25)) as share
    from totals as communes
    inner join totals as whole using (input_table, departement)
    where communes.is_commune and not whole.is_commune and abs(whole.year - communes.year) <= 10
    group by input_table, departement, communes.year, communes.file, communes.total
),

sizes as (
    select departement, arg_max(total, year) as persons
    from totals
    anti join {{ ref('int_national_zones') }} as national on totals.departement = national.zone
    where input_table = 'population' and not {{ is_overseas('departement') }}
    group by all
),

destinations as (
    select moves.year, codes.departement, min(moves.file) as file
    from {{ input_table('moves') }} as moves
    inner join {{ ref('stg_codes') }} as codes on moves.destination = codes.code and moves.year = codes.year
    where codes.is_commune
    group by all
)

select
    {{ problem('communes_incomplete') }},
    to_json({
        'file': file,
        'input_table': input_table,
        'share': min(share),
        'years': {{ listed('year') }},
        'areas': {{ listed('departement') }}
    }) as facts
from shares
where share < if(input_table = 'population', 0.85, 0.7)
group by file, input_table

union all
select
    {{ problem('destinations_incomplete') }},
    to_json({'file': min(destinations.file), 'areas': {{ listed('departement') }}})
from destinations
inner join sizes using (departement)
group by destinations.year
having sum(sizes.persons) < 0.99 * (select sum(country.persons) from sizes as country)
