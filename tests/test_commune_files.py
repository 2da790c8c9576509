"""Insee's files by commune, outlines, and files that no reader knows."""

import json
import re
import zipfile

import polars as pl
import pytest

from cohorte.errors import InputError
from support import (
    FRANCE,
    REAL_DATA,
    flat_population,
    needs_real_data,
    read,
    run_models,
    write_tables,
    write_workbook,
)

DOWNLOADS = REAL_DATA / "communes" / "as_downloaded"
POP1B = "NIVGEO;CODGEO;LIBGEO;SEXE;AGED100;NB\n"
STOCK = "CODGEO;P21_LOG;P21_RP;P21_RSECOCC;P21_LOGVAC;P15_RP;P15_RSECOCC;P15_LOGVAC\n1001;100;80;15;5;70;;4\n"


def load(tmp_path, **files):
    return read(tmp_path, write_tables(tmp_path / "data", files))


def totals(inputs, table, by, value):
    return dict(inputs.read(table).group_by(by).agg(pl.sum(value)).rows())


def test_zonings_leave_out_the_codes_for_no_zone(tmp_path):
    sheets = {
        "COM": [
            ["Géographie au 01/01/2024"],
            ["CODGEO", "LIBGEO", "DEP", "REG", "EPCI", "NATURE_EPCI", "UU2020", "TUU2017", "ZE2020"],
            [1001, "Island", 1, "84", "ZZZZZZZZZ", "ZZ", "01000", "0", 51],
        ],
        "Zones_supra_communales": [["NIVGEO", "CODGEO", "LIBGEO"], ["ZE2020", "0051", "Work"], ["ARR", "84", "Other"]],
    }
    rows = read(tmp_path, write_workbook(tmp_path / "a.xlsx", sheets)).read("official_zones")
    assert rows.select("commune", "year").unique().rows() == [("01001", 2024)]
    assert rows.select("kind", "zone", "zone_name").rows() == [
        ("DEP", "01", None),
        ("REG", "84", None),
        ("ZE2020", "0051", "Work"),
    ]


def test_an_official_list_made_into_a_zoning_is_a_zoning(tmp_path):
    inputs = load(tmp_path, zonage="CODGEO;LIBGEO;EPCI;LIBEPCI;DEP;REG;zone\n35238;A;243500139;B;35;53;centre\n")
    assert inputs.read("zoning").select("code", "zone").rows() == [("35238", "centre")]


def test_where_nothing_is_recognised_the_error_says_why(tmp_path):
    with pytest.raises(InputError, match=r"a\.csv: not recognised, and not used\. It is a web page"):
        load(tmp_path, a="<html></html>")


def test_commune_totals_in_each_layout(tmp_path):
    inputs = load(
        tmp_path,
        series="CODGEO,PMUN2023,PMUN06,PSDC99,PTOT36\n01001,5,4,,2\nSource : Insee,,,,\n",
        donnees_communes_2020="CODDEP;CODCOM;COM;PMUN;PTOT\n01;001;A;6;9\n971;101;B;7;9\n2A;004;C;0;0\n",
    )
    assert sorted(inputs.read("commune_populations").select("commune", "year", "persons").rows()) == [
        ("01001", 1936, 2),
        ("01001", 2006, 4),
        ("01001", 2020, 6),
        ("01001", 2023, 5),
        ("2A004", 2020, 0),
        ("97101", 2020, 7),
    ]


def test_censuses_by_age_count_nobody_twice(tmp_path):
    """The workbook has Paris by arrondissement, and 49002 before it merged into 49001. Only it has 35238."""
    cities = {"COM;75056": 30, "ARM;75101": 30, "COM;49001": 50}
    pop1b = "".join(f"{place};x;{sex};{age};{n}\n" for place, n in cities.items() for sex in "12" for age in (0, 100))
    write_tables(tmp_path / "data", {"BTT_TD_POP1B_2022": POP1B + pop1b})
    header = ["RR", "DR", "CR", *(f"ageq_rec{group}s{sex}rpop2022" for group in ("01", "20") for sex in "12")]
    places = {("75", "101"): 31, ("49", "001"): 40, ("49", "002"): 10, ("35", "238"): 7, ("35", "999"): None}
    rows = [["11", *place, *[persons] * 4] for place, persons in places.items()]
    write_workbook(tmp_path / "data" / "ages.xlsx", {"Notes": [["x"]], "COM_2022": [*[[]] * 13, header, *rows]})
    inputs = read(tmp_path, tmp_path / "data")
    assert totals(inputs, "population", "zone", "persons") == {"75056": 120, "49001": 200, "35238": 28}
    ages = inputs.read("population").select("age", "age_to").unique().rows()
    assert sorted(ages) == [(0, 0), (0, 4), (95, 130), (100, 130)]


def test_extracts_that_overlap_in_part_are_both_kept(tmp_path):
    header = "COM;PMUN\n"
    inputs = load(tmp_path, a_2021=header + "35001;10\n35002;10\n", b_2021=header + "35002;10\n35003;10\n")
    assert inputs.read("commune_populations")["persons"].sum() == 30


