"""Eurostat's files by NUTS 3 region, for any country in them."""

import polars as pl
import pytest

from cohorte.errors import InputError
from support import FRANCE, REAL_DATA, needs_real_data, read, write_tables

FILES = (
    REAL_DATA / "abroad" / "as_downloaded" / "estat_demo_r_pjangrp3.tsv.gz",
    FRANCE / "estat_demo_r_magec3.tsv.gz",
    FRANCE / "live_births_total.tsv",
)


def tsv(*series):
    """Women, in 2020 and 2021. Each series is its age, its region and its two figures."""
    rows = [text.split(maxsplit=3) for text in series]
    lines = [f"A,F,NR,{age},{geo}\t{first} \t{second}\n" for age, geo, first, second in rows]
    return "freq,sex,unit,age,geo\\TIME_PERIOD\t2020 \t2021 \n" + "".join(lines)


def whole(geo, first, second):
    """A place in which everyone is under 85."""
    none = " ".join(":" if figure == ":" else "0" for figure in (first, second))
    return f"TOTAL {geo} {first} {second}", f"Y_LT85 {geo} {first} {second}", f"Y_GE85 {geo} {none}"


def load(folder, country, *series, **more):
    return read(folder, write_tables(folder / "data", {"demo_r_pjangrp3": tsv(*series), **more}), country=country)


def totals(inputs):
    rows = inputs.read("population").group_by("zone", "year").agg(pl.sum("persons"))
    return {(zone, year): persons for zone, year, persons in rows.rows()}


def notes(inputs):
    return " ".join(inputs.read("notes")["note"])


@pytest.mark.parametrize(
    ("figures", "groups"),
    [
        ("Y_LT85 70,Y85-89 20,Y_GE85 30,Y_GE90 10", [(0, 84, 70), (85, 89, 20), (90, 130, 10)]),
        ("Y_LT85 70,Y85-89 :,Y_GE85 30,Y_GE90 10", [(0, 84, 70), (85, 130, 30)]),
        ("Y_LT85 70,Y85-89 20", [(0, 84, 70), (85, 89, 20), (90, 130, 10)]),
        ("Y_LT85 70,Y85-89 30", [(0, 84, 70), (85, 130, 30)]),
        ("Y_LT85 60,Y_GE85 20,UNK 20", [(0, 84, 75), (85, 130, 25)]),
        ("Y_LT5 10,Y10-84 60,Y_GE85 20", []),
    ],
)
def test_each_age_is_counted_once(tmp_path, figures, groups):
    series = [f"{age} AT111 : {figure}" for age, figure in map(str.split, f"TOTAL 100,{figures}".split(","))]
    rows = load(tmp_path, "AT", *series, *whole("AT112", 5, 5)).read("population").filter(zone="AT111")
    assert sorted(rows.select("age", "age_to", "persons").rows()) == groups


def test_only_the_finest_level_and_the_nation_are_read_and_the_gap_is_told(tmp_path):
    places = {"EL": 100, "EL3": 90, "EL30": 90, "EL301": 90, "ELZZZ": 10, "EL999": 0, "EU28": 900, "AT111": 7}
    inputs = load(tmp_path, "GR", *(row for geo, size in places.items() for row in whole(geo, ":", size)))
    assert totals(inputs) == {("GR", 2021): 100, ("EL301", 2021): 90}
    assert "-10 (-10.00 %) in 2021" in notes(inputs)
    assert inputs.read("zones").select("zone", "region").rows() == [("EL301", "EL30")]


@pytest.mark.parametrize("nation", [whole("BE", 50, 51), ()])
@pytest.mark.parametrize(("recast", "in_2020"), [(30, "BE224"), (":", "BE221")])
def test_old_and_new_codes_are_not_added(tmp_path, nation, recast, in_2020):
    regions = *whole("BE100", 20, 20), *whole("BE221", 30, ":"), *whole("BE224", recast, 31)
    found = {key: persons for key, persons in totals(load(tmp_path, "BE", *nation, *regions)).items() if key[0] != "BE"}
    assert found == {("BE100", 2020): 20, (in_2020, 2020): 30, ("BE100", 2021): 20, ("BE224", 2021): 31}


def test_which_country_is_read(tmp_path):
    austria, france = whole("AT111", 1, 1), whole("FRK21", 2, 2)
    with pytest.raises(InputError, match=r"covers several countries.*Set country.*AT, FR"):
        load(tmp_path, None, *austria, *france)
    with pytest.raises(InputError, match="no row for the country NZ"):
        load(tmp_path, "NZ", *austria, *france)
    assert load(tmp_path, None, *austria).read("country")["country"].item() == "AT"
    beside = load(tmp_path, None, *austria, *france, births="zone,year,births\n01,2020,1\n")
    assert totals(beside) == {("01", 2020): 2, ("01", 2021): 2}


def test_a_figure_that_is_not_a_number(tmp_path):
    with pytest.raises(InputError, match='line 2: "1O0" is not a number'):
        load(tmp_path, "AT", *whole("AT111", "1O0", 5))


@needs_real_data
@pytest.mark.parametrize(
    ("country", "regions", "persons"),
    [("AT", 35, 8_978_929), ("BE", 44, 11_617_623), ("NO", 11, 5_425_270), ("TR", 81, 84_680_273)],
)
def test_the_regions_make_the_nation(tmp_path, country, regions, persons):
    found = totals(read(tmp_path, *FILES, country=country))
    latest = [size for (zone, year), size in found.items() if year == 2022 and zone != country]
    assert (len(latest), sum(latest)) == (regions, persons)
    for year in range(2014, 2022):
        summed = sum(size for (zone, when), size in found.items() if when == year and zone != country)
        assert summed == pytest.approx(found[country, year], rel=0.001)
