"""The size of a report on many zones, and the time that Chromium takes to draw it."""

import json
import math
import shutil
import time
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
from playwright.sync_api import sync_playwright

from benchmarks.measure import Cost, Figure, run

_CORNERS = 400  # of each outline


def write_outlines(names: Mapping[str, str], path: Path) -> None:
    """Ragged invented shapes, side by side on a grid."""
    side, angles = math.ceil(math.sqrt(len(names))), np.linspace(0, 2 * np.pi, _CORNERS)
    radii = 0.12 * np.random.default_rng(0).uniform(0.9, 1.1, (len(names), _CORNERS))
    features = []
    for index, (code, name) in enumerate(names.items()):
        centre = np.array(divmod(index, side)) / 4 + [0, 42]
        ring = (centre + radii[index, :, None] * np.column_stack([np.cos(angles), np.sin(angles)])).round(4).tolist()
        geometry = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
        features.append({"type": "Feature", "properties": {"code": code, "nom": name}, "geometry": geometry})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def _opening(report: Path) -> Cost:
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=shutil.which("chromium")) as browser,
    ):
        page = browser.new_page()
        started = time.perf_counter()
        page.goto(report.as_uri())
        page.wait_for_selector("body[data-ready]")
        page.evaluate("new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))")
        return Cost(time.perf_counter() - started)


def reports(out: Path, zone: str) -> Iterator[Figure]:
    """Of a published warehouse: its whole report, and that of one zone."""
    whole, one = out / "report.html", out / "zone.html"
    yield Figure(f"Opening their report, of {whole.stat().st_size / 1e6:.1f} MB", _opening(whole), "2 s; 15 MB")
    cost = run("-m", "cohorte", "report", zone, "--out", out, "--to", one)
    yield Figure(f"Writing the report of one of them, of {one.stat().st_size / 1e6:.1f} MB", cost, "3 MB")
