"""Insee's record files and national pyramids, on small files in their layouts."""

import polars as pl
import pytest

from cohorte.errors import InputError
from cohorte.inputs.sources import record_blocks
from support import MORE, needs_real_data, read, run_models

BIRTHS = "ANAIS;MNAIS;AGEMERE;DEPDOM;DEPNAIS;SEXE\n2021;01;17;01;69;1\n2021;02;30;2A;2A;2\n2021;02;30;2A;13;2\n"
BIRTHS += "2021;03;46;971;971;1\n2021;03;25;99;75;1\n"
CENSUS = "DEPT;ANAI;AGED;SEXE;IPONDI;CATPC\n" + "".join(
    f"01;{year - 31};31;2;{weight};{category}\n"
    for year in range(2014, 2019)
    for weight, category in (("1.5", 0), ("0,5", 1))
)


def saved(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    return tmp_path / name


def deaths(header, place, months=range(1, 13)):
    return header + "\n" + "".join(f"2020;{month:02};M;1930;75;{place}\n" for month in months)


@pytest.mark.parametrize("form", ["csv", "crlf", "titled", "parquet"])
def test_births_are_summed_by_residence(tmp_path, form):
    text = {"crlf": BIRTHS.replace("\n", "\r\n"), "titled": "État civil\n\n" + BIRTHS}.get(form, BIRTHS)
    path = saved(tmp_path, "any name [1]", text)
    if form == "parquet":
        pl.read_csv(BIRTHS.encode(), separator=";").write_parquet(path)
    inputs = read(tmp_path, path)
    assert inputs.read("births").select("zone", "mother_age", "age_to", "sex", "births").sort("zone").rows() == [
        ("01", 0, 17, "male", 1),
        ("2A", 30, 30, "female", 2),
        ("971", 46, 130, "male", 1),
    ]
    assert "1 births to mothers living outside" in inputs.read("notes")["note"][0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BIRTHS.replace("13;2", "13;secret"), "line 4: SEXE cannot be read"),
        (BIRTHS + "2021;03;secret", "line 7: the record does not have the columns"),
        (BIRTHS + "2021;03;30;01;01;1;secret\n", "line 7: the record does not have the columns"),
        (CENSUS.replace("1.5", "secret", 1), "line 2: IPONDI cannot be read"),
        (deaths("ADEC;MDEC;SEXE;ANAIS;DEPDEC;X", "secret").replace("1930", "2030", 1), "line 2: ANAIS is after"),
    ],
)
def test_a_bad_record_is_placed_but_not_quoted(tmp_path, text, message):
    with pytest.raises(InputError, match=message) as error:
        read(tmp_path, saved(tmp_path, "records.csv", text))
    assert "secret" not in str(error.value)


@pytest.mark.parametrize("last", ["2021;03;30;01;01;1\n", '"2021";03;30;01;01;1', "\n2021;03;30;01;01;1;\n"])
def test_blocks_of_a_file_add_up_whether_or_not_its_last_is_regular(tmp_path, monkeypatch, last):
    monkeypatch.setattr(record_blocks, "BLOCK_BYTES", 40)
    births = read(tmp_path, saved(tmp_path, "a.csv", BIRTHS + "2021;03;30;01;01;1\n" * 9 + last)).read("births")
    assert births.filter(zone="01", mother_age=30)["births"].to_list() == [10]
    assert births["births"].sum() == 14


def test_deaths_by_residence_beat_those_by_place_and_a_partial_year_is_dropped(tmp_path):
    daily = deaths("ADEC;MDEC;SEXE;ANAISS;DEPDEC;COMDOM", "75056") + "2021;01;F;1940;75;75056\n"
    annual = deaths("ADEC;MDEC;SEXE;ANAIS;DEPDEC;DEPNAIS", "01", [*range(1, 13), 12])
    inputs = read(tmp_path, saved(tmp_path, "a.csv", annual), saved(tmp_path, "b.csv", daily))
    assert inputs.read("deaths").select("zone", "year", "birth_year", "deaths").rows() == [("75", 2020, 1930, 12)]
    warnings = " ".join(inputs.read("notes").filter(severity="warning")["note"])
    assert "2021 lacks some months" in warnings
    assert "place of death" in warnings


def test_a_public_census_file_gives_only_the_pyramid_by_age(tmp_path):
    db = run_models(tmp_path, {"FD_INDREG": CENSUS}, "+tag:pyramid")
    assert db.rows("select year, method, age, persons, surveys from age_pyramid where persons > 0") == [
        (2016, "by_age", 30, 10, 5)
    ]
    assert db.value("select share from age_pyramid_by_status where status = 'in_household'") == 0.75
    assert "annual weights" in db.said("int_pyramid_assumptions")["public_files"]


@needs_real_data
def test_the_national_pyramids(tmp_path):
    people = read(tmp_path, MORE / "donnees_pyramide_act.csv", MORE / "donnees_pyramide_act_fm.csv").read("population")
    assert dict(people.group_by("zone").agg(pl.min("year")).rows()) == {"FR": 1991, "FX": 1901}
    assert people.filter(pl.col("year").is_between(1915, 1919)).is_empty()
    assert people.filter(age=99)["age_to"].unique().to_list() == [130]
    assert people.filter(zone="FR", territory="without_mayotte")["year"].max() == 2013
