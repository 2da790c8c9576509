-- Codes that stand for the whole country, and so must never be added to its zones.
select unnest(national_zones) as zone from {{ input_table('country') }}
union
select zone from {{ ref('stg_national_projection') }}
