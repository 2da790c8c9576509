-- What reading the files left out or mended. The readers have already worded it.
select
    {{ assumption('reading', 'notes.severity', 'row_number() over (order by note)') }},
    to_json({'note': note}) as facts
from {{ input_table('notes') }} as notes
