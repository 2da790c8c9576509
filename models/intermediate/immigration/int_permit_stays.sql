-- One row for each stay, described by its first permit. An application filed over a year after the
-- end of every earlier permit, and after every earlier application, starts a new stay.
with documents as (
    select * exclude (file, sheet, line) from {{ input_table('permits') }}
),

-- Documents filed on one day are peers, so that the order of the rows cannot matter.
gaps as (
    select
        *,
        max(if(document = 'permit', greatest(valid_to, filed_on), filed_on)) over earlier as covered_until,
        max(filed_on) over earlier as filed_before
    from documents
    window
        earlier as (
            partition by person_id order by filed_on range between unbounded preceding and current row exclude group
        )
),

numbered as (
    select
        *,
        max(case when covered_until is null or filed_on > covered_until + interval 1 year then filed_on end)
            over (partition by person_id order by filed_on) as first_filed_on
    from gaps
),

stays as (
    select
        person_id,
        first_filed_on,
        min({
            'valid_from': valid_from, 'filed_on': filed_on, 'valid_to': valid_to, 'entered_on': entered_on,
            'motive': motive, 'birth_year': birth_year, 'sex': sex, 'nationality': nationality,
            'born_abroad': born_abroad, 'zone': zone
        }) filter (where document = 'permit') as first_permit,
        min(entered_on) as any_entry,
        min(filed_before) filter (where filed_on = first_filed_on) as previous_stay_last_seen,
        bool_or(document = 'permit') as has_permit,
        max(filed_on) as last_seen_on,
        max(valid_to) filter (where document = 'permit') as permitted_until,
        count(*) as documents
    from numbered
    group by person_id, first_filed_on
),

-- Files often repeat a person's first entry date on a later stay. That stay then dates from its first application.
entries as (
    select
        *,
        coalesce(first_permit.entered_on, any_entry) as declared_entry,
        coalesce(
            declared_entry <= previous_stay_last_seen
            and bool_or(has_permit) over (
                partition by person_id order by first_filed_on rows between unbounded preceding and 1 preceding
            ),
            false
        ) as has_stale_entry
    from stays
)

select
    person_id,
    if(has_stale_entry, first_filed_on, declared_entry) as entered_on,
    has_stale_entry,
    first_permit.motive,
    first_permit.valid_from,
    first_permit.valid_to,
    first_permit.birth_year,
    first_permit.sex,
    first_permit.nationality,
    first_permit.born_abroad,
    first_permit.zone,
    last_seen_on,
    permitted_until,
    documents
from entries
