"""Normal approximations of a posterior. They only guide the samplers, whose draws are of the posterior itself."""

from dataclasses import dataclass

import numpy as np

from cohorte.core.frames import Floats
from cohorte.immigration.densities import Density

_FLATTEST = 0.05  # curvature; a flat prior alone has 0.5
_NUDGE = 1e-6
_STEP_LENGTHS = 2.0 ** -np.arange(12)


@dataclass(frozen=True)
class Normal:
    """centre + z @ root, for z standard normal."""

    centre: Floats
    root: Floats


def _power(matrix: Floats, exponent: float, floor: float = 1e-9) -> Floats:
    values, vectors = np.linalg.eigh((matrix + matrix.T) / 2)
    return np.asarray((vectors * np.maximum(abs(values), floor) ** exponent) @ vectors.T)


def at_mode(density: Density) -> Normal:
    """Laplace's approximation of a density of one fit, by Newton's method."""
    x = density.start()
    nudges = _NUDGE * np.eye(len(x) + 1, len(x), -1)
    for _ in range(100):
        gradients = density.gradient((x + nudges)[None])[0]
        root = _power((gradients[0] - gradients[1:]) / _NUDGE, -0.5, _FLATTEST)
        whitened = gradients[0] @ root
        if whitened @ whitened < 0.01:
            break
        step = whitened @ root
        tried = x + _STEP_LENGTHS[:, None] * step / max(1, abs(step).max() / 2)
        x = tried[np.nan_to_num(density.value(tried[None])[0], nan=-np.inf).argmax()]
    return Normal(x, root)


def _covariance(rows: Floats) -> Floats:
    """With a small ridge. Not np.cov, which would wake BLAS's threads and leave them spinning."""
    rows = rows - rows.mean(axis=0)
    return np.asarray(np.einsum("ni,nj->ij", rows, rows) / len(rows) + 0.05 * np.eye(rows.shape[1]))


def refined(normal: Normal, z: Floats, gradients: Floats) -> Normal:
    """A closer one, from draws and their gradients in its own coordinates.

    The covariance is the geometric mean of the draws' and of the inverse of the gradients' (Seyboldt's rule, as in
    nutpie), which is exact for a normal posterior however few the draws.
    """
    spread, pull = _covariance(z), _covariance(gradients)
    half, inverse_half = _power(pull, 0.5), _power(pull, -0.5)
    covariance = inverse_half @ _power(half @ spread @ half, 0.5) @ inverse_half
    centre = z.mean(axis=0) + gradients.mean(axis=0) @ covariance
    return Normal(normal.centre + centre @ normal.root, _power(covariance, 0.5) @ normal.root)
