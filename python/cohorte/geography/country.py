"""A country of which only the code is known: its zones are whatever the inputs say."""

import re
from collections.abc import Mapping, Set
from dataclasses import dataclass

from babel import Locale

from cohorte.messages import LANGUAGES, current_language

EUROSTAT_CODES = {"GR": "EL", "GB": "UK"}  # where Eurostat departs from ISO 3166


@dataclass(frozen=True)
class Country:
    code: str | None = None  # None if nothing tells which it is

    @property
    def name(self) -> str | None:
        return self.code and str(Locale(current_language()).territories.get(self.code, self.code))

    @property
    def names(self) -> set[str]:
        """In every language, so that what a file is read as never depends on that of the messages."""
        return {str(Locale(each).territories.get(self.code, self.code)) for each in LANGUAGES if self.code}

    @property
    def national_zones(self) -> frozenset[str]:
        """The codes that stand for the whole country, and so are never added to its zones."""
        return frozenset([self.code] if self.code else [])

    @property
    def nuts_code(self) -> str | None:
        return self.code and EUROSTAT_CODES.get(self.code, self.code)

    @property
    def zone_names(self) -> Mapping[str, str]:
        """The zones that are built in."""
        return {}

    @property
    def zones_by_nuts3(self) -> Mapping[str, str]:
        """Empty where the regions keep Eurostat's codes. Today's codes come before former ones."""
        return {}

    def zones_of(self, area: str) -> set[str]:
        """The built-in zones that make up a larger area, given by its name or its code."""
        return set()

    def current(self, code: str) -> str:
        """Today's code of a place that has been renumbered."""
        return code

    def has_codes(self, codes: Set[str]) -> bool:
        """Whether these codes of places, from one table, are plainly this country's."""
        return False

    def parent(self, code: str) -> str:
        """The zone that a code shows it to lie in, or else the code itself."""
        return code

    def commune(self, code: str) -> str:
        """A code that is known to be a commune's, in its usual spelling."""
        return code

    def lost_zeros(self, own: Set[str], everywhere: Set[str]) -> set[str]:
        """The codes of one file from which a spreadsheet has dropped a zero: 1, if another file has 01."""
        return {code for code in own if re.fullmatch(r"[1-9](\d{3})?", code) and f"0{code}" in everywhere}
