"""The zones' outlines, as paths on a small grid. Far-off zones are drawn in insets below the others."""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
_SIDE = 1000  # of the grid; neighbours round to the same points, so their borders still meet
_INSET = 150
_INSETS_IN_A_ROW = 6
_FAR = 4  # times the distance from the middle within which three zones in four lie
_SAME_INSET = 1.2  # degrees between zones


def _rings(geometry: Mapping[str, Any]) -> list[Points]:
    if geometry["type"] == "GeometryCollection":
        return [ring for part in geometry["geometries"] for ring in _rings(part)]
    polygons = {"Polygon": [geometry["coordinates"]], "MultiPolygon": geometry["coordinates"]}.get(geometry["type"], [])
    return [np.array([point[:2] for point in ring], float) for polygon in polygons for ring in polygon if len(ring) > 2]


class Outlines:
    def __init__(self, geometries: Mapping[str, str]) -> None:
        self._rings = {zone: rings for zone, text in geometries.items() if (rings := _rings(json.loads(text)))}
        everything = [ring for rings in self._rings.values() for ring in rings]
        for ring in everything:  # a country may straddle the 180th meridian
            ring[:, 0] -= 360 * np.round((ring[:, 0] - everything[0][0, 0]) / 360)
        self._centres = {zone: max(rings, key=len).mean(axis=0) for zone, rings in self._rings.items()}

    def __contains__(self, zone: str) -> bool:
        return zone in self._rings

    def _distance(self, zone: str, point: Points) -> float:
        return math.dist(self._centres[zone], point)

    def nearest(self, zone: str) -> list[str]:
        return sorted(self._rings, key=lambda other: self._distance(other, self._centres[zone]))

    def _groups(self, zones: list[str]) -> list[list[str]]:
        """The main body of zones, then each far-off cluster."""
        middle = np.median([self._centres[zone] for zone in zones], axis=0)
        reach = _FAR * np.quantile([self._distance(zone, middle) for zone in zones], 0.75, method="lower")
        main = [zone for zone in zones if self._distance(zone, middle) <= max(reach, _FAR * _SAME_INSET)]
        clusters: list[list[str]] = []
        for zone in sorted(set(zones) - set(main)):
            near = [c for c in clusters if any(self._distance(other, self._centres[zone]) < _SAME_INSET for other in c)]
            clusters = [c for c in clusters if c not in near] + [[*(other for c in near for other in c), zone]]
        return [main, *clusters] if main else [zones]

    def _fit(self, zones: list[str], left: float, top: float, side: float) -> tuple[dict[str, str], Points]:
        """Paths within a square, north up and true to scale at their latitude, and the size that they take."""
        points = np.concatenate([ring for zone in zones for ring in self._rings[zone]])
        low, high = points.min(axis=0), points.max(axis=0)
        stretch = np.array([math.cos(math.radians((low[1] + high[1]) / 2)), 1])
        scale = stretch * side / max(((high - low) * stretch).max(), 1e-9)
        corner = np.array([low[0], high[1]])
        paths = {
            zone: "".join(_path((ring - corner) * scale * [1, -1] + [left, top]) for ring in self._rings[zone])
            for zone in zones
        }
        return paths, (high - low) * scale

    def drawing(self, wanted: list[str]) -> dict[str, Any] | None:
        if not (zones := [zone for zone in wanted if zone in self]):
            return None
        main, *clusters = self._groups(zones)
        paths, (width, height) = self._fit(main, 0, 0, _SIDE)
        insets, margin, top = [], 10, height + 20
        for index, cluster in enumerate(clusters):
            row, column = divmod(index, _INSETS_IN_A_ROW)
            x, y = column * (_INSET + margin), round(top) + row * (_INSET + margin)
            paths |= self._fit(cluster, x + margin, y + margin, _INSET - 2 * margin)[0]
            insets.append([x, y, _INSET])
            width, height = max(width, x + _INSET), y + _INSET
        return {"width": math.ceil(width), "height": math.ceil(height), "insets": insets, "paths": list(paths.items())}


def _path(ring: Points) -> str:
    points = np.round(ring).astype(int)
    steps = np.diff(points, axis=0)
    steps = steps[steps.any(axis=1)]
    return f"M{points[0, 0]} {points[0, 1]}l{' '.join(map(str, steps.ravel().tolist())) or '1 0 0 1'}z"
