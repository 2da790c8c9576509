"""How the country is known, and that France's rules apply to France alone."""

import json
import re

import pytest

from cohorte.errors import InputError
from support import ROOT, SEXES, flat_population, read, run_models, write_tables

NAMES = {"02": "Auckland", "971": "Chatham", "75101": "Nelson", "12345": "Otago", "FX": "Foxton"}
FRENCH = re.compile(r"fran[cç]|french|insee|d[ée]partement|migcom|métropol|mayotte|aisne|guadeloupe", re.IGNORECASE)
COMMENTS = "select comment from duckdb_columns() union select comment from duckdb_tables()"


def people(*zones, persons=5):
    return [{"zone": zone, "year": 2020, "sex": "F", "age": 0, "persons": persons} for zone in zones]


def names(zones):
    return [{"zone": zone, "zone_name": name} for zone, name in zones.items()]


def load(folder, country=None, **tables):
    return read(folder, write_tables(folder / "data", tables), country=country)


@pytest.mark.parametrize(
    ("zones", "named", "country", "national"),
    [
        (["01", "02"], {}, "FR", "FR FX"),
        (["1", "2A", "rest"], {}, "FR", "FR FX"),
        (["35238", "35001"], {}, "FR", "FR FX"),
        (["North", "South", "976"], {}, "FR", "FR FX"),
        (["A", "B", "FR"], {}, "FR", "FR FX"),
        (["01", "21", "75"], {"01": "AIN", "21": "21 - Cote d'Or", "75": "The capital"}, "FR", "FR FX"),
        (["01", "02"], {"1": "Northland", "2": "Auckland"}, None, "FR FX"),
        (["01"], {"01": "Spain"}, None, "FR FX"),
        (["12345", "75101"], {"12345": "Otago", "75101": "Nelson"}, None, "FR FX"),
        (["005", "009", "976"], {}, None, "FR FX"),
        (["A", "B"], {}, None, "FR FX"),
        (["ZH", "BE", "GE", "FR"], {"FR": "Fribourg"}, None, "FX"),
    ],
)
def test_the_codes_tell_france_unless_they_have_other_names(tmp_path, zones, named, country, national):
    found = load(tmp_path, population=people(*zones), **({"zones": names(named)} if named else {})).read("country")
    assert found.select("country", "national_zones").row(0) == (country, national.split())
    assert found["inferred_from"].item() == (country and "population.csv")


def test_the_setting_comes_before_the_codes(tmp_path):
    inputs = load(tmp_path, "CH", population=people("1", "971", "FR"))
    assert inputs.read("country").select("country_name", "national_zones").row(0) == ("Switzerland", ["CH"])
    assert inputs.read("population")["zone"].to_list() == ["1", "971", "FR"]
    assert load(tmp_path, population=people("1", "971", "FR")).read("population")["zone"][0] == "01"


def test_only_french_communes_get_a_fifth_digit(tmp_path):
    changes = "changed_on,commune_before,commune_after\n2020-01-01,1001,1002\n"
    for country, code in ((None, "01001"), ("NO", "1001")):
        assert load(tmp_path, country, commune_changes=changes).read("commune_changes")["commune_before"][0] == code


def test_a_french_file_in_another_country_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"commune\.csv: this is a file of France, but the country is AT"):
        load(tmp_path, "AT", commune="ID_COMMUNE,ID_DEPT,ID_REGION,LIBELLE\n01001,01,84,A\n")


@pytest.mark.parametrize("code", ["GB", "gb", "UK"])
def test_national_births_need_no_population(tmp_path, code):
    births = f"zone,year,births\n{code},2020,3\n"
    assert load(tmp_path, "GB", population=people("A"), births=births).read("births")["zone"].to_list() == ["GB"]


def test_national_births_of_an_undeclared_country_point_to_the_setting(tmp_path):
    with pytest.raises(InputError, match=r"unknown zone.*the setting country"):
        load(tmp_path, population=people("A"), births="zone,year,births\nNZ,2020,3\n")


def test_staging_reads_nothing_from_intermediate():
    sql = "".join(path.read_text() for path in ROOT.glob("models/staging/*.sql"))
    assert "ref('stg_" in sql and "ref('int_" not in sql


def foreign_tables():
    """Five zones with codes that look French, and their total. Each gains 4,000 people, 2,980 by natural change."""
    sizes = dict.fromkeys(NAMES, 1) | {"NZ": 5}
    return {
        "zones": names(NAMES),
        "population": [
            row
            for zone, size in sizes.items()
            for year, persons in ((2019, 980), (2020, 1000))
            for row in flat_population([zone], [year], persons * size)
        ],
        "births": [{"zone": zone, "year": 2019, "births": 5000 * size} for zone, size in sizes.items()],
        "deaths": [
            {"zone": zone, "year": 2019, "sex": sex, "age_reached": age, "deaths": 10 * size}
            for zone, size in sizes.items()
            for sex in SEXES
            for age in range(101)
        ],
    }


