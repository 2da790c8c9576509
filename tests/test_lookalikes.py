"""Official files that pass for others, stop before the year ends, or use the codes of another date."""

import datetime as dt

import polars as pl
import pytest

from cohorte.errors import InputError
from cohorte.inputs.load import load_inputs
from cohorte.settings.files import Description
from support import FRANCE, needs_real_data, read, write_tables

PEOPLE = "zone,year,sex,age,age_to,persons\n" + "".join(
    f"{zone},2019,{sex},0,130,1000\n" for zone in ("01", "59", "69", "971", "974", "976") for sex in "FM"
)


def eurostat(years, **places):
    rows = [["freq,unit,geo\\TIME_PERIOD", *years], *([f"A,NR,{geo}", *values] for geo, values in places.items())]
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def load(tmp_path, **files):
    return read(tmp_path, write_tables(tmp_path / "data", {"population": PEOPLE, **files}), country="FR")


def totals(inputs, table):
    return {(z, y): n for z, y, n in inputs.read(table).group_by("zone", "year").agg(pl.sum(table)).rows()}


def warned(inputs):
    return " ".join(inputs.read("notes").filter(severity="warning")["note"])


@pytest.mark.parametrize(
    ("name", "nation", "is_read", "warning"),
    [
        ("download", 754_000, True, ""),
        ("deaths", 754_000, True, "those of births, not of deaths"),
        ("demo_r_births", ":", True, ""),
        ("births", 20_000, True, "far from the known ones"),
        ("demo_r_births", 613_000, False, "deaths without sex or age"),
        ("demo_r_deaths", ":", False, "deaths without sex or age"),
        ("download", ":", False, "whether it counts births or deaths"),
    ],
)
def test_eurostat_s_figures_tell_births_from_deaths_before_its_name(tmp_path, name, nation, is_read, warning):
    inputs = load(tmp_path, **{name: eurostat([2019], FR=[nation], FRK21=[6000])})
    assert totals(inputs, "births") == ({("01", 2019): 6000} if is_read else {})
    assert warning in warned(inputs) if warning else not warned(inputs)


@pytest.mark.parametrize(
    ("name", "young", "old", "table"), [("population_2", 5, 400, "deaths"), ("deaths", 90_000, 60_000, "population")]
)
def test_eurostat_s_ages_tell_deaths_from_people(tmp_path, name, young, old, table):
    ages = {"Y_LT5": young, "Y5-59": young, "Y60-84": old, "Y_GE85": old, "TOTAL": 2 * (young + old)}
    text = "sex,unit,age,geo\\time\t2018\n" + "".join(f"F,NR,{age},FRK21\t{n}\n" for age, n in ages.items())
    assert load(tmp_path, **{name: text}).read("sources").filter(file=f"{name}.csv")["input_table"].item() == table


def test_births_that_equal_another_file_s_deaths_are_refused(tmp_path):
    deaths = "zone,year,sex,age_reached,deaths\n" + "".join(f"01,{year},F,80,5000\n" for year in (2017, 2018, 2019))
    with pytest.raises(InputError, match=r"births\.csv: .* are the deaths of deaths\.csv"):
        load(tmp_path, births=eurostat([2017, 2018, 2019], FRK21=[5000] * 3), deaths=deaths)


def test_former_regions_are_read_once_and_unknown_ones_are_counted(tmp_path):
    places = {"FR711": [70, 71], "FRK21": [": @C", "72 p"], "FR716": [260, ":"], "FR301": [330, ":"], "FR999": [1, 1]}
    inputs = load(tmp_path, births=eurostat([2015, 2016], **places))
    assert totals(inputs, "births") == {("01", 2015): 70, ("01", 2016): 72, ("69", 2015): 260, ("59", 2015): 330}
    assert "unknown regions are left out: FR999, in 1 row." in warned(inputs)


def test_a_year_far_below_its_neighbours_is_left_out(tmp_path):
    series = {"FRY40": [14000, 7000, 13800, 14100], "FRK21": [6000, 6100, 6200, 3000], "FRK26": [20, 9, 22, 21]}
    inputs = load(tmp_path, births=eurostat(range(2016, 2020), **series))
    assert len(found := totals(inputs, "births")) == 10
    assert not {("974", 2017), ("01", 2019)} & set(found)
    assert "10,000 births are left out" in warned(inputs)