def test_stock_and_monthly_starts(tmp_path):
    months = [(2021, month) for month in range(1, 13)] + [(2022, 1)]
    starts = "".join(f"{y};{m};01001;{kind};2\n" for y, m in months for kind in ("Tous Logements", "Collectif"))
    rows = load(tmp_path, a=STOCK, b="ANNEE;MOIS;CODE_INSEE;TYPE_LGT;LOG_COM\n" + starts).read("dwellings")
    assert set(rows.select("zone", "year", "main", "secondary", "vacant", "started").rows()) == {
        ("01001", 2015, 70, None, 4, None),
        ("01001", 2021, 80, 15, 5, None),
        ("01001", 2021, None, None, None, 24),
    }


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("COM;PMUN\n01001;5\n", "which census it is from"),
        (POP1B + "COM;01001;A;1;0;3\n", "which census it is from"),
        (STOCK.replace(";100;", ";200;"), "line 2: main, second and vacant homes do not add up to P21_LOG"),
        (STOCK + "Total;70;50;15;5;70;;4\n", "add up to 80 in 2021, but the file's own total is 50"),
        ("CODGEO;PMUN18\n01001;1.771\n", "could have decimals or a mark for thousands"),
        ("Géographie au 01/01/2024\nCODGEO;LIBGEO;EPCI;LIBEPCI;DEP;REG\n01001;A;2,0E+08;B;01;84\n", "line 3: in EPCI"),
        ("CODGEO,PMUN18\n010011,5\n", 'line 2: "010011" is not a commune'),
        ("DR,CR,ageq_rec01s1rpop2022,ageq_rec01s2rpop2022\n01,001,5,\n", "line 2: some ages are blank"),
    ],
)
def test_faults_are_placed(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        load(tmp_path, a=text)


def geojson(names, corner=2):
    shape = {"type": "Polygon", "coordinates": [[[corner, 48], [3, 48], [3, 49], [corner, 48]]]}
    features = [{"type": "Feature", "geometry": shape, "properties": {"code": c, "nom": n}} for c, n in names.items()]
    return json.dumps({"type": "FeatureCollection", "features": features})


def test_files_that_are_not_used_say_what_they_seem(tmp_path):
    files = {
        "a web page": "<!DOCTYPE html>\n<html>404</html>",
        "It is JSON": '{"observations": []}',
        "a document": "%PDF-1.7\n",
        "It is empty": "",
        "by IRIS": "IRIS;COM;P21_POP\n352380101;35238;5\n",
        "a column for each year": "zone,2019,2020,2021\n35,1,2,3\n",
        "building permits": "Sit@del2 - Logements autorisés\ninsee,2019\n35238,4\n",
        "name the file legal_population": "zone,year,persons\n35,2020,4\n",
        "damaged or cut short": geojson({"35": "x"})[:-9],
        "WGS 84": geojson({"35": "x"}, corner=350_000),
    }
    named = {f"file{index}": text for index, text in enumerate(files.values())}
    warnings = load(tmp_path, stock=STOCK, **named).read("notes").filter(severity="warning")["note"]
    assert [warning for said, warning in zip(files, warnings, strict=True) if said not in warning] == []


def test_regions_do_not_pass_for_departements(tmp_path):
    tables = {
        "population": flat_population(["11", "35", "53", "75"], [2020]),
        "a": geojson({"11": "Île-de-France", "53": "Bretagne"}),
        "b": geojson({"53": None}),
        "c": geojson({"35": "ILLE ET VILAINE", "75": "Paris", "22": "Côtes-d'Armor"}),
    }
    db = run_models(tmp_path, tables, "+zone_outlines")
    assert db.rows("select zone, geometry ->> 'type' from zone_outlines") == [
        ("35", "MultiPolygon"),
        ("75", "MultiPolygon"),
    ]


@needs_real_data
def test_real_downloads_against_their_own_totals(tmp_path):
    names = ("ensemble_2018.xlsx", "Table_EPCI_SCoT.xls", "logements_commences_PACA_2010-2019.xls", "DS_*", "Interco*")
    inputs = read(tmp_path, *(next(DOWNLOADS.glob(name)) for name in names))
    assert inputs.read("notes").filter(severity="warning").is_empty()
    births = inputs.read("births").filter(year=2020)
    assert (
        births.group_by(pl.col("zone").str.len_chars() == 5).agg(pl.sum("births"))["births"].to_list() == [733_857] * 2
    )
    guyane = inputs.read("commune_populations").filter(pl.col("commune").str.starts_with("973"), year=2018)
    assert guyane["persons"].sum() == 276_128
    dwellings = inputs.read("dwellings")
    assert dwellings["main"].sum() == pytest.approx(2_309_979.31)
    assert dwellings.filter(zone="04033", year=2010)["started"].item() == 2 + 3
    assert inputs.read("official_zones").filter(zone="243500139").height == 43


@needs_real_data
def test_two_editions_of_the_national_projection_under_one_name(tmp_path):
    """The edition of 2026 is simulated: that of 2021, with its footnote."""
    old, new = FRANCE / "00_central.xlsx", tmp_path / "00_central.xlsx"
    with zipfile.ZipFile(old) as source, zipfile.ZipFile(new, "w") as target:
        for name in source.namelist():
            footnote = re.escape("2021-2070 à partir de 2022".encode())
            target.writestr(name, re.sub(footnote, "2026 à partir de 2024".encode(), source.read(name)))
    rows = read(tmp_path, new, old).read("national_projection")
    assert dict(rows.select("scenario", "start_year").unique().rows()) == {"00_central": 2021, "00_central_2026": 2023}
