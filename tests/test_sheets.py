"""Tables as people keep them give the rows of the plain table, or a question."""

import gzip
import io
import random
from itertools import product

import polars as pl
import pytest
import xlsxwriter

from cohorte.errors import InputError
from cohorte.inputs.load import load_inputs
from cohorte.inputs.tables.values import age_bounds
from cohorte.settings import resolve_settings
from cohorte.settings.files import descriptions_from_json
from support import write_tables, write_workbook

AGES = {(0, 19): ("0 à 19 ans", "Y_LT20"), (20, 64): ("20-64", "Y20T64"), (65, 130): ("65 ans ou plus", "Y_GE65")}
SEXES = {"female": ("Femmes", "Females"), "male": ("Hommes", "Males")}
ZONES = {"33": ("33", "Gironde", "33 - Gironde"), "40": ("40", "Landes", "Landes (40)"), "35": ("35",) * 3}
HEADERS = {
    "zone": ("zone", "Code Insee", "GEO"),
    "year": ("Année", "TIME_PERIOD"),
    "sex": ("sexe", "Gender"),
    "age": ("âge", "Tranche d'âge"),
}


def load(folder, files=None):
    described = descriptions_from_json(resolve_settings([], {"files": files or {}})["files"])
    return load_inputs([folder], "auto", folder.with_name(f"{folder.name}_cache"), described=described)


def rows(inputs):
    return sorted(inputs.read("population").select("zone", "year", "sex", "age", "age_to", "persons").rows())


def warnings(inputs):
    return " ".join(inputs.read("notes").filter(severity="warning")["note"])


def as_text(grid):
    return "".join(";".join(map(str, row)) + "\n" for row in grid)


def drawn(rng, zones=ZONES):
    return {key: rng.randrange(100, 9000) for key in product(zones, (2020, 2021), SEXES, AGES)}


def plain(counts):
    return sorted((zone, year, sex, *ages, count) for (zone, year, sex, ages), count in counts.items())


def long_text(counts):
    lines = [(zone, year, sex, AGES[ages][0], count) for (zone, year, sex, ages), count in counts.items()]
    return as_text([("zone", "year", "sex", "age", "persons"), *lines])


def with_total(counts, name, parts):
    cells = [key[1:] for key in counts if key[0] == parts[0]]
    return counts | {(name, *cell): sum(counts[part, *cell] for part in parts) for cell in cells}


def reshaped(counts, rng):
    """Any of the dimensions across, on one line or stacked, and the others down, repeated or not."""
    style, year = rng.randrange(6), rng.choice(["{}", "{} (p)"])
    labelled = {
        (ZONES.get(z, [z] * 3)[style % 3], year.format(y), SEXES[s][style % 2], AGES[a][style % 2]): count
        for (z, y, s, a), count in counts.items()
    }
    across = rng.sample([1, 2, 3], rng.randrange(3))
    down = [at for at in range(4) if at not in across]
    lines, columns = ({tuple(key[at] for at in side): None for key in labelled} for side in (down, across))
    columns = sorted(columns)
    names = [rng.choice(list(HEADERS.values())[at]) for at in down]
    grid = [[*names, *(" ".join(column) or "NB" for column in columns)]]
    if len(across) == 2 and rng.random() < 0.5:
        first = columns[0][1]
        grid = [[""] * len(down) + [a if b == first else "" for a, b in columns], [*names, *(b for _, b in columns)]]
    is_stepped, previous = rng.random() < 0.4, ()
    for line in lines:
        labels = ["" if is_stepped and line[: at + 1] == previous[: at + 1] else x for at, x in enumerate(line)]
        keys = (tuple(x for _, x in sorted(zip(down + across, line + column, strict=True))) for column in columns)
        grid.append([*labels, *map(labelled.get, keys)])
        previous = line
    return [["Population du territoire"], []] * rng.randrange(2) + grid


@pytest.mark.parametrize("seed", range(16))
def test_any_shape_with_any_subtotal_gives_the_same_rows(tmp_path, seed):
    rng = random.Random(seed)
    counts = drawn(rng)
    name, parts = rng.choice([("Nouvelle-Aquitaine", "33 40"), ("France", "33 40 35"), ("Littoral", "33 35")])
    grid = reshaped(with_total(counts, name, parts.split()), rng)
    if seed % 2:
        write_workbook(tmp_path / "data" / "population.xlsx", {"Feuil1": grid})
    else:
        write_tables(tmp_path / "data", {"population": as_text(grid)})
    assert rows(load(tmp_path / "data")) == plain(counts)


