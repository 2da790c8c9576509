-- Tables A and E, from arrival_counts where it has a dimension and source, and else from records.
with given as (
    select
        'main' as variant,
        stratum,
        split_part(stratum, '=', 1) as dimension,
        source,
        arrival_year,
        observed_year,
        persons,
        false as is_from_records
    from {{ input_table('arrival_counts') }}
),

counted as (
    select *, split_part(stratum, '=', 1) as dimension, true as is_from_records
    from {{ ref('int_counts_from_records') }}
),

counts as (
    select * from given
    union all by name
    select *
    from counted
    where not exists (
        select 1 from given
        where given.dimension = counted.dimension and (given.source = counted.source or counted.variant != 'main')
    )
)

select
    *,
    observed_year - arrival_year + cast(source = 'permit' as integer) as duration
from counts
