"""Split age groups as the zone's own moves would: a student town has more people of 19 than of 15."""

from dataclasses import replace

import numpy as np

from cohorte.core.frames import Floats, ratio
from cohorte.projection.base import Base
from cohorte.projection.past import Past


def with_population(base: Base, population: Floats) -> Base:
    """Fertility was measured on the former split of the women, so it is scaled to give the same births."""
    women = population[:, 0] * ratio(base.sizes, population.sum(axis=(1, 2)), 1)[:, None]
    factor = ratio(base.births, (women * base.fertility).sum(axis=-1), 1)
    return replace(base, population=population, fertility=base.fertility * factor[:, None])


def modelled_ages(past: Past, model: Base) -> dict[int, Floats]:
    """By year. Censuses by commune are few, so the first one's split weighs: it takes the shape found for the next."""
    found = _run_through(past, model, None)
    later = [year for year in sorted(found)[1:] if year in past.history.counts]
    if past.wider is None or not later:
        return found
    return _run_through(past, model, ratio(found[later[0]], past.people(later[0]), 1))


def _run_through(past: Past, model: Base, first_shape: Floats | None) -> dict[int, Floats]:
    """Runs the model through history up to the base year, and brings its groups back to each count on the way.

    A zone that was not counted in the base year, such as a commune between censuses, is carried there from
    its last count, unless a later one is nearer.
    """
    base, counts, within = past.base, past.history.counts, past.within
    years = sorted({year for year in past.history.recent_years() if past.periods[-1][0] <= year < base.year})
    if not years:
        return {}
    found = {years[0]: past.people(years[0])}
    if first_shape is not None:
        found[years[0]] = counts[years[0]].in_shape(found[years[0]], found[years[0]] * first_shape)
    for start, end in zip(years, [*years[1:], base.year], strict=True):
        people = past.run(model, found[start][None], [(start, end)], past.net_in([(start, end)]))[0]
        count = counts.get(end) or counts[start]
        given = base.population if end == base.year else past.people(end)
        if count.has_profile if len(within.names) == 1 else end == base.year:
            people = within.shares(people) * within.total(given)[within.group]
        is_counted = count.is_known
        if end == base.year:
            distances = [np.where(each.is_known, abs(year - end - 0.25), np.inf) for year, each in counts.items()]
            nearest = np.array(list(counts))[np.argmin(distances, axis=0)]
            is_counted = (nearest >= end) | np.isinf(distances).all(axis=0)
        found[end] = np.where(is_counted[:, None, None], count.in_shape(given, people), people)
    return found
