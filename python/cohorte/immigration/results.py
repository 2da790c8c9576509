"""From posterior draws to the rows of int_immigration_fit."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from cohorte.core.frames import Floats, conform, long_frame
from cohorte.immigration.counts import CENSUS, PERMIT, SOURCES, Counts

PUBLISHED_DRAWS = 200
RESULTS = pl.Schema(
    {
        **dict.fromkeys(("result", "variant", "model", "stratum", "parameter", "source"), pl.String()),
        **dict.fromkeys(("arrival_year", "duration", "draw", "divergences", "draws", "attempts"), pl.Int32()),
        **dict.fromkeys(("tau", "mean", "sd", "lower_95", "upper_95", "value"), pl.Float64()),
        **dict.fromkeys(("r_hat", "effective_draws"), pl.Float64()),
    }
)


@dataclass(frozen=True)
class Posterior:
    """Axis 0 is the draw."""

    flows: Floats  # cohort
    rates: Floats  # source, duration; before any break
    others: Mapping[str, Floats] = field(default_factory=dict)
    break_factors: Floats | float = 1.0  # observed cell


def pool(posteriors: Sequence[Posterior], recent: Any) -> Posterior:
    """Flows add up. Rates are weighted by each stratum's flows over the `recent` cohorts."""
    weights = np.stack([posterior.flows[:, recent].sum(axis=1) for posterior in posteriors])[..., None, None]
    rates = (weights * np.stack([posterior.rates for posterior in posteriors])).sum(axis=0) / weights.sum(axis=0)
    return Posterior(np.sum([posterior.flows for posterior in posteriors], axis=0), rates)


def _summary(axes: Mapping[str, Sequence[Any]], draws: Floats) -> pl.DataFrame:
    lower, upper = np.quantile(draws, [0.025, 0.975], axis=0)
    return long_frame(axes, mean=draws.mean(axis=0), sd=draws.std(axis=0, ddof=1), lower_95=lower, upper_95=upper)


def estimates(posterior: Posterior, counts: Counts) -> Iterator[pl.DataFrame]:
    """Summaries and thinned draws of the flows and rates, and summaries of what derives from them."""
    durations = range(1, posterior.rates.shape[2] + 1)
    theta = posterior.rates[:, CENSUS]
    known = int(counts.observed[CENSUS].any(axis=0).cumprod().sum())  # later census rates are only their prior
    quantities: dict[str, tuple[dict[str, Sequence[Any]], Floats]] = {
        "flow": (
            {"arrival_year": np.array(counts.cohorts)[counts.is_seen].tolist()},
            posterior.flows[:, counts.is_seen],
        ),
        "permit_rate": ({"duration": durations}, posterior.rates[:, PERMIT]),
        "census_rate": ({"duration": durations[:known]}, theta[:, :known]),
        "hazard": ({"duration": durations[: known - 1]}, 1 - theta[:, 1:known] / theta[:, : known - 1]),
    }
    for name, (axes, draws) in quantities.items():
        yield _summary(axes, draws).with_columns(result=pl.lit("estimate"), parameter=pl.lit(name))
        if name != "hazard":
            thinned = draws[:: len(draws) // PUBLISHED_DRAWS]
            rows = long_frame({"draw": range(1, len(thinned) + 1), **axes}, value=thinned)
            yield rows.with_columns(result=pl.lit("draw"), parameter=pl.lit(name))
    for name, draws in posterior.others.items():
        yield _summary({"parameter": [name]}, draws[:, None]).with_columns(result=pl.lit("other"))


def predictions(posterior: Posterior, counts: Counts) -> pl.DataFrame:
    """Each cell's expected count, with the standard deviation that the model gives the count about it."""
    source, cohort, duration = np.nonzero(counts.observed)
    rates = posterior.rates[:, source, duration] * posterior.break_factors
    expected = posterior.flows[:, cohort] * rates
    if posterior.others:
        sampling, misfit = (
            np.stack([posterior.others[f"{name}_{noise}"] for name in SOURCES], axis=1)[:, source]
            for noise in ("sampling_noise", "misfit")
        )
        variance = expected * (1 + sampling) + (misfit * expected) ** 2
    else:
        variance = expected * (1 - rates)
    cells = {"source": np.array(SOURCES)[source], "arrival_year": cohort + counts.cohorts[0], "duration": duration + 1}
    moments = {"mean": expected.mean(axis=0), "sd": np.sqrt(variance.mean(axis=0))}
    return pl.DataFrame(cells | moments).with_columns(result=pl.lit("cell"))


def stack(frames: Iterable[pl.DataFrame], variant: str, stratum: str, tau: float | None) -> pl.DataFrame:
    labels = {"variant": variant, "model": "robust" if tau is None else "published", "stratum": stratum, "tau": tau}
    rows = pl.concat(frames, how="diagonal_relaxed")
    return conform(rows.with_columns(pl.lit(value).alias(name) for name, value in labels.items()), RESULTS)
