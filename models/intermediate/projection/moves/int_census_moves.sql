-- The moves of the chosen census. People born during the span have no previous residence.
select
    moves.* replace (greatest(moves.age, frame.span_years) as age)
from {{ ref('int_zone_moves') }} as moves
inner join {{ ref('int_projection_frame') }} as frame
    on moves.year = frame.moves_year and moves.span_years = frame.span_years
where moves.age_to >= frame.span_years and frame.quotients_need is null