@pytest.mark.parametrize("suffix", ["csv", "csv.gz", "xlsx", "parquet"])
def test_a_cut_or_damaged_file_is_refused_or_flagged_or_gives_true_rows(tmp_path, suffix):
    rng = random.Random(1)
    counts = drawn(rng)
    text, buffer = long_text(counts).encode(), io.BytesIO()
    frame = pl.read_csv(text, separator=";")
    (frame.write_excel if suffix == "xlsx" else frame.write_parquet)(buffer)
    whole = {"csv": text, "csv.gz": gzip.compress(text)}.get(suffix, buffer.getvalue())
    for trial in range(12):
        at = rng.randrange(len(whole))
        # Plain text and Parquet have no checksum, so a changed digit cannot be seen.
        is_cut = trial % 2 or suffix in ("csv", "parquet")
        (folder := tmp_path / str(trial)).mkdir()
        (folder / f"population.{suffix}").write_bytes(whole[:at] + (b"" if is_cut else b"\xff\0" + whole[at + 2 :]))
        try:
            inputs = load(folder)
        except InputError as error:
            assert "population" in str(error.problems)
        else:
            untrue = set(rows(inputs)) - set(plain(counts))
            # Text that stops inside its last number looks like text saved without a last line end.
            assert len(untrue) <= inputs.read("notes")["note"].str.contains("not cut short").sum()
            assert suffix == "csv" or rows(inputs) == plain(counts)


def test_merged_labels_and_a_sheet_for_each_year(tmp_path):
    (tmp_path / "data").mkdir()
    with xlsxwriter.Workbook(tmp_path / "data" / "population.xlsx") as book:
        for year in ("2020", "2021"):
            sheet = book.add_worksheet(year)
            sheet.merge_range(1, 0, 2, 0, "A")
            sheet.write_row(0, 0, ["zone", "âge", "Hommes", "Femmes", "Ensemble"])
            sheet.write_row(1, 1, [0, 1, 2, 3])
            sheet.write_row(2, 1, [1, 4, 5, 9])
            sheet.write_row(3, 0, ["B", 0, 6, 7, 13])
            sheet.write_row(4, 0, ["B", 1, 8, 9, 17])
    found = rows(load(tmp_path / "data"))
    assert len(found) == 16
    assert {("A", 2021, "female", 1, 1, 5), ("B", 2020, "male", 1, 1, 8)} <= set(found)


def test_a_matrix_takes_its_year_and_span_from_a_setting_or_its_name(tmp_path):
    matrix = "origine;A;B;Total\nA;;25;25\nB;24;-;24\nTotal;24;25;49\n"
    with pytest.raises(InputError, match='"year" is missing'):
        load(write_tables(tmp_path / "bare", {"moves": matrix}))
    said = load(tmp_path / "bare", {"moves.csv": {"constants": {"year": 2020, "span_years": 5}}})
    for inputs in (said, load(write_tables(tmp_path / "named", {"moves_2020_5_years": matrix}))):
        found = inputs.read("moves").select("origin", "destination", "year", "span_years", "persons").rows()
        assert found == [("A", "B", 2020, 5, 25), ("B", "A", 2020, 5, 24)]


def test_the_settings_say_what_a_file_is(tmp_path):
    tables = {"export": "Lieu;Qui;0;1\n;;milliers;milliers\nA;F;1,5;n/a\n", "population": "old"}
    said = {"table": "deaths", "columns": {"Lieu": "zone", "Qui": "sex", "age": "completed_age"}}
    said |= {"constants": {"year": 2020}, "unit": 1000, "blank": "zero"}
    inputs = load(write_tables(tmp_path / "data", tables), {"exp*": said, "population.csv": "ignore", "x": "births"})
    found = inputs.read("deaths").select("zone", "year", "completed_age", "deaths").rows()
    assert found == [("A", 2020, 0, 1500), ("A", 2020, 1, 0)]
    assert "describes x, but no input" in warnings(inputs)


@pytest.mark.parametrize(
    ("name", "text", "question"),
    [
        ("deaths", "zone;year;sex;0;1\nA;2020;F;1;2\n", "reached in the year or completed"),
        ("births", "zone;Tranche d'âge;2020;2021\nA;20-24;1;2\n", "name it mother_age"),
        ("moves_2020_1_an", "zone;A;B\nA;0;1\nB;2;0\n", "head its first column"),
        ("population", "zone;year;sex;0;1;Centenaires\nA;2020;F;1;2;3\n", '"Centenaires" cannot be read'),
        ("births", "En milliers\nzone;2020;2021\nA;1;2\n", "in thousands"),
        ("births_2021", "Naissances de 2019\nzone;births\nA;1\n", '"year" is missing'),
        ("births", "Décès domiciliés\nzone;2020;2021\nA;1;2\n", "suggests other figures"),
        ("births", "Taux de natalité\nzone;2020;2021\nA;9,5;9,6\n", "suggests other figures"),
        ("births", "zone;year;mois;births\nA;2020;1;5\n", "only part of a year"),
        ("births", "zone;year;births\nA;31/12/2020;1\n", "in year"),
        ("births", "zone;year;births\nGironde;2020;1\n33;2020;1\n", "duplicate key"),
    ],
)
def test_what_is_unclear_is_asked(tmp_path, name, text, question):
    with pytest.raises(InputError, match=question):
        load(write_tables(tmp_path / "data", {name: text}))


@pytest.mark.parametrize(
    "labels",
    [
        "Y_LE19|Y20-64|Y_GT64",
        "[0,20)|[20;65[|[65,Inf)",
        "0_19|20_64|65_plus",
        "- de 20 ans|From 20 to 64 years|Aged 65 & over",
    ],
)
def test_spellings_of_age_groups(labels):
    assert list(map(age_bounds, labels.split("|"))) == list(AGES)


