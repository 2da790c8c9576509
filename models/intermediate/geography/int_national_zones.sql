-- Codes that stand for the whole country, and so must never be added to its zones.
select unnest(['FR', 'FX']) as zone
union
select zone from {{ ref('stg_national_projection') }}
