import pytest

from cohorte.errors import InputError
from cohorte.settings import SETTINGS, parse_assignments, resolve_settings


def test_every_setting_has_a_default():
    assert set(resolve_settings([], {})) == set(SETTINGS)


def test_the_command_line_beats_the_file_which_beats_the_default(tmp_path):
    (tmp_path / "settings.yml").write_text("horizon: 2040\nbase_year: 2010\n")
    settings = resolve_settings([tmp_path], parse_assignments(["horizon=2050"]))
    assert (settings["horizon"], settings["base_year"], settings["constant_net_migration"]) == (2050, 2010, 0)


@pytest.mark.parametrize(
    ("text", "code"), [("at", "AT"), ("NO", "NO"), ("NA", "NA"), ("EL", "GR"), ("UK", "GB"), ("null", None)]
)
def test_a_country_is_read_as_its_iso_code(text, code):
    assert resolve_settings([], parse_assignments([f"country={text}"]))["country"] == code


def test_a_reference_date_needs_no_quotes():
    assert resolve_settings([], parse_assignments(["reference_date=06-30"]))["reference_date"] == "06-30"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("horizn: 2040", 'settings.yml: "horizn" is not a setting. Did you mean horizon?'),
        ("horizon: soon", "horizon is 'soon'. Give a whole number"),
        ("constant_net_migration: .nan", "Give a number"),
        ("horizon: 2040\nhorizon: 2050", "horizon is set twice"),
        ("base_year: 2010\n  horizon: [", "line 2: this is not valid YAML"),
        ("tau: [1, 1.2]", "tau is .*Give a list, each item being a share above 0 and at most 1"),
        ("tau: 0", "a share above 0"),
        ("tau_range: [1, 0.8]", "lowest, highest"),
        ("country: Austria", "country is 'Austria'. Give an ISO 3166 alpha-2 code"),
        ("country: FX", "such as FR"),
        ("country: yes", "Give an ISO"),
        ("reference_date: 30-06", "Give a month and day"),
        ("reference_date: 02-29", "that every year has"),
        ("reference_date: 2020-06-30", "Give a month and day"),
        ("- 1", "these are not settings"),
    ],
)
def test_a_bad_settings_file(tmp_path, text, message):
    (tmp_path / "settings.yml").write_text(text)
    with pytest.raises(InputError, match=message):
        resolve_settings([tmp_path], {})
