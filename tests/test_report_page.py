"""How the report behaves: its address, map, keyboard, print and phone."""

import json
import re

import pytest

from browser import cells, figures, go, needs_chromium, number, reader, shows
from cohorte.errors import InputError
from cohorte.report import render_report
from cohorte.report.methods import layout
from cohorte.report.outlines import Outlines
from cohorte.warehouse import open_warehouse
from support import HTML_NAME, needs_real_data

pytestmark = needs_chromium


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with reader(tmp_path_factory.mktemp("report")) as function:
        yield function


def test_the_demo_has_every_chart_labelled_synthetic(opened, demo):
    own = ["population", "components", "pyramid", "groups", "moves", "partners", "households", "dwellings"]
    charts = [
        *own,
        "scenarios",
        "map",
        "ranks",
        "backtest",
        *(chart["id"] for part in layout() for chart in part["charts"]),
    ]
    with opened(demo, "#zone=Z001") as page:
        assert "Synthetic data" in page.inner_text(".banner")
        assert page.title().startswith("SYNTHETIC")
        assert [name for name in charts if not page.locator(f"#chart-{name} svg.plot").count()] == []
        assert [name for name in charts if not page.locator(f"#chart-{name} .stamp").count()] == ["published"]
        for section, chart in {"pyramids": "methods", "immigration": "first_rates", "mobility": "bounds"}.items():
            before = figures(page, chart)
            page.select_option(f"#pick-{section}", index=0)
            assert figures(page, chart) != before, section

        # The SQL shown gives the figures drawn.
        natural = number(figures(page, "components")[0][1])
        rows = demo.frame(page.text_content("#chart-components pre"))
        assert round(rows.filter(year=int(page.input_value("#pick-year")))["natural_change"].item()) == natural


def test_masked_cells_show_as_masked(opened, demo):
    year, ages = demo.row(
        "select year, count(distinct age) from age_pyramid where is_masked "
        "and method = 'death_corrected' group by year order by year limit 1"
    )
    with opened(demo) as page:
        page.select_option("#pick-pyramids", str(year))
        assert [row[1] for row in figures(page, "methods")].count("masked") == ages
        assert "Some figures are masked" in page.inner_text("#chart-methods")


def test_the_address_holds_zone_scenario_and_year(opened, demo):
    name = demo.value("select zone_name from zones where zone = 'Z002'")
    with opened(demo, "#zone=Z002&scenario=constant&year=2033") as page:
        assert re.fullmatch(f"{name} .* 2033.*", page.inner_text("h1"))
        page.select_option("#pick-scenario", "central")
        shows(page, zone="Z002", scenario="central", year=2033)
        page.select_option("#pick-year", "2009")
        shows(page, year=2009)
        page.select_option("#pick-scenario", "latest")  # which starts later
        shows(page, scenario="latest", year=2013)
        page.go_back()
        shows(page, scenario="central", year=2009)

        page.click("nav >> text=How far to trust this")
        page.wait_for_function("document.activeElement.id == 'trust'")
        shows(page, zone="Z002", scenario="central", year=2009)
        assert page.is_hidden("#notice")

        page.evaluate("location.hash = 'zone=nowhere&scenario=latest&year=2999'")
        shows(page, zone="all", scenario="latest")
        assert re.search("“nowhere”.*“2999”", page.inner_text("#notice"))


def test_the_map_works_by_mouse_and_by_keyboard(opened, demo):
    with opened(demo) as page:
        assert page.locator("#chart-map a").count() == demo.value("select count(*) from zone_outlines")
        assert page.locator("#chart-map a[tabindex='0']").count() == 1
        page.click("#chart-map [data-zone=Z045]")
        shows(page, zone="Z045")
        left = page.locator("[data-zone=Z045]").bounding_box()["x"]
        page.focus("#chart-map a[tabindex='0']")
        page.keyboard.press("ArrowRight")
        zone = page.evaluate("document.activeElement.firstChild.dataset.zone")
        assert page.locator(f"[data-zone={zone}]").bounding_box()["x"] > left
        page.keyboard.press("Enter")
        shows(page, zone=zone)
        assert page.evaluate("document.activeElement.firstChild.dataset.zone") == zone

        growth = dict(
            demo.rows(
                "select zone, growth_since_base from projected_summary where scenario = 'latest' "
                f"and year = {page.input_value('#pick-year')}"
            )
        )
        worst, best = (page.get_attribute(f"[data-zone={pick(growth, key=growth.get)}]", "fill") for pick in (min, max))
        assert int(worst[1:3], 16) > int(worst[5:], 16) and int(best[1:3], 16) < int(best[5:], 16)  # orange, then blue


@needs_real_data
def test_france_without_outlines_on_a_phone(opened, france):
    with opened(france, width=390) as page:
        assert page.locator(".banner, .stamp, #chart-map").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert "Needs arrival_counts" in page.inner_text("#unbuilt")
        page.locator("#chart-ranks a", has_text="1. Mayotte").click()
        shows(page, zone="976")
        page.click("#zone-table th >> text=2025")
        assert cells(page.locator("#zone-table"))[0][0] == "Nord (59)"
        page.click("#zone-table >> text=Rhône (69)")
        shows(page, zone="69")

        page.emulate_media(media="print")
        assert len(cells(page.locator("#zone-table"))) == 101
        assert page.evaluate(
            "[...document.querySelectorAll('.scroll')].every((box) => box.scrollHeight <= box.clientHeight)"
        )


@pytest.mark.parametrize("language", ["en", "fr"])
def test_one_zone_prints_on_about_four_pages(opened, demo, language):
    with opened(demo, zone="Z001", scenario="central", year=2027, language=language) as page:
        shows(page, zone="Z001", scenario="central", year=2027)
        assert page.size < 3e6
        assert page.is_hidden("#pick-zone") and page.locator("#chart-map a, #immigration").count() == 0
        assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) in (3, 4)


def test_a_name_in_html_shows_as_text(opened, odd_names):
    with opened(odd_names) as page:
        assert HTML_NAME in page.inner_text("#zone-table")
        go(page, zone="01")
        assert HTML_NAME in page.text_content("#chart-partners")
        go(page, zone="02")
        assert page.inner_text("h1").startswith(HTML_NAME)
        assert page.locator("body img, body b").count() == 0


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"zone": "03"}, "Zone 03 is not projected.*01, 02"),
        ({"zone": "01", "scenario": "high"}, 'no scenario "high".*constant'),
        ({"zone": "01", "year": 2020}, "2021 to 2022"),
    ],
)
def test_a_choice_that_is_not_there_is_refused(odd_names, choice, message):
    with open_warehouse(odd_names.path.parent) as db, pytest.raises(InputError, match=message):
        render_report(db, **choice)


def square(longitude, latitude):
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    return json.dumps({"type": "Polygon", "coordinates": [[[longitude + x, latitude + y] for x, y in corners]]})


def test_far_zones_are_insets_and_the_180th_meridian_cuts_nothing():
    zones = {"a": square(177, -0.5), "b": square(178, -0.5), "c": square(179, -0.5), "d": square(-180, -0.5)}
    drawing = Outlines(zones | {"far": square(55, -21)}).drawing([*zones, "far"])
    paths = dict(drawing["paths"])
    assert [paths[zone].partition("l")[0] for zone in zones] == ["M0 250", "M250 250", "M500 250", "M750 250"]
    assert drawing["insets"] == [[0, 270, 150]] and paths["far"].startswith("M10 410")
