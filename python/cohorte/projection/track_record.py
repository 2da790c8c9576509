"""How far earlier projections of these zones missed, by age group and horizon. Errors are logarithms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cohorte.core.constants import RECORD_YEARS
from cohorte.core.frames import Floats, ratio
from cohorte.geography import french_spreads as france
from cohorte.projection.history import History

HORIZONS = 10  # beyond this many years, errors are extrapolated
_HALF_LIFE = 8  # years, of the weight of an outcome; fewer at short horizons, where outcomes are many
_USUAL_GROWTH = 0.7  # errors grow as the horizon to this power, where the record cannot tell
_OWN_RECORD = 0.7  # the power of a zone's past errors, over all zones', by which its interval widens
_DEFAULTS_WEIGH = 10  # as many outcomes


@dataclass(frozen=True)
class Outcome:
    """One year of a past projection, by zone and age. Within a group, the observed follow the projected."""

    base_year: int
    year: int
    projected: Floats
    observed: Floats
    is_known: NDArray[np.bool_]


def outcomes(base_year: int, populations: Floats, history: History) -> Iterator[Outcome]:
    for elapsed, projected in enumerate(populations[1 : HORIZONS + 1].sum(axis=2), start=1):
        if count := history.counts.get(base_year + elapsed):
            observed = count.in_shape(count.people.sum(axis=1), projected)
            is_known = count.is_known & history.counts[base_year].is_known
            if is_known.any():
                yield Outcome(base_year, base_year + elapsed, projected, observed, is_known)


def record_rows(record: Sequence[Outcome]) -> pl.DataFrame:
    """A row for each outcome and zone, in their order. There must be some."""
    return pl.concat(pl.DataFrame(vars(outcome)) for outcome in record)


def record_from(rows: pl.DataFrame) -> list[Outcome]:
    return [
        Outcome(base_year, year, *(zones[name].to_numpy() for name in ("projected", "observed", "is_known")))
        for (base_year, year), zones in rows.group_by("base_year", "year", maintain_order=True)
    ]


@dataclass(frozen=True)
class Errors:
    """The last group is the whole population."""

    sharing: Floats  # horizon from 0, group: what four errors in five stay under, once the country's is taken out
    national: Floats  # horizon from 0 to HORIZONS, group: the root mean square of the country's own errors
    zone_factor: Floats  # by zone, on `sharing`
    tail: float  # what 19 in 20 stay under, over that
    base_years: list[int]

    @property
    def freedom(self) -> Floats:
        """By horizon: about how many independent outcomes stand behind `national`, at one a period."""
        horizons = np.arange(HORIZONS + 1)
        return np.asarray(2 + np.maximum(2 * len(self.base_years) - horizons, 0) / np.maximum(horizons, 2))


def _default(groups: Floats) -> Floats:
    """(horizon from 1, group). The errors of a wide group's ages partly cancel, down to that of the total."""
    given = france.SHARING_ERROR_BY_AGE
    by_age = np.interp(np.arange(groups.shape[1]), 5 * np.arange(len(given)) + 2, given)
    widths = groups.sum(axis=1)
    own = np.maximum(groups @ by_age**2 / widths - france.SHARING_ERROR_OF_TOTAL**2, 0)
    after_ten = np.sqrt(france.SHARING_ERROR_OF_TOTAL**2 + own * np.interp(widths, [5, 25, 100], [1, 0.4, 0]))
    return np.asarray(np.outer((np.arange(1, HORIZONS + 1) / HORIZONS) ** _USUAL_GROWTH, after_ten))


def _four_in_five(errors: Floats, weights: Floats) -> Floats:
    return np.asarray(np.quantile(errors, 0.8, axis=0, weights=weights, method="inverted_cdf"))


def _root_mean_square(errors: Floats, weights: Floats) -> Floats:
    return np.asarray(np.sqrt(np.average(errors**2, axis=0, weights=weights)))


