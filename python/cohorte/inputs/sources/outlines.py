"""The outlines of places, from GeoJSON. They change no figure, so a faulty file gives only a warning."""

import json
from collections import defaultdict
from typing import Any

import polars as pl

from cohorte.inputs.files.documents import Document
from cohorte.inputs.tables.extracts import Extract, Reading
from cohorte.inputs.tables.values import slug
from cohorte.messages import say

_FORMAT = "GeoJSON outlines"
# The finest first: a commune also has the code of its département among its properties.
_CODES = (
    "zone",
    "code",
    "codgeo",
    "code_insee",
    "insee_com",
    "insee",
    "code_siren",
    "code_epci",
    "insee_dep",
    "nuts_id",
)
_NAMES = ("zone_name", "name", "nom", "libgeo", "libelle", "nom_officiel", "nuts_name")


def _property(feature: dict[str, Any], names: tuple[str, ...]) -> str | None:
    given = {slug(key): value for key, value in (feature.get("properties") or {}).items()}
    return next((str(given[name]).strip() for name in names if given.get(name) not in (None, "")), None)


def _polygons(feature: dict[str, Any]) -> list[Any]:
    geometry = feature.get("geometry") or {}
    if geometry.get("type") == "Polygon":
        return [geometry["coordinates"]]
    return list(geometry["coordinates"]) if geometry.get("type") == "MultiPolygon" else []


def _reading(features: list[dict[str, Any]], file: str) -> Reading:
    shapes, names, left_out = defaultdict[str, list[Any]](list), {}, 0
    for feature in features:
        if (code := _property(feature, _CODES)) and (polygons := _polygons(feature)):
            shapes[code] += polygons
            names[code] = _property(feature, _NAMES)
        else:
            left_out += 1
    warnings = [say("outlines_left_out", file=file, count=left_out)] if left_out or not shapes else []
    points = (point for polygons in shapes.values() for polygon in polygons for ring in polygon for point in ring)
    if not all(abs(point[0]) <= 360 and abs(point[1]) <= 90 for point in points):
        return Reading(_FORMAT, [], warnings=[say("outlines_projected", file=file)])
    rows = [
        (code, names[code], json.dumps({"type": "MultiPolygon", "coordinates": polygons}, separators=(",", ":")))
        for code, polygons in shapes.items()
    ]
    frame = pl.LazyFrame(rows, dict.fromkeys(("zone", "zone_name", "geometry"), pl.String), orient="row")
    return Reading(_FORMAT, [Extract("outlines", frame, is_typed=True)] if rows else [], warnings=warnings)


def read_outlines(document: Document) -> Reading | None:
    if document.json is None:
        return None
    text = document.json.read_text(encoding="utf-8")
    if '"Feature' not in text:
        return None
    try:
        content = json.loads(text)
        return _reading(content.get("features", [content]), document.name)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        return Reading(_FORMAT, [], warnings=[say("outlines_damaged", file=document.name)])
