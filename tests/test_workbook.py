"""One zone's workbook holds the marts' figures, and its charts read the right cells."""

import lzma
import re
import shutil
import zipfile
from xml.etree import ElementTree

import duckdb
import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter.utility import xl_cell_to_rowcol

from cohorte.errors import InputError
from cohorte.export.zone_report import write_report
from cohorte.report.notes import notes_for
from cohorte.warehouse import open_warehouse
from support import HTML_NAME, ROOT, cohorte, needs_real_data

CHART = "{http://schemas.openxmlformats.org/drawingml/2006/chart}"
EVENTS = "Births, deaths and moves"


class Workbook:
    def __init__(self, out, zone, folder, **options):
        self.path = folder / "zone.xlsx"
        self.told = write_report(out, zone, self.path, **options)
        book = CalamineWorkbook.from_path(self.path)
        self.sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
        with zipfile.ZipFile(self.path) as archive:
            self.parts = {name: archive.read(name).decode() for name in archive.namelist()}

    def rows(self, sheet, section=None):
        """Each label's figures by heading, within a section."""
        headings, *rows = self.sheets[sheet][3:]
        found, current = {}, None
        for label, *cells in rows:
            figures = {heading: cell for heading, cell in zip(headings[1:], cells, strict=True) if cell != ""}
            if not figures:
                current = label
            elif section in (None, current):
                found.setdefault(label, figures)
        return found

    def text(self, sheet):
        return "\n".join(cell for row in self.sheets[sheet] for cell in row if isinstance(cell, str))

    def charts(self):
        """Under the first line of each title, the points of each series, as the spreadsheet will read them."""
        found = {}
        for name, xml in self.parts.items():
            if name.startswith("xl/charts/chart"):
                root = ElementTree.fromstring(xml)
                title = "".join(root.find(f".//{CHART}title").itertext()).splitlines()[0]
                references = (
                    [each.text for each in series.iter(f"{CHART}f")][-2:] for series in root.iter(f"{CHART}ser")
                )
                found[title] = [dict(zip(*map(self._cells, pair), strict=True)) for pair in references]
        return found

    def _cells(self, reference):
        sheet, _, cells = reference.rpartition("!")
        corners = [xl_cell_to_rowcol(cell) for cell in cells.split(":")]
        (top, left), (bottom, right) = corners[0], corners[-1]
        return [cell for row in self.sheets[sheet.strip("'")][top : bottom + 1] for cell in row[left : right + 1]]


def by_first(db, sql):
    found = dict(db.rows(sql))
    assert found
    return pytest.approx(found)


@pytest.fixture(scope="module")
def leading(demo):
    return demo.value("select scenario from projected_scenarios where is_leading")


@pytest.fixture(scope="module")
def own(leading):
    return f"scenario = '{leading}' and zone = 'Z007'"


@pytest.fixture(scope="module")
def book(demo, tmp_path_factory):
    return Workbook(demo.path.parent, "Z007", tmp_path_factory.mktemp("workbook"), year=2030)


@pytest.mark.parametrize(
    ("sheet", "section", "label", "figure", "source"),
    [
        ("Population", None, "Projected", "persons", "projected_summary where"),
        ("Population", None, "80 % interval, lower end", "lower_80", "projected_totals where"),
        ("Population", None, "95 % interval, upper end", "upper_95", "projected_totals where"),
        ("Population", None, "Mean age, in years", "mean_age", "projected_summary where"),
        ("Age groups", "6 to 10", "Projected", "persons", "projected_population where age between 6 and 10 and"),
        (
            "Age groups",
            "75 and over",
            "80 % interval, upper end",
            "upper_80",
            "projected_age_groups where age_group = '75+' and",
        ),
        ("Ages by sex", None, "Men, age 40", "persons", "projected_population where sex = 'male' and age = 40 and"),
        (
            "Ages by sex",
            None,
            "Women, 99 and over",
            "persons",
            "projected_population where sex = 'female' and age = 99 and",
        ),
        (EVENTS, None, "Births less deaths", "births - deaths", "projected_components where"),
        (EVENTS, None, "Departures abroad", "emigrants", "projected_components where"),
        (EVENTS, None, "Children for each woman", "total_fertility_rate", "projected_indicators where"),
        (
            "Moves by age",
            "Arrivals, from other zones and abroad",
            "Total",
            "arrivals + immigrants",
            "projected_components where",
        ),
        (
            "Moves by age",
            "Departures abroad",
            "20 to 24",
            "emigrants",
            "projected_flows_by_age where age_group = '20-24' and",
        ),
        ("Moves by partner", "Arrivals from other zones", "Total", "arrivals", "projected_components where"),
        (
            "Moves by partner",
            "Arrivals less departures",
            "Total",
            "arrivals - departures",
            "projected_components where",
        ),
        ("Households and dwellings", None, "Households", "households", "projected_housing where"),
        ("Households and dwellings", None, "People for each household", "household_size", "projected_housing where"),
    ],
)
def test_a_row_is_the_marts(demo, own, book, sheet, section, label, figure, source):
    years = {year: value for year, value in book.rows(sheet, section)[label].items() if not isinstance(year, str)}
    assert years == by_first(demo, f"select year, sum({figure}) from {source} {own} group by year")


