"""Zonings of communes, from a small MIGCOM file and vital events by département."""

import numpy as np
import polars as pl
import pytest

from cohorte.errors import InputError
from support import MORE, SEXES, flat_national_projection, flat_population, needs_real_data, read, run_models

# Residence as (COMMUNE, ARM). A previous residence is given by arrondissement.
HOMES = [(code, "ZZZZZ") for code in ("01001", "01002", "01003", "02001", "38001", "38002", "69001")]
HOMES += [("69123", "69381"), ("69123", "69382")]
CHANGES = "changed_on,commune_before,commune_after\n2016-01-01,01009,01002\n"
ZONING = "code,zone,zone_name\n69123,lyon,Grand Lyon\n1009,lyon,\n01003,hills,=1+1\n38,south,\n"
SELECT = (
    "+projected_summary +projected_parts +zoning_effect +projected_flows "
    "+projected_components +zones +emigration_quotients"
)


def migcom():
    rng, rows = np.random.default_rng(1), []
    places = [arm if arm != "ZZZZZ" else commune for commune, arm in HOMES]
    for (commune, arm), home in zip(HOMES, places, strict=True):
        for sex in (1, 2):
            for age in range(0, 105, 5):
                person = {"COMMUNE": commune, "ARM": arm, "AGEREVQ": f"{age:03}", "SEXE": sex}
                size = rng.uniform(500, 1500) * (0.05 if age == 100 else 1)
                for origin in [*places, "99999"]:
                    weight = size * (1 if origin == home else rng.uniform(0, 0.02))
                    rows.append(person | {"DCRAN": origin, "IRAN": "1" if origin == home else "3", "IPONDI": weight})
                if age == 0:
                    rows.append(person | {"DCRAN": home, "IRAN": "Z", "IPONDI": size / 4})
    return pl.DataFrame(rows)


def tables(**more):
    departements = {"01": 30, "02": 8, "38": 25, "69": 22}
    deaths = [
        {"zone": zone, "year": 2020, "sex": sex, "age_reached": age, "deaths": deaths / 4}
        for zone, deaths in departements.items()
        for sex in SEXES
        for age in range(101)
    ]
    births = [{"zone": zone, "year": 2019, "births": 50 * size} for zone, size in departements.items()]
    given = {"RP2020_migcom": migcom(), "deaths": deaths, "births": births, "commune_changes": CHANGES}
    return given | {"national_projection": flat_national_projection(2000, range(2020, 2031))} | more


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return run_models(tmp_path_factory.mktemp("plain"), tables(), SELECT, horizon=2030, trajectories=0)


@pytest.fixture(scope="module")
def zoned(tmp_path_factory):
    rates = (
        "measure,zone,year,sex,age,age_to,rate\nlabour_force,FR,2020,male,20,64,0.5\n"
        "labour_force,FR,2024,male,20,64,0.9\n"
    )
    rates += "labour_force,lyon,2020,male,20,64,0.1\nhousehold_head,01,2020,female,20,79,0.5\n"
    rates += "labour_force,FR,2020,female,20,64,0.4\n"
    folder = tmp_path_factory.mktemp("zoned")
    return run_models(
        folder,
        tables(zoning=ZONING, rates=rates),
        f"{SELECT} +projected_groups +int_zoning_assumptions +int_group_assumptions",
        horizon=2030,
    )


def weight(**filters):
    return migcom().filter(pl.col(name).is_in(values.split()) for name, values in filters.items())["IPONDI"].sum()


def test_without_a_zoning_communes_add_up_to_departements(plain):
    found = dict(plain.rows("select zone, persons from projected_summary where year = 2020 and scenario = 'nation'"))
    assert sorted(found) == ["01", "02", "38", "69"]
    assert found["69"] == pytest.approx(weight(COMMUNE="69001 69123"))


def test_zones_take_old_codes_and_whole_cities_and_the_rest_is_kept(zoned):
    found = zoned.rows(
        "select zone, zone_name, persons from projected_summary join zones using (zone) "
        "where year = 2020 and scenario = 'nation' order by 1"
    )
    assert found == [
        ("01-rest", "Ain (rest)", pytest.approx(weight(COMMUNE="01001"))),
        ("02", "Aisne", pytest.approx(weight(COMMUNE="02001"))),
        ("69-rest", "Rhône (rest)", pytest.approx(weight(COMMUNE="69001"))),
        ("hills", "=1+1", pytest.approx(weight(COMMUNE="01003"))),
        ("lyon", "Grand Lyon", pytest.approx(weight(COMMUNE="01002 69123"))),
        ("south", "south", pytest.approx(weight(COMMUNE="38001 38002"))),
    ]


