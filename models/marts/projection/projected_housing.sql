-- Households, and the dwellings that they call for.
select * from {{ engine_table('housing') }} order by scenario, zone, year
