-- How many immigrants leave the country between two censuses, allowing for those whom the panel merely loses?
select
    start_year,
    mobility.end_year,
    round(mobility.emigrated, 3) as share_absent,
    round(corrected.emigrated, 3) as share_after_errors,
    round(mobility.population * corrected.emigrated, -3) as emigrants_after_errors
from marts.panel_mobility as mobility
inner join marts.panel_sensitivity as corrected using (start_year, origin_group)
where origin_group = 'immigrant' and corrected.variant = 'omission_and_failed_linkage'
order by start_year
