"""What the fit to history did, and where it could not be made."""

from collections.abc import Iterator

import numpy as np

from cohorte.projection.country import Country
from cohorte.projection.migration import AGES
from cohorte.projection.results import Table, note
from cohorte.projection.tables import MAIN

_UNMET = 0.005  # a year


def fit_notes(country: Country, scope: str) -> Iterator[Table]:
    tables, names = country.tables, np.array(country.tables.departements.names)
    if not tables.setting("fit_to_history"):
        lost = country.observed.births @ (1 - country.observed.child_ratio[:, -1])
        yield note("fit_off", scope=scope, share=float(lost / max(country.observed.births.sum(), 1)))
        return
    found = country.observed.found_again if country.name == MAIN else None
    if found is not None and (share := 1 - 1 / np.prod(1 + found)) > 0.005:
        yield note("children_undercounted", scope=scope, share=float(share))
    if country.fit is None:
        if len(tables.parts) > 1:
            yield note("fit_impossible", scope=scope, severity="warning", base_year=country.year)
        return
    fit, of_parts = country.fit, country.fit_of_parts
    yield note("fit_to_history", scope=scope, years=[fit.past.periods[-1][0], country.year], has_moves=tables.has_moves)
    if fit.past.history.counts[country.year].has_groups and tables.span == 1:
        yield note("ages_from_moves", scope=scope)
    if lacking := names[~fit.past.is_known.any(axis=0)].tolist():
        yield note("fit_zones_lacking", scope=scope, severity="warning", zones=lacking)
    if unmet := names[fit.unmet > _UNMET].tolist():
        yield note("fit_unmet", scope=scope, severity="warning", zones=unmet)
    group = tables.departements.group
    is_fitted = of_parts.past.is_known.any(axis=0) if of_parts else np.zeros(len(group), bool)
    if of_parts:
        years = [of_parts.past.periods[-1][0], of_parts.past.periods[0][1]]
        fitted, age = np.unique(names[group[is_fitted]]).tolist(), of_parts.past.judged_under
        if age == AGES:
            yield note("fit_of_parts", scope=scope, years=years, departements=fitted)
        else:
            yield note("steady_shares", scope=scope, severity="warning", year=years[1], departements=fitted, age=age)
    if cut := np.unique(names[group[~is_fitted & (np.bincount(group)[group] > 1)]]).tolist():
        yield note("parts_not_fitted", scope=scope, severity="warning", departements=cut)
