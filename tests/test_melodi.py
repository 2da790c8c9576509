"""Insee's catalogue format, on small files whose figures can be added by hand."""

import polars as pl
import pytest

from cohorte.errors import InputError
from cohorte.inputs.sources.melodi_ages import finest_groups
from support import read, write_tables

BIRTHS = """EC_MEASURE;FREQ;GEO;GEO_OBJECT;OBS_STATUS;TIME_PERIOD;OBS_VALUE
LVB;A;75056;COM;A;2022;200
LVB;A;75101;ARM;A;2022;200
LVB;A;75056;BV2022;A;2022;900
LVB;A;75;DEP;A;2022;200
LVB;A;75;REG;A;2022;500
LVB;A;F;FRANCE;A;2022;7000
LVB;A;243500139;EPCI;A;2022;40
LVB;A;97601;COM;M;2022;
LVB;M;75;DEP;A;2022-01;17
LVB;A;75;DEP;A;2021;210"""
AGES = {"Y_LT15": 100, "Y15T24": 50, "Y_LT20": 120, "Y25T64": 200, "Y_GE65": 70, "Y_GE25": 270, "_T": 420}


def census(ages=AGES, place="35238;COM", sexes="FM", measure="POP"):
    lines = [f"{age};{place};{measure};{sex};2022;{value}\n" for sex in sexes for age, value in ages.items()]
    return "AGE;GEO;GEO_OBJECT;RP_MEASURE;SEX;TIME_PERIOD;OBS_VALUE\n" + "".join(lines)


def load(tmp_path, **files):
    return read(tmp_path, write_tables(tmp_path / "data", files))


def test_levels_are_kept_apart_and_missing_is_not_zero(tmp_path):
    inputs = load(tmp_path, a=BIRTHS)
    rows = inputs.read("births").select("zone", "year", "births").rows()
    assert sorted(rows) == [("75", 2021, 210), ("75", 2022, 200), ("75056", 2022, 200)]
    notes = inputs.read("notes")
    assert set(notes["severity"]) == {"note"}
    assert "4 rows of other levels (BV2022, EPCI, FRANCE, REG)" in " ".join(notes["note"])
    assert "1 rows are left out, as they hold another measure, part of a year" in " ".join(notes["note"])


def test_totals_fill_only_the_years_that_other_files_lack(tmp_path):
    eurostat = "freq,unit,geo\\TIME_PERIOD\t2021 \nA,NR,FR101\t211 \n"
    births = load(tmp_path, a=BIRTHS, demo_r_births=eurostat).read("births").filter(zone="75")
    assert dict(births.select("year", "births").rows()) == {2021: 211, 2022: 200}


def test_the_finest_ages_that_do_not_overlap(tmp_path):
    rows = load(tmp_path, a=census(sexes=["F", "M", "_T"])).read("population")
    women = rows.filter(sex="female").select("age", "age_to", "persons").sort("age").rows()
    assert women == [(0, 14, 100), (15, 24, 50), (25, 64, 200), (65, 130, 70)]
    assert rows["persons"].sum() == 840
    assert finest_groups(["Y_LT20", "Y_GE65", "_T"]) == {}
    assert list(finest_groups(["Y0", "Y1T15", "Y_LE15", "Y_GT15", "Y_UNK"])) == ["Y0", "Y1T15", "Y_GT15"]


def test_a_place_that_lacks_an_age_is_left_out_unless_its_total_shows_nobody_there(tmp_path):
    lacking = census(AGES | {"Y15T24": ""}, "35001;COM").partition("\n")[2]
    empty = census({"Y_LT15": 5, "Y_GE65": 5, "_T": 10}, "35002;COM").partition("\n")[2]
    inputs = load(tmp_path, a=census() + lacking + empty)
    assert dict(inputs.read("population").group_by("zone").agg(pl.sum("persons")).rows()) == {"35238": 840, "35002": 20}
    assert "35001 are left out" in inputs.read("notes").filter(severity="warning")["note"].item()


def test_estimates_deaths_totals_and_dwellings(tmp_path):
    estimates = "AGE;EP_MEASURE;GEO;GEO_OBJECT;REF_PERIOD;SEASONAL_ADJUST;SEX;TIME_PERIOD;UNIT_MULT;OBS_VALUE\n"
    estimates += "".join(
        f"{age};{measure};35;DEP;_Z;N;{sex};2025;0;{value}\n"
        for sex in "FM"
        for age, measure, value in [("Y_LT5", "POP_JAN_1ST", 7), ("Y_GE5", "POP_JAN_1ST", 90), ("_T", "MEDAGE", 41.5)]
    )
    inputs = load(
        tmp_path,
        a=estimates,
        b=census(place="35;DEP", measure="DTH"),
        c=BIRTHS.replace("LVB", "DTH"),
        d="GEO;POPREF_MEASURE;TIME_PERIOD;OBS_VALUE\n2025-COM-35238;PMUN;2023;9\n2025-COM-35238;PTOT;2023;10\n",
        e="GEO;GEO_OBJECT;RP_MEASURE;OCS;TDW;TIME_PERIOD;OBS_VALUE\n35238;COM;DWELLINGS;DW_MAIN;_T;2022;8\n"
        "35238;COM;DWELLINGS;DW_MAIN;1;2022;3\n35238;COM;DWELLINGS;_T;_T;2022;9\n35238;COM;DWELLINGS;DW_VAC;_T;2022;1\n",
    )
    assert inputs.read("population")["persons"].sum() == 194
    assert inputs.read("deaths").filter(completed_age=65)["deaths"].to_list() == [70, 70]
    assert inputs.read("commune_deaths").select("commune", "deaths").rows() == [("75056", 200)]
    assert inputs.read("commune_populations").select("commune", "persons").rows() == [("35238", 9)]
    assert inputs.read("dwellings").select("main", "secondary", "vacant").rows() == [(8, None, 1)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (census(AGES | {"_T": 500}), "line 2: the ages of this place do not add up"),
        (BIRTHS.replace("COM;A;2022;200", "COM;A;2022;300"), "add up to 300 in 2022, but the file's own total is 200"),
        (BIRTHS + "\nLVB;A;75;DEP;A;2021;210", "line 12: this row repeats"),
        (BIRTHS + "\nLVB;A;75", "line 12: the row has no place or no period"),
        (BIRTHS.replace(";210", ";-2"), 'line 11: "-2" cannot be read'),
    ],
)
def test_faults_are_placed(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        load(tmp_path, a=text)


def test_sound_files_that_cannot_serve_say_why(tmp_path):
    files = {
        "only EPCI": census(place="243500139;EPCI"),
        "It measures NBEMP": census(measure="NBEMP"),
        "do not split everybody": census({"Y15T64": 3}),
        "only 3 of PCS": "GEO;GEO_OBJECT;RP_MEASURE;PCS;TIME_PERIOD;OBS_VALUE\n35238;COM;POP;3;2022;8\n",
        "make only 50.0 %": BIRTHS.replace("COM;A;2022;200", "COM;A;2022;100"),
    }
    inputs = load(tmp_path, **{f"file{index}": text for index, text in enumerate(files.values())})
    warnings = inputs.read("notes").filter(severity="warning")["note"]
    assert [said for said, warning in zip(files, warnings, strict=True) if said not in warning] == []
    assert inputs.read("population").is_empty()