def test_a_zone_s_quotient_is_counted_from_the_records(zoned):
    records = migcom().filter(pl.col("DCRAN").is_in(["01002", "69381", "69382"]), SEXE=2, AGEREVQ="020")
    movers, at_risk = zoned.row(
        "select sum(movers), sum(at_risk) from emigration_quotients "
        "where origin = 'lyon' and destination = 'hills' and sex = 'female' and age between 19 and 23"
    )
    assert (movers, at_risk) == pytest.approx(
        (records.filter(COMMUNE="01003")["IPONDI"].sum(), records["IPONDI"].sum())
    )


def test_grouped_and_detailed_agree_on_the_first_step_then_drift(zoned):
    gaps = dict(zoned.rows("select year, max(abs(gap)) from zoning_effect group by 1"))
    assert gaps[2021] < 1e-5 < 1e-4 < gaps[2030]


def test_grouped_departements_have_the_first_step_of_a_build_without_zoning(plain, tmp_path):
    zoning = "code,zone\n01,both\n38,both\n"
    grouped = run_models(tmp_path, tables(zoning=zoning), "+projected_population", horizon=2021, trajectories=0)
    first = "select sum(persons_uncalibrated) from projected_population where scenario = 'constant' and year = 2021"
    by_age = "group by sex, age order by sex, age"
    expected = plain.column(f"{first} and zone in ('01', '38') {by_age}")
    assert grouped.column(f"{first} and zone = 'both' {by_age}") == pytest.approx(expected, rel=1e-9)


def test_zones_sum_to_their_departement_in_every_year(zoned, plain):
    parts = zoned.column(
        "select sum(persons) from projected_parts where scenario = 'nation' group by departement, year "
        "order by departement, year"
    )
    whole = plain.column("select persons from projected_summary where scenario = 'nation' order by zone, year")
    # The départements' rates are here the mean of their parts', which differs a little from their own.
    assert parts == pytest.approx(whole, rel=2e-3)
    assert (
        zoned.value(
            "select max(abs(gap)) from (select sum(persons) - max(departement_persons) as gap "
            "from projected_parts group by scenario, departement, year)"
        )
        < 1e-6
    )


def test_rates_are_interpolated_and_the_nearest_level_applies(zoned):
    def rate(zone, year, measure="labour_force", sex="male", ages="20 and 64"):
        where = f"where scenario = 'nation' and zone = '{zone}' and year = {year} and sex = '{sex}'"
        counted = zoned.value(f"select sum(persons) from projected_groups {where} and measure = '{measure}'")
        return counted / zoned.value(f"select sum(persons) from projected_population {where} and age between {ages}")

    assert [rate("02", year) for year in (2020, 2021, 2024, 2030)] == pytest.approx([0.5, 0.6, 0.9, 0.9])
    assert rate("lyon", 2025) == pytest.approx(0.1)
    assert rate("hills", 2025, "household_head", "female", "20 and 99") == pytest.approx(0.5)
    assert [rate(zone, 2024, "labour_force", "female") for zone in ("02", "lyon")] == pytest.approx([0.4, 0.4])
    assert rate("02", 2025, "school_age", ages="3 and 24") == pytest.approx(1)


def test_faults_in_a_zoning_are_listed_together(tmp_path):
    zoning = "code,zone\n01001,a\n01001,b\n01999,a\n01009,a\n01002,b\n38,c\n38001,a\n69001,02\n"
    with pytest.raises(InputError) as error:
        run_models(tmp_path, tables(zoning=zoning), "+int_geography_gate")
    for message in (
        "zoning.csv, lines 2, 3: 01001 is assigned twice",
        "zoning.csv, line 4: unknown commune or département: 01999",
        "01002, 01009 overlap, or have merged",
        "38, 38001 overlap",
        "the zone code 02 is already",
    ):
        assert message in str(error.value)