def test_the_past_the_scenarios_and_the_back_test_are_the_marts(demo, book):
    observed = "select year, sum(persons) from observed_population where zone = 'Z007' and age >= {} group by year"
    assert book.rows("Population")["Observed"] == by_first(demo, observed.format(0))
    assert book.rows("Age groups", "65 and over")["Observed"] == by_first(demo, observed.format(65))
    scenarios = book.rows("Scenarios", "All ages")
    assert set(scenarios) == set(demo.column("select scenario from projected_scenarios"))
    for name, row in scenarios.items():
        assert row == by_first(
            demo, f"select year, persons from projected_summary where zone = 'Z007' and scenario = '{name}'"
        )
    base, last = demo.row("select base_year, max(year) from backtest_by_zone group by all order by 1 limit 1")
    tested = f"where zone = 'Z007' and base_year = {base}"
    errors = book.rows("Back-test", f"Projected from {base}")["Error of the projection"]
    assert errors == by_first(demo, f"select year, error from backtest_by_zone {tested}")
    error = book.rows("Back-test by age", "Error of the projection")["20 to 24"][f"{last}, projected from {base}"]
    expected = demo.value(f"select error from backtest_by_age {tested} and year = {last} and age_group = '20-24'")
    assert error == pytest.approx(expected)


def test_key_figures_compare_the_first_year_with_the_one_asked_for(demo, own, book):
    people = dict(demo.rows(f"select year, persons from projected_summary where {own}"))
    first = min(people)
    row, causes = book.rows("Key figures")["All ages"], book.rows("Key figures", "Where the change comes from")
    assert [row[str(first)], row["2030"], row["Change, in %"]] == pytest.approx(
        [people[first], people[2030], people[2030] / people[first] - 1]
    )
    total = causes.pop("Total")["Change"]
    assert total == pytest.approx(people[2030] - people[first])
    assert sum(cause["Change"] for cause in causes.values()) == pytest.approx(total)


def test_charts_read_the_cells_that_they_name(demo, own, leading, book):
    charts, first = book.charts(), demo.value(f"select min(year) from projected_summary where {own}")
    observed, projected, lower, *_ = charts["Population"]
    assert observed == book.rows("Population")["Observed"]
    assert projected == by_first(demo, f"select year, persons from projected_totals where {own}")
    assert lower == by_first(demo, f"select year, lower_80 from projected_totals where {own}")
    men, women, *_ = charts[f"Age pyramid in 2030, with {first} in outline"]
    sexes = f"select sex, sum(persons) from projected_population where {own} and year = 2030 group by sex"
    assert {"male": -sum(men.values()), "female": sum(women.values())} == by_first(demo, sexes)
    arrivals, _ = charts[f"Moves with the main partners, yearly mean of {first} to {first + 9}"]
    means = dict(
        demo.rows(
            f"select zone_name, sum(persons) / 10 from projected_flows join zones on origin = zone "
            f"where scenario = '{leading}' and destination = 'Z007' and year < {first + 10} group by zone, zone_name"
        )
    )
    assert len(arrivals) == 10
    assert arrivals == pytest.approx({name: means[name] for name in arrivals})


def test_every_sheet_and_chart_of_the_demo_says_that_it_is_synthetic(book):
    assert [name for name in book.sheets if "SYNTHETIC DATA" not in book.text(name)] == []
    charts = [xml for name, xml in book.parts.items() if name.startswith("xl/charts/chart")]
    assert charts and all("SYNTHETIC DATA" in xml for xml in charts)


def test_the_read_me_has_the_sources_and_the_zone_s_warnings(demo, book):
    text = book.text("Read me")
    assert next(iter(book.sheets)) == "Read me"
    assert all(name in text for name in [*demo.column("select file from data_sources"), *list(book.sheets)[1:]])
    with open_warehouse(demo.path.parent) as db:
        warnings = [note.text for note in notes_for(db, "Z007") if note.severity == "warning"]
    assert warnings and all(text.index(warning) < text.index("Definitions") for warning in warnings)


def test_all_zones_together_in_another_scenario_in_french(demo, tmp_path):
    book = Workbook(demo.path.parent, "all", tmp_path, scenario="constant", language="fr")
    sums = "select year, sum({}) from {} where scenario = 'constant' group by year"
    assert book.rows("Population")["Projeté"] == by_first(demo, sums.format("persons", "projected_summary"))
    assert book.rows("Ménages et logements")["Ménages"] == by_first(
        demo, sums.format("households", "projected_housing")
    )
    assert "DONNÉES SYNTHÉTIQUES" in book.text("À lire")
    assert "scénario constant" in book.text("Population")
    assert not any("Intervalle" in label for label in book.rows("Population"))
    assert "Le scénario constant n" in book.text("À lire")


