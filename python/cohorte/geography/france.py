"""France's codes. Its lists are in seeds/france, and the rules that models apply in macros/france.sql."""

import re
import unicodedata
from collections.abc import Mapping, Set
from dataclasses import dataclass
from functools import cache

import polars as pl

from cohorte.geography.country import Country
from cohorte.geography.seeds import seed

# The settings whose defaults were made for France's sources, by the input table that brings them into play.
OWN_DEFAULTS = {
    "permits": ("excluded_nationalities", "youngest_age_at_entry", "tau", "tau_range"),
    "arrival_counts": ("tau", "tau_range"),
    "survey": ("excluded_nationalities", "one_year_question_from"),
    "panel_persons": (
        *("census_days", "panel_birthdays", "panel_born_from", "panel_ages", "panel_origins"),
        *("native_omission", "immigrant_omission", "linkage_failure"),
    ),
}

_CITIES = {"75056": range(75101, 75121), "69123": range(69381, 69390), "13055": range(13201, 13217)}
CITY_OF_DISTRICT = {str(district): city for city, districts in _CITIES.items() for district in districts}

# NUTS 2016 renamed most regions. Each département kept its last digit.
_FORMER_NUTS2 = {
    **{"FRB0": "FR24", "FRC1": "FR26", "FRC2": "FR43", "FRD1": "FR25", "FRD2": "FR23", "FRE1": "FR30", "FRE2": "FR22"},
    **{"FRF1": "FR42", "FRF2": "FR21", "FRF3": "FR41", "FRG0": "FR51", "FRH0": "FR52", "FRI1": "FR61", "FRI2": "FR63"},
    **{"FRI3": "FR53", "FRJ1": "FR81", "FRJ2": "FR62", "FRK1": "FR72", "FRK2": "FR71", "FRL0": "FR82", "FRM0": "FR83"},
    **{f"FRY{digit}": f"FRA{digit}" for digit in "12345"},
}
_NUTS_2010 = {"FR910": "971", "FR920": "972", "FR930": "973", "FR940": "974"}


def current_code(code: str) -> str:
    """Mayotte was 985, and its communes 985xx, before it became a département."""
    return f"976{code[3:]}" if re.fullmatch(r"985(\d\d)?", code) else code


def departements() -> dict[str, str]:
    return dict(seed("departements").select("zone", "zone_name").rows())


def _letters(name: str) -> str:
    return re.sub(
        r"^region|[^a-z0-9]", "", unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    )


@cache
def _areas() -> dict[str, set[str]]:
    rows = seed("departements").select("zone", "region", "region_name").rows()
    everywhere = {zone for zone, _, _ in rows}
    overseas = {zone for zone in everywhere if len(zone) == 3}
    wide = {
        "France, France entière, France hors Mayotte, France métropolitaine et DOM": everywhere,
        "France métropolitaine, Hexagone, France hexagonale, Metropolitan France": everywhere - overseas,
        "DOM, DROM, Outre-mer": overseas,
        "France de province": everywhere - overseas - {zone for zone, region, _ in rows if region == "11"},
    }
    areas = {_letters(name): zones for names, zones in wide.items() for name in names.split(",")}
    for zone, region, name in rows:
        for label in (region, name, f"{region} {name}"):
            areas.setdefault(_letters(label), set()).add(zone)
    return areas


def is_commune(code: str) -> bool:
    return bool(re.fullmatch(r"(\d\d|2[AB])\d{3}", code))


def departement_of(commune: str) -> str:
    return commune[:3] if commune.startswith(("97", "98")) else commune[:2]


def departement_column(commune: pl.Expr) -> pl.Expr:
    return commune.str.extract(r"^(9[78].|..)")


@dataclass(frozen=True)
class France(Country):
    code: str = "FR"

    @property
    def national_zones(self) -> frozenset[str]:
        return frozenset({"FR", "FX"})  # FX is metropolitan France

    @property
    def zone_names(self) -> Mapping[str, str]:
        return departements()

    @property
    def zones_by_nuts3(self) -> Mapping[str, str]:
        zones = dict(seed("departements").select("nuts3", "zone").rows())
        former = {_FORMER_NUTS2[code[:4]] + code[4]: zone for code, zone in zones.items() if code[:4] in _FORMER_NUTS2}
        return zones | former | _NUTS_2010

    def current(self, code: str) -> str:
        return current_code(code)

    def zones_of(self, area: str) -> set[str]:
        return set(_areas().get(_letters(area), ()))

    def has_codes(self, codes: Set[str]) -> bool:
        """Most are départements or communes; or the only ones of three digits are overseas départements."""
        known = departements().keys() | {"20"}  # Corsica, until 1976
        french = [code for code in codes if self.parent(self.commune(code)).zfill(2) in known]
        long = {code for code in codes if re.fullmatch(r"\d{3}", code)}
        return 2 * len(french) > len(codes) or (bool(long) and long <= known)

    def parent(self, code: str) -> str:
        return departement_of(code) if is_commune(code) else code

    def commune(self, code: str) -> str:
        return f"0{code}" if re.fullmatch(r"\d{4}", code) else code

    def lost_zeros(self, own: Set[str], everywhere: Set[str]) -> set[str]:
        """Also 1 in a file that is plainly a list of départements, and 1009 beside communes of département 01."""
        with_communes = {departement_of(code) for code in everywhere if is_commune(code)}
        lost = super().lost_zeros(own, everywhere | with_communes)
        padded = {code.zfill(2) for code in own - self.national_zones}
        if padded <= departements().keys() and any(not code.isdigit() or len(code) == 3 for code in padded):
            lost |= {code for code in own if re.fullmatch(r"[1-9]", code)}
        return lost | {code for code in own if re.fullmatch(r"[1-9]\d{3}", code) and f"0{code[0]}" in with_communes}
