"""The invented country's map: an island in the empty Atlantic, each zone being the land nearest to its centre."""

import json

import numpy as np
from scipy.spatial import HalfspaceIntersection

from cohorte.core.frames import Floats
from cohorte.demo.country import geography

_SOUTH_WEST, _DEGREES = (-40, 10), 6  # where the unit square lies, and its side


def _coast() -> Floats:
    """Half-planes ax + by + c <= 0, which together make a rounded square about the zones' centres."""
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    return np.column_stack([normals, -(geography().centres @ normals.T).max(axis=0) - 0.03])


def _ring(index: int, coast: Floats) -> list[list[float]]:
    """Closed and anticlockwise, as GeoJSON asks."""
    centre, others = geography().centres[index], np.delete(geography().centres, index, axis=0)
    borders = np.column_stack([others - centre, (centre @ centre - (others**2).sum(axis=1)) / 2])
    corners = HalfspaceIntersection(np.vstack([borders, coast]), centre).intersections
    east, north = (corners - centre).T
    ring = (corners[np.argsort(np.arctan2(north, east))] * _DEGREES + _SOUTH_WEST).round(4).tolist()
    return [*ring, ring[0]]


def outlines_geojson() -> str:
    places, coast = geography(), _coast()
    features = [
        {
            "type": "Feature",
            "properties": {"zone": code, "zone_name": name},
            "geometry": {"type": "Polygon", "coordinates": [_ring(index, coast)]},
        }
        for index, (code, name) in enumerate(zip(places.codes, places.names, strict=True))
    ]
    return json.dumps({"type": "FeatureCollection", "name": "SYNTHETIC", "features": features})