def test_eurostat_s_guadeloupe_gives_way_or_is_warned_of(tmp_path):
    records = "ANAIS;AGEMERE;DEPDOMM;SEXE\n" + "2016;30;971;1\n" * 46
    inputs = load(tmp_path, births=eurostat([2016, 2017], FRY10=[53, 50]), records=records)
    assert totals(inputs, "births") == {("971", 2016): 46, ("971", 2017): 50}
    assert "includes Saint-Martin" in warned(inputs)


@pytest.mark.parametrize(("given", "read"), [([5276, 4000], [4653, 3592]), ([4653, 4000], [4653, 4000])])
def test_saint_martin_is_taken_out_of_the_births_that_show_it(tmp_path, given, read):
    """Insee counts 4,653 births in 2016. Later years take the share of 2021: 4,344 in 4,838."""
    inputs = load(tmp_path, births=eurostat([2016, 2023], FRY10=given))
    assert totals(inputs, "births") == {("971", 2016): read[0], ("971", 2023): read[1]}
    assert ("Saint-Martin" in warned(inputs)) == (given == read)


def test_the_settings_say_what_a_eurostat_file_counts_but_not_against_its_figures(tmp_path):
    def load_as(table, nation):
        data = write_tables(tmp_path / f"{table}{nation}", {"download": eurostat([2019], FR=[nation], FRK21=[6000])})
        described = {"download.csv": Description(table=table)}
        return load_inputs([data], "auto", tmp_path / "cache", country="FR", described=described)

    assert totals(load_as("births", ":"), "births") == {("01", 2019): 6000}
    with pytest.raises(InputError, match="deaths"):
        load_as("births", 613_000)


def test_mayotte_s_former_codes(tmp_path):
    flows = "CODGEO;DCRAN;NBFLUX_C08_POP05P\n01004;98505;7\n01004;97605;5\n"
    inputs = load(tmp_path, flows=flows, records="ANAIS;AGEMERE;DEPDOM;SEXE\n2010;30;985;1\n")
    assert inputs.read("moves").group_by("origin").agg(pl.sum("persons")).rows() == [("97605", 12)]
    assert totals(inputs, "births") == {("976", 2010): 1}


def days(first, last):
    return [dt.date(2021, 1, 1) + dt.timedelta(day) for day in range(first, last)]


@pytest.mark.parametrize(
    ("dates", "kept"),
    [
        (days(0, 365), {2021: 365}),
        (days(0, 365 + 340), {2021: 365}),
        (days(25, 730), {2022: 365}),
        ([*days(0, 365 + 336), dt.date(2022, 12, 31)], {2021: 365}),
        ([dt.date(1975, 3, 1), *days(0, 365)], {2021: 365}),
    ],
)
def test_only_whole_years_of_records_count(tmp_path, dates, kept):
    deaths = "ADEC;MDEC;JDEC;SEXE;ANAISS;COMDOM\n" + "".join(f"{day:%Y;%m;%d};F;1940;01004\n" for day in dates)
    inputs = load(tmp_path, a=deaths)
    assert totals(inputs, "deaths") == {("01", year): count for year, count in kept.items()}
    assert ("left out" in warned(inputs)) == (len(dates) > 365)


def test_half_a_year_of_birth_records_is_left_out(tmp_path):
    births = "ANAIS;MNAIS;AGEMERE;DEPDOMM;SEXE\n" + "".join(f"{day:%Y;%m};30;01;1\n" for day in days(0, 550))
    assert totals(load(tmp_path, a=births), "births") == {("01", 2021): 365}


def test_a_projected_pyramid_and_delegated_communes_are_not_used(tmp_path):
    pyramid = "ANNEE;SEXE;AGE;POP\n" + "".join(f"{y};{sex};0;30000000\n" for y in (1991, 2170) for sex in "MF")
    parts = "DEPCOM;PMUN\n" + "".join(f"{area}001;300\n" for area in range(21, 90))
    inputs = load(tmp_path, pyramid=pyramid, communes_2021=parts)
    assert inputs.read("sources")["file"].to_list() == ["population.csv"]
    assert "runs to 2170" in warned(inputs)
    assert "delegated or associated" in warned(inputs)


@needs_real_data
def test_la_reunion_s_births_of_1998(tmp_path):
    births = totals(read(tmp_path, FRANCE / "live_births_total.tsv", country="FR"), "births")
    assert ("974", 1998) not in births
    assert births["974", 1999] == 13_741
