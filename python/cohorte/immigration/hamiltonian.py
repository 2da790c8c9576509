"""Hamiltonian Monte Carlo for many fits at once, split about a normal approximation (Shahbaba and others, 2014).

Under the approximation the motion is a rotation, which is followed exactly. Only what the posterior adds to it is
taken in steps, so a quarter turn of two or three steps gives an almost independent draw. Metropolis's rule then
makes the draws those of the posterior, however poor the approximation.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cohorte.core.frames import Floats
from cohorte.immigration.densities import Density
from cohorte.immigration.laplace import Normal

_DIVERGENT = 1000  # error in the energy, as in Stan and nutpie
_TURNS = (0.4 * np.pi, 0.7 * np.pi)


@dataclass(frozen=True)
class Run:
    """Axes (fit, chain, draw, parameter). `z` and `gradients` are in the coordinates of the approximation."""

    x: Floats
    z: Floats
    gradients: Floats
    divergences: list[int]  # of each fit


def run_chains(
    density: Density,
    normals: Sequence[Normal],
    start: Floats,
    generators: Sequence[np.random.Generator],
    draws: int,
    steps: int,
) -> Run:
    centre, root = np.stack([each.centre for each in normals])[:, None], np.stack([each.root for each in normals])
    back = np.ascontiguousarray(root.transpose(0, 2, 1))
    fits, chains, size = start.shape
    momenta = np.stack([rng.standard_normal((draws, chains, size)) for rng in generators], axis=1)
    angles = np.stack([rng.uniform(*_TURNS, (draws, chains, 1)) for rng in generators], axis=1) / steps
    allowances = np.stack([rng.standard_exponential((draws, chains)) for rng in generators], axis=1)

    x, z = start, (start - centre) @ np.linalg.inv(root)
    value, gradient = density.value(x), density.gradient(x) @ back
    kept = np.empty((3, fits, chains, draws, size))
    divergences = np.zeros(fits, dtype=int)
    for draw, (p, angle, allowance) in enumerate(zip(momenta, angles, allowances, strict=True)):
        energy = (p**2).sum(axis=-1) / 2 - value
        cos, sin, new_z, new_gradient = np.cos(angle), np.sin(angle), z, gradient
        for step in range(steps):
            p = p + (angle if step else angle / 2) * (new_gradient + new_z)
            new_z, p = cos * new_z + sin * p, cos * p - sin * new_z
            new_x = centre + new_z @ root
            new_gradient = density.gradient(new_x) @ back
        p = p + angle / 2 * (new_gradient + new_z)
        new_value = density.value(new_x)
        error = (p**2).sum(axis=-1) / 2 - new_value - energy
        is_sound = np.isfinite(error) & (error < _DIVERGENT)
        moves = is_sound & (error < allowance)
        value = np.where(moves, new_value, value)
        x, z, gradient = kept[:, :, :, draw] = np.where(
            moves[..., None], (new_x, new_z, new_gradient), (x, z, gradient)
        )
        divergences += (~is_sound).sum(axis=1)
    return Run(kept[0], kept[1], kept[2], divergences.tolist())
