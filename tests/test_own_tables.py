"""Tables in Cohorte's own layout: the ways people save them, and the faults they contain."""

import gzip
import io
import zipfile

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cohorte.errors import InputError
from support import read, write_tables

CLEAN = """\
zone,year,sex,age,persons
01,2020,female,0,1234.5
01,2020,male,100,12
2A,2020,female,0,7
971,2020,male,0,1000000
"""
EXPECTED = [
    ("01", 2020, "female", 0, 0, 1234.5),
    ("01", 2020, "male", 100, 130, 12.0),
    ("2A", 2020, "female", 0, 0, 7.0),
    ("971", 2020, "male", 0, 0, 1e6),
]
FRENCH = """\
Population au 1er janvier

Âge ;SEXE;Département;Année;Effectif
0;2;1;2020;1 234,5
100 ou plus;H;1;2020;12
Total;H;1;2020;12
;;;;
0;Femmes;2a;2020;7
0 ans;1;971;2020;1\u00a0000\u00a0000

Source : Insee; recensement
"""


def population(tmp_path, content, name="population.csv", **options):
    path = tmp_path / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    rows = read(tmp_path, path, **options).read("population")
    return rows.select("zone", "year", "sex", "age", "age_to", "persons").sort(pl.all()).rows()


def saved(write):
    buffer = io.BytesIO()
    write(pl.read_csv(CLEAN.encode(), schema_overrides={"zone": pl.String}), buffer)
    return buffer.getvalue()


def zipped(_, buffer):
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("export/population.csv", CLEAN)
        archive.writestr("__MACOSX/._population.csv", "\0")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("population.csv", CLEAN),
        ("population.csv", CLEAN.encode("utf-8-sig")),
        ("population.tsv", CLEAN.replace(",", "\t").encode("utf-16")),
        ("population.csv", CLEAN.encode("utf-16-be")),
        ("population.csv", CLEAN.replace("\n", "\r\n")),
        ("population.csv", CLEAN.replace("\n", "\r").strip()),
        ("population.csv", FRENCH),
        ("population.csv", CLEAN + "Total,8080,,400,1001253.5\n"),
        ("population.csv", FRENCH.encode("cp1252")),
        ("population.csv.gz", gzip.compress(CLEAN.encode())),
        ("population.zip", saved(zipped)),
        ("population.xlsx", saved(pl.DataFrame.write_excel)),
        ("population.parquet", saved(pl.DataFrame.write_parquet)),
        ('l\'été [2020] "v2".txt', CLEAN),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_the_same_rows_however_the_file_is_saved(tmp_path, name, content):
    assert population(tmp_path, content, name) == EXPECTED


@given(
    counts=st.lists(st.integers(0, 10**9), min_size=1, max_size=6),
    order=st.permutations(range(5)),
    style=st.sampled_from([(",", ".", ""), (";", ",", " "), ("\t", ",", ""), (";", ",", "."), (";", ".", ",")]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_any_dialect_gives_back_the_numbers_written(tmp_path_factory, counts, order, style, encoding, line_end):
    separator, decimal, thousands = style
    rows = [["Zone", "Année", "sexe", "ÂGE", "persons"]]
    for age, count in enumerate(counts):
        rows.append(["É1", "2020", "F", str(age), f"{count / 100:_.2f}".replace(".", decimal).replace("_", thousands)])
    text = "".join(separator.join(row[index] for index in order) + line_end for row in rows)
    found = population(tmp_path_factory.mktemp("dialect"), text.encode(encoding))
    assert found == [("É1", 2020, "female", age, age, count / 100) for age, count in enumerate(counts)]


@given(position=st.integers(0, len(CLEAN)), noise=st.text('",;\n\t-x9 .\0é', max_size=4), cut=st.integers(0, 9))
def test_damage_never_crashes_the_reader(tmp_path_factory, position, noise, cut):
    try:
        rows = population(tmp_path_factory.mktemp("damage"), CLEAN[:position] + noise + CLEAN[position + cut :])
    except InputError as error:
        assert all("population.csv" in problem for problem in error.problems)
    else:
        assert all(persons >= 0 for *_, persons in rows)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("persons", "persns"), 'line 1: the column "persons" is missing.*"persns"'),
        (CLEAN.replace(",7", ",-7"), 'line 4: in persons, "-7" is negative'),
        (CLEAN.replace(",7", ",nan"), 'line 4: in persons, "nan" cannot be read'),
        (CLEAN.replace(",7", ",1e999"), 'line 4: in persons, "1e999" cannot be read'),
        (CLEAN.replace(",7", ","), "line 4: persons is blank"),
        (CLEAN.replace(",7", ",7,5"), "line 4: there are more cells than headers"),
        (CLEAN.replace("2A,2020,female,0", "2A,2020,female,1.6"), 'line 4: in age, "1.6" cannot be read'),
        (
            CLEAN.replace("2A,2020", "2A,20"),
            'line 4: in year, "20" cannot be read. Give a year of four digits',
        ),
        (CLEAN.replace("2A,2020,female", "\n\n2A,2020,x"), 'line 6: in sex, "x" cannot be read'),
        (CLEAN.replace("2A", '"2\nA"').replace("1000000", "?"), 'line 6: in persons, "\\?"'),
        (CLEAN + "01,2020,F,0,3\n", "line 6: duplicate key: line 2 covers the same zone, year, sex and age"),
        (CLEAN + "01,2020,F,0-4,3\n", "line 6: duplicate key: line 2"),
        (CLEAN + "02,2020,F,Total,3\n", "line 6: this is a total over age, with no row for its parts"),
        (CLEAN + "02,2020,fe", "line 6: the file is cut short"),
        (CLEAN.replace("2A", '"2A'), "quote|cut short|blank"),
        (CLEAN.splitlines()[0] + "\n", "has no rows"),
        ("", "no header was found"),
        (CLEAN[:26] + "".join(f"01,2020,F,{age},9\n" for age in range(0, 95, 5)), "look like the starts of groups"),
        (CLEAN.replace("2A", "é").encode() + b"\xe9,2020,F,0,1\n", "mixes UTF-8 with another encoding"),
        (gzip.compress(CLEAN.encode())[:-12], "damaged or cut short"),
        (saved(pl.DataFrame.write_parquet)[:-20], "damaged or cut short"),
        (
            "zone;year;sex;age;persons\n01;2020;F;0;1,234\n",
            'line 2: .*"1,234" could mark decimals or thousands',
        ),
        (
            "zone;year;sex;age;persons\n01;2020;F;0;1.234\n",
            'line 2: .*"1.234" could mark decimals or thousands',
        ),
    ],
    ids=lambda value: str(value)[-25:],
)
def test_a_fault_is_named_with_its_place(tmp_path, content, message):
    with pytest.raises(InputError, match=f"population.csv.*({message})"):
        population(tmp_path, content)


