-- The totals by age that go with the chosen moves: of the same span, and from the nearest year.
-- Only their shares are used, so the parts of a département take its own.
select
    totals.* replace (parts.part as zone, greatest(totals.age, frame.span_years) as age)
from {{ ref('stg_move_totals') }} as totals
inner join {{ ref('int_parts') }} as parts on totals.zone = parts.departement
inner join {{ ref('int_projection_frame') }} as frame using (span_years)
where totals.age_to >= frame.span_years and frame.quotients_need is null
qualify totals.year = {{ nearest('totals.year', 'frame.moves_year') }} over ()