@pytest.mark.parametrize(
    "text",
    [
        "Dépt;Reference year;Sexe;TRAGE;Nb hab.\nRéunion;Au 1er janvier 2021;F;0-19;5\n"
        "Seine-St-Denis;2021 [p];F;0-19;7\n",
        "Population au 1er janvier 2021\nsexe;âge;974;93;Total\n;;-;-;-\nF;0 a\u0300 19 ans;5;7.0E+00;12\n",
        "zone;year;sex;age;persons\n974;2021;F;0-19;5\ndont Cilaos;2021;F;0-19;1\n"
        "93;2021;F;0-19;7\n93;2021;F;dont 0-4;2\n",
    ],
)
def test_everyday_words_zones_across_and_rows_of_which(tmp_path, text):
    found = rows(load(write_tables(tmp_path / "data", {"population": text})))
    assert found == [("93", 2021, "female", 0, 19, 7), ("974", 2021, "female", 0, 19, 5)]


def test_totals_of_sexes_ages_and_a_city_under_any_label(tmp_path):
    counts = {("F", "0-19"): 1, ("F", "20+"): 2, ("M", "0-19"): 4, ("M", "20+"): 8}
    counts |= {("H+F", "0-19"): 5, ("H+F", "20+"): 10, ("F", "999"): 3, ("M", "999"): 12, ("H+F", "999"): 15}
    lines = [(zone, 2021, *key, times * n) for zone, times in (("75056", 3), ("75101", 1)) for key, n in counts.items()]
    text = as_text([("zone", "year", "sex", "age", "persons"), *lines])
    found = rows(load(write_tables(tmp_path / "data", {"population": text})))
    assert [(row[0], row[-1]) for row in found] == [("75056", 3), ("75056", 6), ("75056", 12), ("75056", 24)]


def test_a_missing_figure_is_not_a_zero(tmp_path):
    text = "zone;sex;age;2020;2021\n;;years;persons;persons\nA;F;0;1;n/a\nA;M;0;2;3\nB;F;0;4;5\n"
    inputs = load(write_tables(tmp_path / "data", {"population": text}))
    assert [(row[0], row[1], row[-1]) for row in rows(inputs)] == [
        *[("A", 2020, 1), ("A", 2020, 2)],
        *[("B", 2020, 4), ("B", 2021, 5)],
    ]
    assert "not taken as zero: A 2021" in warnings(inputs)


def test_a_zone_that_only_happens_to_equal_a_sum_is_kept(tmp_path):
    rng = random.Random(2)
    cases = {
        "flat": (with_total(dict.fromkeys(drawn(rng, "AB"), 1000), "C", "AB"), None),
        "official": (with_total(dict.fromkeys(drawn(rng, ["33", "40"]), 1000), "47", ["33", "40"]), None),
        "said": (with_total(drawn(rng, "AB"), "C", "AB"), {"population.csv": {"totals": []}}),
    }
    for name, (counts, files) in cases.items():
        inputs = load(write_tables(tmp_path / name, {"population": long_text(counts)}), files)
        assert rows(inputs) == plain(counts)
        assert ("but is kept as a zone" in warnings(inputs)) == (name == "flat")


def test_a_former_region_under_the_code_of_a_departement_and_a_column_that_sums_others(tmp_path):
    counts = drawn(random.Random(2), ["33", "40"])
    text = long_text(with_total(counts, "72", ["33", "40"]))
    assert rows(load(write_tables(tmp_path / "zones", {"population": text}))) == plain(counts)
    text = "zone;year;sex;0-19;20-64;Non retraités;65+\nA;2020;F;150;420;570;90\n"
    assert [row[-1] for row in rows(load(write_tables(tmp_path / "ages", {"population": text})))] == [150, 420, 90]


def test_a_total_leaves_every_table_and_so_does_a_sum_of_ages(tmp_path):
    counts = drawn(random.Random(3), "ABD")
    young = sum(counts["A", 2020, "male", ages] for ages in list(AGES)[:2])
    population = long_text(with_total(with_total(counts, "C", "AD"), "E", "ABD")) + f"A;2020;male;0-64;{young}\n"
    inputs = load(write_tables(tmp_path / "data", {"population": population, "births": "zone;2020\nA;1\nD;2\nC;3\n"}))
    assert rows(inputs) == plain(counts)
    assert inputs.read("births")["zone"].to_list() == ["A", "D"]


def test_dates_with_month_names_or_as_days_of_a_spreadsheet(tmp_path):
    days = ["21 Jun 2002", "21 juin 2002", "June 21, 2002", "21-JUN-2002", "37428"]
    text = as_text([("changed_on", "commune_before", "commune_after"), *((day, "A", "B") for day in days)])
    found = load(write_tables(tmp_path / "data", {"commune_changes": text})).read("commune_changes")
    assert found["changed_on"].cast(pl.String).to_list() == ["2002-06-21"] * 5
