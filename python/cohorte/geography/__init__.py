"""What depends on the country. `Country` is any country; one with rules of its own is a subclass, listed here."""

from cohorte.geography.country import Country
from cohorte.geography.france import France

__all__ = ["BUILT_IN", "Country", "country_of"]

BUILT_IN: tuple[Country, ...] = (France(),)


def country_of(code: str) -> Country:
    """From its ISO 3166 alpha-2 code."""
    return next((country for country in BUILT_IN if country.code == code), Country(code))
