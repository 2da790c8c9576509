"""report.html, in headless Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from cohorte.report import chart_sections
from support import HTML_NAME, needs_real_data

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(not CHROMIUM and "CI" not in os.environ, reason="Chromium is not installed")


@contextmanager
def opened(db, width=1280):
    """Fails on any console message, error or request."""
    report, faults = db.path.with_name("report.html"), []
    assert report.stat().st_size < 10e6
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        page = browser.new_page(viewport={"width": width, "height": 900})
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.is_navigation_request() or faults.append(request.url))
        page.goto(report.as_uri())
        page.wait_for_selector("body[data-ready]", timeout=120_000)
        yield page
    assert faults == []


def drawn(page, chart):
    return page.evaluate(f"document.querySelector('#chart-{chart} .plot').data.map((trace) => [trace.x, trace.y])")


def test_the_demo_has_every_chart_and_each_picker_changes_its_own(demo):
    with opened(demo) as page:
        assert "Synthetic data" in page.inner_text(".banner")
        charts = [chart["id"] for section in chart_sections() for chart in section["charts"]]
        assert [name for name in charts if not page.locator(f"#chart-{name} :is(svg, table)").count()] == []
        pickers = {
            "zone": "exchanges",
            "scenario": "components",
            "pyramid_year": "methods",
            "dimension": "first_rates",
            "period": "bounds",
        }
        for picker, chart in pickers.items():
            before = drawn(page, chart)
            page.select_option(f"#pick-{picker}", index=1)
            assert drawn(page, chart) != before, picker
        # The SQL shown gives the figures drawn.
        rows = demo.frame(page.text_content("#chart-components pre"))
        assert drawn(page, "components")[0] == [rows["year"].to_list(), rows["natural_change"].to_list()]


@needs_real_data
def test_france_on_a_phone(france_from_2013):
    with opened(france_from_2013, width=390) as page:
        assert page.locator(".banner").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert "Needs arrival_counts" in page.inner_text("#immigration")
        assert len(drawn(page, "backtest")) == 3
        page.click("#chart-zones th >> text=Growth")
        assert page.inner_text("#chart-zones tbody td") == "Mayotte (976)"
        page.click("#chart-zones td >> text=Rhône (69)")
        assert "Rhône" in page.inner_text("#chart-population h3")


def test_a_name_in_html_shows_as_text(odd_names):
    with opened(odd_names) as page:
        assert HTML_NAME in page.inner_text("#chart-zones")
        assert HTML_NAME[:20] in page.text_content("#chart-exchanges .plot")
        page.select_option("#pick-zone", "02")
        assert HTML_NAME in page.inner_text("#chart-population h3")
        assert page.locator("main img, main b").count() == 0
