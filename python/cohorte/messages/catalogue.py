"""A folder for each language holds a YAML file for each subject, which gives each code a Jinja template."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, StrictUndefined, meta

_LONGEST_LISTING = 8


@cache
def texts(language: str) -> Mapping[str, str]:
    """Each code's template."""
    found: dict[str, str] = {}
    for path in sorted((Path(__file__).parent / language).glob("*.yml")):
        # Read as nodes, since loading would let a code that is repeated replace the first in silence.
        document = yaml.compose(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        for code, text in document.value if document else []:
            if code.value in found:
                raise ValueError(f"{path}, line {code.start_mark.line + 1}: the code {code.value} already has a text.")
            found[code.value] = text.value
    return found


class Wording:
    """The catalogue in one language, for one country. Facts are only ever values: none is read as a template."""

    def __init__(self, country: str | None = None, language: str = "en") -> None:
        self.texts = texts(language)
        self._jinja = Environment(undefined=StrictUndefined)
        self._jinja.globals = {"country": country, "is_france": country == "FR", "say": self.say}
        self._jinja.filters |= {
            "listing": self._listing,
            "span": self._span,
            "number": self._number,
            "percent": self._percent,
            "figures": self._figures,
            "each": self._each,
        }
        self._template = lru_cache(maxsize=None)(self._jinja.from_string)

    def say(self, code: str, /, **facts: Any) -> str:
        return self._template(self.texts[code]).render(facts)

    def facts_of(self, code: str) -> set[str]:
        """The names of the facts that a code's template reads."""
        return meta.find_undeclared_variables(self._jinja.parse(self.texts[code]))

    def _listing(self, values: Iterable[Any]) -> str:
        """The first few values, and how many more there are."""
        given = [str(value) for value in values if value is not None]
        shown, more = ", ".join(given[:_LONGEST_LISTING]), len(given) - _LONGEST_LISTING
        return self.say("listing_cut", shown=shown, more=more) if more > 0 else shown

    def _span(self, years: list[int]) -> str:
        return self.say("year_span", first=min(years), last=max(years))

    def _with_marks(self, number: str) -> str:
        return number.translate({ord(","): self.say("thousands_mark"), ord("."): self.say("decimal_mark")})

    def _number(self, value: float, decimals: int = 0, signed: bool = False) -> str:
        return self._with_marks(f"{value:{'+' if signed else ''},.{decimals}f}")

    def _percent(self, share: float, decimals: int = 0, signed: bool = False) -> str:
        return self.say("percentage", number=self._number(100 * share, decimals, signed))

    def _figures(self, value: float, significant: int) -> str:
        return self._with_marks(f"{value:.{significant}g}")

    def _each(self, items: Iterable[Mapping[str, Any]], code: str) -> list[str]:
        """Words each item of a list, whose fields are the facts of `code`."""
        return [self.say(code, **item) for item in items]


def say(code: str, /, **facts: Any) -> str:
    """The English sentence, for no country in particular."""
    return Wording().say(code, **facts)