def test_extracts_by_commune_do_not_pass_for_the_whole(tmp_path):
    population = flat_population(["01", "02", "38", "69"], [2019], 650) + flat_population(["03001"], [2019])
    population += flat_population(["38001"], [2019], 100)
    extracts = {
        "RP2020_migcom": migcom().filter(COMMUNE="69123"),
        "communes": "commune,commune_name\n03001,A\n03002,B\n38001,C\n38002,D\n",
        "zoning": "code,zone\n38001,south\n38002,south\n",
    }
    with pytest.raises(InputError) as error:
        run_models(tmp_path, tables(population=population) | extracts, "+int_geography_gate")
    assert "RP2020_migcom.csv: it has only the residents of 69" in str(error.value)
    assert "only some of the communes of département 03, whose own population is not given" in str(error.value)
    assert "in 2019, it gives the population of only some communes of south, and lacks 38002" in str(error.value)


def test_a_zoning_is_known_by_its_header(tmp_path):
    (tmp_path / "epci.csv").write_text("code,zone,zone_name\n01,a,A\n38,b,B\n")
    assert read(tmp_path, tmp_path / "epci.csv").read("sources")["input_table"].to_list() == ["zoning"]


def test_migcom_needs_its_year_and_reads_the_same_from_parquet(tmp_path):
    migcom().write_csv(tmp_path / "migcom.csv", separator=";")
    with pytest.raises(InputError, match="Put the year in its name"):
        read(tmp_path, tmp_path / "migcom.csv")
    migcom().write_parquet(tmp_path / "RP2012_migcom.parquet")
    moves = read(tmp_path, tmp_path / "RP2012_migcom.parquet").read("moves")
    assert moves.select("year", "span_years").unique().rows() == [(2012, 5)]
    assert moves["persons"].sum() == pytest.approx(weight(IRAN="1 3"))
    assert moves.filter(origin="abroad")["persons"].sum() == pytest.approx(weight(DCRAN="99999"))


def test_omphale_s_own_files_give_a_projection_with_households(tmp_path):
    cells = [{"AGE": age, "SEXE": sex, "ANNEE": 2018} for age in range(100) for sex in (1, 2)]
    communes = ("01001", "01002", "02001")
    files = {
        "commune": [{"ID_COMMUNE": c, "ID_DEPT": c[:2], "ID_REGION": "84", "LIBELLE": c} for c in communes],
        "Flux": [
            cell | {"DESTINATION": d, "ORIGINE": o, "FLUX": 80 if o == d else 9}
            for cell in cells for o in communes for d in communes
        ],
        "pop_legale": [
            cell | {"COMMUNE": c, "POPULATION": n * (1 + (c == "01001" and kind == 3)), "TYPE_POP": kind}
            for cell in cells for c in communes for kind, n in ((1, 100), (3, 20), (5, 2))
        ],
        "naissances": [cell | {"COMMUNE": c, "NAISSANCES": 10} for cell in cells[50:70] for c in communes],
        "deces": [cell | {"COMMUNE": c, "DECES": 1 + 2 * (c == "01001")} for cell in cells for c in communes],
        "zoning": "code,zone\n01001,town\n",
    }  # fmt: skip
    db = run_models(tmp_path, files, "+projected_groups +emigration_quotients +projected_components", horizon=2020)
    assert db.value("select quotient from emigration_quotients where origin = 'town' limit 1") == pytest.approx(9 / 98)
    households = db.rows(
        "select zone, sum(persons) from projected_groups where year = 2018 and measure = 'household_head' group by 1"
    )
    assert dict(households) == pytest.approx({"town": 8000, "01-rest": 4000, "02": 4000})
    deaths = dict(db.rows("select zone, sum(deaths) from intermediate.int_deaths_by_age group by 1"))
    # Each part has 400 deaths expected. Its count is drawn by ten deaths towards its level, itself drawn towards 1.
    town, rest = (count + 10 * (count + 10) / 410 for count in (600, 200))
    assert deaths["01/town"] / deaths["01/01-rest"] == pytest.approx(town / rest)


@needs_real_data
def test_the_commune_flow_file_whole_and_cut_short(tmp_path):
    broken = MORE / "base-flux-mobilite-residentielle-2020.TRUNCATED.csv"
    lines = broken.read_text().splitlines(keepends=True)
    with pytest.raises(InputError, match=rf"line {len(lines)}: .*cut short"):
        read(tmp_path, broken)
    (tmp_path / "flows.csv").write_text("".join(lines[:-1]))
    moves = read(tmp_path, tmp_path / "flows.csv").read("moves")
    assert moves.filter(origin="01093", destination="01001").select("year", "span_years", "persons").rows() == [
        (2020, 1, pytest.approx(9.301))
    ]