@needs_real_data
def test_the_past_is_shown_only_where_it_is_whole(france, tmp_path):
    """Insee's estimates come in five-year bands, and have Mayotte only from 2014."""
    book = Workbook(france.path.parent, "all", tmp_path)
    assert min(book.rows("Population")["Observed"]) == 2014
    assert "Observed" not in book.rows("Age groups", "6 to 10")
    assert "Observed" in book.rows("Age groups", "20 to 64")
    assert "Households and dwellings" not in book.sheets
    assert "households and dwellings. The build would need households" in book.told[-1]


def test_dwellings_that_the_inputs_do_not_give_are_not_shown_as_zero(demo, tmp_path):
    shutil.copy(demo.path, tmp_path)
    with duckdb.connect(tmp_path / demo.path.name) as db:
        db.execute(
            "update marts.projected_housing set dwellings = households, "
            "second_home_growth = 0, vacancy_growth = 0, losses = 0"
        )
        db.execute("update marts.projected_housing set dwellings = 2 * households, losses = 7 where zone = 'Z002'")
    bare, whole = (Workbook(tmp_path, zone, tmp_path).rows("Households and dwellings") for zone in ("Z001", "Z002"))
    assert [label for label in bare if "welling" in label] == ["Dwellings to build, for added households only"]
    assert {"Dwellings to build", "Dwellings, with second homes and vacant ones"} <= set(whole)
    assert set(whole["Dwellings lost, to be replaced"].values()) == {7}


@pytest.fixture
def format_1(tmp_path):
    packed = ROOT / "tests/released/synthetic_format_1.duckdb.xz"
    (tmp_path / "cohorte.duckdb").write_bytes(lzma.decompress(packed.read_bytes()))
    return tmp_path


def test_a_warehouse_of_format_1_gives_what_it_can(format_1):
    book = Workbook(format_1, "A", format_1)
    assert book.rows("Population")["Projected"][2020] == 200_000
    assert book.rows("Age groups", "65 and over")["Projected"][2020] == 70_000
    for mart in ("observed_population", "projected_flows_by_age", "projected_housing", "backtest_by_age"):
        assert f"An earlier release built this warehouse, without {mart}." in book.text("Read me")
        assert any(mart in line for line in book.told)


@pytest.mark.parametrize("name", ["=1+1", "{=1+1}", "a!A1", "R&D", "<r>x</r>", "http://x.invalid", HTML_NAME])
def test_a_zone_s_name_stays_text(format_1, name):
    with duckdb.connect(format_1 / "cohorte.duckdb") as db:
        db.execute("update marts.zones set zone_name = ?", [name])
    book = Workbook(format_1, "A", format_1)
    assert name in book.rows("Moves by partner")
    assert book.sheets["Population"][1][0] == f"{name}, scenario constant"
    for part, xml in book.parts.items():
        root = ElementTree.fromstring(xml)
        assert "<f>" not in xml and 'TargetMode="External"' not in xml
        if part.startswith("xl/charts/chart"):
            assert name in "".join(root.find(f".//{CHART}title").itertext()).replace("\u2060", "")
    assert ("R&amp;&amp;D" in book.parts["xl/worksheets/sheet1.xml"]) == (name == "R&D")


@pytest.mark.parametrize(
    ("zone", "to", "options", "message"),
    [
        ("A", "a.pdf", {}, "must end in .html or .xlsx"),
        ("Q", "a.xlsx", {}, "no zone has this code or name"),
        ("A", "a.xlsx", {"scenario": "high"}, "Choose among constant."),
        ("A", "a.xlsx", {"year": 2020}, "that scenario constant projects (2021)"),
        ("A", "a.xlsx", {"year": 2022}, "that scenario constant projects (2021)"),
    ],
)
def test_a_bad_request_leaves_the_earlier_file(format_1, zone, to, options, message):
    (format_1 / to).write_text("earlier")
    with pytest.raises(InputError, match=re.escape(message)):
        write_report(format_1, zone, format_1 / to, **options)
    assert (format_1 / to).read_text() == "earlier"
    assert {path.name for path in format_1.iterdir()} == {"cohorte.duckdb", to}


def test_the_command_speaks_the_language_asked_for(format_1):
    result = cohorte("report", "a", "--out", format_1, "--to", format_1 / "new" / "a.XLSX", "--language", "fr")
    assert result.returncode == 0, result.stderr
    assert "version antérieure" in result.stdout
    assert CalamineWorkbook.from_filelike((format_1 / "new" / "a.XLSX").open("rb")).sheet_names[0] == "À lire"
