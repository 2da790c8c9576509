-- The totals by age that go with the chosen moves: of the same span, and from the nearest year.
select
    totals.* replace (greatest(totals.age, frame.span_years) as age)
from {{ ref('stg_move_totals') }} as totals
inner join {{ ref('int_projection_frame') }} as frame using (span_years)
where totals.age_to >= frame.span_years and frame.quotients_need is null
qualify totals.year = {{ nearest('totals.year', 'frame.moves_year') }} over ()