def _curves(errors: Floats, horizons: Floats, weights: Floats, of_country: bool = False) -> Floats:
    """(horizon from 1, group): a power of the horizon, through the zones' 80 % quantiles or the country's mean."""
    seen, size = np.unique(horizons), _root_mean_square if of_country else _four_in_five
    usual, least, most = (1, 0.5, 1.4) if of_country else (_USUAL_GROWTH, 0.3, 1.1)
    logs = np.log([size(errors[horizons == h], weights[horizons == h]) + 1e-5 for h in seen])
    shares = np.array([weights[horizons == h].sum() for h in seen]) / weights.sum()
    middle = shares @ np.log(seen)
    distance, pull = np.log(seen) - middle, 0.02
    powers = np.clip(((shares * distance) @ logs + pull * usual) / (shares @ distance**2 + pull), least, most)
    curves = shares @ logs + np.outer(np.log(np.arange(1, HORIZONS + 1)) - middle, powers)
    if not of_country and seen[0] == 1:  # the first year also has the noise of the counts, which does not grow
        curves[0] = np.clip(logs[0], curves[0], curves[1])
    return np.asarray(np.exp(curves))


def _extended(curves: Floats, years: int) -> Floats:
    """From horizon 0. Past the record, every group takes on the error of the total, as it goes on growing evenly."""
    beyond = curves[-1, -1] ** 2 * ((np.arange(HORIZONS + 1, years + 1) / HORIZONS) ** 2 - 1)
    return np.vstack([0 * curves[0], curves, np.sqrt(curves[-1] ** 2 + beyond[:, None])])[: years + 1]


def past_errors(record: Sequence[Outcome], base_year: int, groups: Floats, zones: int, years: int) -> Errors:
    """From the outcomes that were known in the base year. With few or none, France's errors stand in."""
    known = [each for each in record if each.year <= base_year and each.base_year >= base_year - RECORD_YEARS]
    sharing, country = _default(groups), np.zeros((HORIZONS + 1, len(groups)))
    factor, tail = np.ones(zones), france.TAIL
    if known:
        pairs = [(each.observed[each.is_known] @ groups.T, each.projected[each.is_known] @ groups.T) for each in known]
        raw = np.vstack([np.log((observed + 1) / (projected + 1)) for observed, projected in pairs])
        national = np.vstack([0 * o + np.log((o.sum(axis=0) + 1) / (p.sum(axis=0) + 1)) for o, p in pairs])
        zone = np.concatenate([np.flatnonzero(each.is_known) for each in known])
        horizons, ages = np.vstack(
            [np.tile([each.year - each.base_year, base_year - each.year], (each.is_known.sum(), 1)) for each in known]
        ).T
        weights, local, usual = 0.5 ** (ages / np.minimum(2 + horizons, _HALF_LIFE)), abs(raw - national), horizons - 1

        sizes = (local / _curves(local, horizons, weights)[usual]).mean(axis=1)
        sums, counts = (np.bincount(zone, each, zones).astype(float) for each in (sizes * weights, weights))
        own = ratio(sums, counts, np.nan)
        factor = np.nan_to_num((own + 0.05) / (np.nanmedian(own) + 0.05), nan=1) ** _OWN_RECORD
        local = local / factor[zone, None]
        found = _curves(local, horizons, weights)
        scaled = (local / found[usual]).ravel()
        trust = len(zone) / (len(zone) + _DEFAULTS_WEIGH)
        wide, narrow = np.quantile(scaled, [0.95, 0.8]) + 1e-9
        tail = float(trust * np.clip(wide / narrow, 1.53, 3) + (1 - trust) * tail)
        sharing = trust * found + (1 - trust) * sharing
        country[1:] = _curves(national, horizons, weights, of_country=True)
    return Errors(_extended(sharing, years), country, factor, tail, sorted({each.base_year for each in known}))
