"""The report, open in headless Chromium."""

import os
import re
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from cohorte.report import render_report
from cohorte.warehouse import open_warehouse

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
needs_chromium = pytest.mark.skipif(not CHROMIUM and "CI" not in os.environ, reason="Chromium is not installed")


@contextmanager
def reader(folder):
    """Gives a function that opens a warehouse's report, or one rendered with the options given.

    It fails on any console message, error or request, and on a value or a template left unworded.
    """

    @contextmanager
    def opened(db, address="", width=1280, **options):
        report, faults = db.path.with_name("report.html"), []
        if options or not report.exists():
            report = folder / "report.html"
            with open_warehouse(db.path.parent) as warehouse:
                report.write_text(render_report(warehouse, **options), encoding="utf-8")
        with browser.new_page(viewport={"width": width, "height": 900}, offline=True) as page:
            page.on("console", lambda message: faults.append(message.text))
            page.on("pageerror", faults.append)
            page.on("request", lambda request: request.is_navigation_request() or faults.append(request.url))
            page.goto(report.as_uri() + address)
            page.wait_for_selector("body[data-ready]", timeout=120_000)
            page.size = report.stat().st_size
            yield page
            page.evaluate("document.querySelectorAll('pre').forEach((sql) => sql.remove())")
            faults += re.findall(r".*(?:\b(?:NaN|undefined|null|Infinity)\b|[{}]|\[object).*", page.inner_text("body"))
        assert faults == []

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield opened


def shows(page, **choice):
    """Waits until the page is drawn for these, and has them in its address."""
    page.wait_for_function(
        """(choice) => [location.hash, document.body.dataset.shown].every((address) =>
            Object.keys(choice).every((name) => new URLSearchParams(address.slice(1)).get(name) == choice[name]))""",
        arg=choice,
    )


def go(page, **choice):
    page.evaluate("(choice) => { location.hash = new URLSearchParams(choice); }", choice)
    shows(page, **choice)


def number(text, language="en"):
    digits = text.replace(",", "") if language == "en" else text.replace(",", ".")
    value = float(re.sub(r"[\s%]", "", digits).replace("−", "-"))
    return value / 100 if "%" in text else value


def stated(element, language="en"):
    """The figures that stand out in a sentence."""
    return [number(text, language) for text in element.locator("strong").all_inner_texts()]


def cells(element):
    return element.locator("tbody tr").evaluate_all(
        "(rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))"
    )


def figures(page, chart):
    """The table that unfolds below a chart."""
    details = page.locator(f"#chart-{chart} details")
    if details.get_attribute("open") is None:
        details.locator("summary").click()
    details.locator("table").wait_for()
    return cells(details)