@pytest.fixture(scope="module")
def abroad(shared_build):
    def prepare(folder):
        write_tables(folder / "abroad_data", foreign_tables())
        return {"cwd": folder}

    settings = ("country=NZ", "reference_date=06-30", "horizon=2022", "standard_scenarios=true")
    return shared_build("abroad", "--data", "abroad_data", *(f"--set={text}" for text in settings), prepare=prepare)


def test_foreign_zones_get_no_french_treatment(abroad):
    found = abroad.rows("select zone, zone_name, region, is_overseas, is_national from zones")
    assert set(found) == {
        (zone, name, None, False, zone == "NZ") for zone, name in (NAMES | {"NZ": "New Zealand"}).items()
    }


def test_a_projection_without_moves_warns_and_leaves_the_nation_out(abroad):
    base = abroad.rows("select zone, persons from projected_summary where scenario = 'constant' and year = 2020")
    assert dict(base) == pytest.approx(dict.fromkeys(NAMES, 200_000))
    assert abroad.value("select severity from assumptions where assumption = 'no_moves'") == "warning"
    assert abroad.value("select births from population_balance where zone = 'NZ'") == 25_000


def test_net_migration_left_at_zero_is_set_against_history(abroad):
    severity, text = abroad.row(
        "select severity, description from assumptions where assumption like 'net_migration_l%'"
    )
    assert severity == "warning"
    assert text.endswith(f"set constant_net_migration to {5 * (4000 - 2980)}.")


def test_recent_migration_is_the_nation_s_where_a_zone_s_code_is_new(tmp_path):
    tables = foreign_tables()
    tables["population"] += flat_population(["02", "NZ"], [2015], 4000)
    db = run_models(tmp_path, tables, "+int_history_assumptions", country="NZ")
    facts = json.loads(db.value("select facts from intermediate.int_history_assumptions"))
    assert facts == {"persons": 200 * (5000 - 4000) / 5 - 5 * 2980, "years": [2015, 2020]}


def test_the_reference_date_is_shown(abroad):
    assert abroad.row("select country, reference_date from build_info") == ("NZ", "06-30")
    page = abroad.path.with_name("report.html").read_text().partition('<script id="data"')[0]
    assert "Population on 30 June" in page and "1 January" not in page
    assert [text for text in abroad.column(COMMENTS) if "1 January" in (text or "")] == []


def test_nothing_french_is_published_but_what_is_named_as_borrowed(abroad):
    columns = abroad.rows(
        "select table_name, column_name from duckdb_columns() where schema_name = 'marts' and data_type = 'VARCHAR' "
        "and (table_name, column_name) not in (('build_info', 'settings'), ('assumptions', 'facts'))"
    )
    texts = abroad.column(" union ".join(f'select "{column}" from {table}' for table, column in columns))
    texts += abroad.column(COMMENTS)
    texts += abroad.path.with_name("report.html").read_text().partition('<script id="data"')[0].splitlines()
    french = [text for text in texts if text and FRENCH.search(text.replace("`departement`", ""))]
    assert any("standard scenarios are borrowed from France" in text for text in french)
    assert [text for text in french if not re.search("borrowed from France|France('|&#39;)s are", text)] == []
    assert abroad.value("select count(*) from published_migration_rates") == 0


def test_a_foreign_panel_has_its_own_natives_and_no_arrondissements(tmp_path):
    stays = {"a": ("69381", "69382"), "b": ("75056", "75101"), "c": ("12345", "12345")}
    tables = {
        "population": people("A", "B", "C") + people("whole", persons=15),
        "panel_persons": [
            {"person_id": person, "born_on": "1940-10-01", "sex": "F", "birth_country": "SE", "french_at_birth": False}
            for person in stays
        ],
        "panel_censuses": [
            {"person_id": person, "census_year": year, "commune": commune}
            for person, communes in stays.items()
            for year, commune in zip((1968, 1975), communes, strict=True)
        ],
    }
    files = {"population.csv": {"totals": []}}
    db = run_models(tmp_path, tables, "+int_country_assumptions", country="SE", panel_born_from=1900, files=files)
    outcomes = db.rows("select person_id, origin_group, outcome from intermediate.int_panel_periods order by 1")
    assert outcomes == [("a", "native", "moved"), ("b", "native", "moved"), ("c", "native", "stayed")]
    noted = dict(db.rows("select code, facts from intermediate.int_country_assumptions"))
    assert "census_days" in noted["borrowed_settings"] and "panel_born_from" not in noted["borrowed_settings"]
    assert "borrowed_migration_parameters" in noted and "whole" in noted["zone_is_a_total"]


def test_a_foreign_zoning_cuts_zones_by_the_listed_municipalities(tmp_path):
    tables = {
        "population": flat_population(["75101", "75102", "97101"], [2020]),
        "communes": "commune,commune_name,departement\n75101,a,N\n75102,b,N\n97101,c,S\n",
        "zoning": "code,zone\n75101,city\n",
    }
    db = run_models(tmp_path, tables, "+zones +int_zoning_problems", country="NZ")
    assert db.rows("select part, zone from intermediate.int_parts order by 1") == [
        ("N/N-rest", "N-rest"),
        ("N/city", "city"),
        ("S", "S"),
    ]
    assert db.rows("from intermediate.int_zoning_problems") == []
