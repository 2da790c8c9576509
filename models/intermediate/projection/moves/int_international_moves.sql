-- Each part's immigrants and emigrants in each year, by sex and by age at the start of a step. A row for several
-- ages, both sexes or a whole cut département is split by population and the standard propensity to move.
with given as (
    select *, row_number() over () as row_id
    from (
        select
            codes.departement,
            moves.year,
            moves.sex,
            least(coalesce(moves.age, 0), 99) as age,
            least(coalesce(moves.age_to, 99), 99) as age_to,
            codes.is_commune,
            sum(moves.immigrants) as immigrants,
            sum(moves.emigrants) as emigrants
        from {{ input_table('international_moves') }} as moves
        inner join {{ ref('stg_codes') }} as codes on moves.zone = codes.code and moves.year = codes.year
        group by all
    )
    qualify is_commune = min(is_commune) over (partition by departement, year)
),

cells as (
    select * replace ({{ each('age', 'age_to') }} as age)
    from (
        select given.* replace ({{ each_sex('given.sex') }} as sex), zones.zone
        from given
        inner join {{ main('int_projection_zones') }} as zones using (departement)
    )
),

shares as (
    select
        cells.*,
        {{ share_of('(coalesce(people.persons, 0) + 1e-9) * standard.mobility', 'cells.row_id') }} as share
    from cells
    inner join ({{ nearest_years('cells', ref('int_population_by_age')) }}) as years using (zone, year)
    inner join {{ ref('int_standard_schedules') }} as standard using (age)
    left join {{ ref('int_population_by_age') }} as people
        on
            cells.zone = people.zone and years.given_year = people.year
            and cells.sex = people.sex and cells.age = people.age
),

-- In a long step, people move at any time of it. Those born during it are left to the child ratio.
cohorts as (
    select shares.*, frame.span_years, {{ each('shares.age - frame.span_years + 1', 'shares.age') }} as cohort
    from shares
    cross join {{ ref('int_projection_frame') }} as frame
)

select
    zone,
    year,
    sex,
    cohort as age,
    sum(immigrants * share / span_years) as immigrants,
    sum(emigrants * share / span_years) as emigrants
from cohorts
where cohort >= 0
group by zone, year, sex, cohort
