-- The zone of each code. A département that the zoning cuts has one part in each zone, and its rest.
-- A cut département's own code is in no part. Where the population has only some communes, the others are a rest too.
with zoning as (
    select place, min(zone) as zone from {{ ref('int_zoning') }} group by all
),

assigned as (
    select codes.*, coalesce(of_commune.zone, of_departement.zone) as given_zone
    from {{ ref('stg_codes') }} as codes
    left join zoning as of_commune on codes.commune = of_commune.place
    left join zoning as of_departement on codes.departement = of_departement.place
),

-- The communes that an extract leaves out, under a code that no input has.
unlisted as (
    select distinct
        extracts.departement || '-rest' as code,
        extracts.year,
        true as is_inhabited,
        true as is_commune,
        extracts.departement,
        zoning.zone as given_zone
    from {{ extracts('population') }} as extracts
    left join zoning on extracts.departement = zoning.place
),

places as (
    select * from assigned
    union all by name
    select * from unlisted
),

departements as (
    select
        departement,
        count(distinct coalesce(given_zone, '')) filter (where is_commune and is_inhabited) > 1 as is_cut,
        coalesce(min(given_zone) filter (where is_inhabited or not is_commune), departement) as whole_zone
    from places
    group by departement
)

select
    places.*,
    departements.is_cut,
    case
        when not departements.is_cut then departements.whole_zone
        when places.is_commune then coalesce(places.given_zone, departement || '-rest')
    end as zone,
    if(departements.is_cut, departement || '/' || zone, departement) as part
from places
inner join departements using (departement)