@pytest.mark.parametrize(("mark", "persons"), [("comma", 1.234), ("point", 1234)])
def test_the_setting_settles_an_ambiguous_number(tmp_path, mark, persons):
    text = "zone;year;sex;age;persons\n01;2020;F;0;1,234\n"
    assert population(tmp_path, text, decimal_mark=mark)[0][-1] == persons


def test_skipped_rows_are_noted(tmp_path):
    notes = read(tmp_path, write_tables(tmp_path / "data", {"population": FRENCH})).read("notes")["note"]
    assert "population.csv, line 6: skipped as a total." in notes
    assert "population.csv, line 11: skipped as a note or a repeated header." in notes


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        (
            {"deaths": "zone,year,sex,age,deaths\n01,2020,F,3,1\n"},
            "could mean age reached in the year or completed",
        ),
        ({"deaths": "zone,year,sex,birth_year,deaths\n01,2020,F,2021,1\n"}, "line 2: birth_year is after"),
        (
            {"births": "zone,year,births\n01,2020,5\n98,2020,5\n"},
            'births.csv, line 3: unknown zone: zone "98"',
        ),
        ({"births": "zone,year,sex,births\n01,2020,,5\n01,2020,F,2\n"}, "line 3: duplicate key: line 2"),
        (
            {"moves": "origin,destination,year,span_years,persons\nZZ,01,2020,1,5\n"},
            'unknown zone: origin "ZZ"',
        ),
        (
            {"national_projection": "scenario,zone,year,measure,age,value\ns,FR,2020,fertility_rate,20-24,0.1\n"},
            'line 2: in age, "20-24" cannot be read. Give a single age',
        ),
        (
            {"population_2": CLEAN.replace(",7", ",8")},
            "line 4: duplicate key: population.csv gives other rows",
        ),
    ],
)
def test_a_fault_beside_a_good_population(tmp_path, tables, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, write_tables(tmp_path / "data", {"population": CLEAN, **tables}))


def test_a_copy_of_a_file_is_not_counted_twice(tmp_path):
    inputs = read(tmp_path, write_tables(tmp_path / "data", {"population": CLEAN, "copy": CLEAN}))
    assert len(inputs.read("population")) == 4
    assert sorted(inputs.read("sources")["rows_used"]) == [0, 4]


def test_a_dropped_zero_is_restored_only_with_evidence(tmp_path):
    numbered = "zone,year,sex,age,persons\n1,2020,F,0,5\n12,2020,F,0,5\n"
    assert [row[0] for row in population(tmp_path, numbered)] == ["1", "12"]
    tables = {"population": CLEAN, "births": "zone,year,births\n1,2020,5\n"}
    assert read(tmp_path, write_tables(tmp_path / "data", tables)).read("births")["zone"].to_list() == ["01"]


def test_a_total_row_in_a_table_without_zones(tmp_path):
    text = "level,start_on,end_on,migrants,population\ncommune,1990-01-01,1999-03-08,3,10\nTotal,,,3,10\n"
    (tmp_path / "migrant_counts.csv").write_text(text)
    inputs = read(tmp_path, tmp_path / "migrant_counts.csv")
    assert (len(inputs.read("migrant_counts")), "line 3: skipped as a total" in inputs.read("notes")["note"][0]) == (
        1,
        True,
    )
