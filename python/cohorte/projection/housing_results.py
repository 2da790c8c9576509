"""A scenario's table of housing, and what was assumed to make it."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from cohorte.core.frames import long_frame
from cohorte.projection.results import Table, note, table
from cohorte.projection.scenarios import Projection

_UNUSUAL_FACTOR = 2  # on a zone's arrivals or departures
_LARGEST_USUAL_HOUSEHOLD = 5


def housing_tables(projection: Projection) -> Iterator[Table]:
    housing, base, name = projection.housing, projection.assumptions.base, projection.name
    if housing is None or not len(housing.zones):
        return
    axes = {"year": range(base.year, projection.horizon + 1), "zone": [base.zones[zone] for zone in housing.zones]}
    yield table("housing", long_frame(axes, **housing.accounts(projection.calibrated)).fill_nan(None), scenario=name)
    if (steering := projection.assumptions.steering) and steering.appeal:
        appeal = np.array(list(steering.appeal.values()))
        is_steered = appeal.any(axis=0)
        factors = np.exp(appeal[:, is_steered])
        yield note(
            "housing_led",
            scope=name,
            severity="warning" if abs(appeal).max() > np.log(_UNUSUAL_FACTOR) else "note",
            zones=np.array(base.zones)[is_steered].tolist(),
            lowest=factors.min(),
            highest=factors.max(),
        )


def housing_notes(projection: Projection, trend_years: int) -> Iterator[Table]:
    if (housing := projection.housing) is None:
        return
    gaps = defaultdict(list, housing.gaps)
    is_large = housing.accounts(projection.calibrated)["household_size"][0] > _LARGEST_USUAL_HOUSEHOLD
    if zones := gaps["counted"]:
        yield note("headship_counted", zones=zones, trend_years=trend_years)
    if zones := gaps["scaled"]:
        yield note("headship_scaled", zones=zones)
    if zones := gaps["given"]:
        yield note("headship_given", zones=zones)
    if zones := gaps["borrowed"]:
        yield note("headship_borrowed", severity="warning", zones=zones)
    if zones := gaps["standard_ages"]:
        yield note("headship_standard", severity="warning", zones=zones)
    if zones := gaps["no_trend"]:
        yield note("headship_without_trend", severity="warning", zones=zones)
    if zones := gaps["none"]:
        yield note("households_lacking", zones=zones)
    if zones := gaps["not_credible"]:
        yield note("households_not_credible", severity="warning", zones=zones)
    if zones := gaps["no_population"]:
        yield note("households_without_population", severity="warning", zones=zones)
    if zones := gaps["later_population"]:
        yield note("households_before_population", severity="warning", zones=zones)
    if zones := gaps["estimated_population"]:
        yield note("households_population_estimated", zones=zones)
    if zones := [projection.assumptions.base.zones[zone] for zone in housing.zones[is_large]]:
        yield note("households_large", severity="warning", zones=zones)
    if zones := gaps["stock_borrowed"]:
        yield note("dwellings_borrowed", severity="warning", zones=zones)
    if zones := sorted({*gaps["no_secondary"], *gaps["no_vacant"]}):
        yield note("dwellings_lacking", severity="warning", zones=zones)
    if zones := gaps["no_losses"]:
        yield note("dwelling_losses_unknown", severity="warning", zones=zones)
