"""A folder for each language holds a YAML file for each subject, which gives each code a Jinja template."""

import datetime as dt
import hashlib
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, StrictUndefined, meta

LANGUAGES = ("en", "fr")
_LONGEST_LISTING = 8
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # ten times quicker, where PyYAML has it
_language = "en"


def use_language(language: str) -> None:
    """Sets the language of the process: that of `say`, and of a `Wording` that is given none."""
    global _language
    if language not in LANGUAGES:
        raise ValueError(language)
    _language = language


def current_language() -> str:
    return _language


def _typeset_french(text: str) -> str:
    """No-break spaces and curly apostrophes, so that a translator can type plain ones."""
    pieces = re.split(r"(`[^`]*`|\{\{.*?\}\}|\{%.*?%\})", text, flags=re.DOTALL)
    pieces[::2] = [re.sub(r"(?<=«) | (?=[:;?!%»])", "\u00a0", piece) for piece in pieces[::2]]
    return re.sub(r"(?<=[^\W\d])'(?=[^\W\d]|[{«])", "’", "".join(pieces))


@cache
def texts(language: str) -> Mapping[str, str]:
    """Each code's template."""
    found: dict[str, str] = {}
    for path in sorted((Path(__file__).parent / language).glob("*.yml")):
        # Read as nodes, since loading would let a code that is repeated replace the first in silence.
        document = yaml.compose(path.read_text(encoding="utf-8"), _LOADER)
        for code, text in document.value if document else []:
            if code.value in found:
                raise ValueError(f"{path}, line {code.start_mark.line + 1}: the code {code.value} already has a text.")
            found[code.value] = _typeset_french(text.value) if language == "fr" else text.value
    return found


@cache
def _digest(language: str) -> str:
    return hashlib.sha256(repr(texts(language)).encode()).hexdigest()


def catalogue_fingerprint() -> str:
    """Part of the key of any cache that holds sentences: it changes with the language, and with its texts."""
    return _digest(_language)


def term_code(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return "_".join(["term", *re.findall("[a-z0-9]+", plain.lower())])


def _is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


class Wording:
    """The catalogue in one language, for one country. Facts are only ever values: none is read as a template."""

    def __init__(self, country: str | None = None, language: str | None = None) -> None:
        self.language = language or _language
        self.texts: Mapping[str, str] = {**texts("en"), **texts(self.language)}
        self._jinja = Environment(undefined=StrictUndefined)
        self._jinja.globals = {"country": country, "is_france": country == "FR", "say": self.say}
        self._jinja.filters |= {
            "listing": self._listing,
            "span": self._span,
            "number": self._number,
            "percent": self._percent,
            "figures": self._figures,
            "date": self._date,
            "term": self.term,
            "each": self._each,
        }
        self._template = lru_cache(maxsize=None)(self._jinja.from_string)

    def say(self, code: str, /, **facts: Any) -> str:
        text = self.texts[code]
        return self._template(text).render(facts) if _is_template(text) else text

    def term(self, name: str) -> str:
        """A value that stays English in the marts, such as a file's format, as a reader is shown it."""
        return name and self.texts.get(term_code(name), name)

    def facts_of(self, code: str) -> set[str]:
        """The names of the facts that a code's template reads."""
        text = self.texts[code]
        return meta.find_undeclared_variables(self._jinja.parse(text)) if _is_template(text) else set()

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
        return self._with_marks(f"{value:{'+' if signed else ''}z,.{decimals}f}")

    def _percent(self, share: float, decimals: int = 0, signed: bool = False) -> str:
        return self.say("percentage", number=self._number(100 * share, decimals, signed))

    def _figures(self, value: float, significant: int) -> str:
        return self._with_marks(f"{value:.{significant}g}")

    def _date(self, value: dt.date | str) -> str:
        """A date, which may be ISO text, in words; or a day of the year, given as MM-DD."""
        from babel.dates import get_month_names

        *year, month, day = map(int, str(value)[:10].split("-"))
        name = get_month_names(locale=self.language)[month]
        return self.say("date_in_words", day=day, month=name, year=year[0] if year else None)

    def _each(self, items: Iterable[Mapping[str, Any]], code: str) -> list[str]:
        """Words each item of a list, whose fields are the facts of `code`."""
        return [self.say(code, **item) for item in items]


@cache
def wording_for(country: str | None, language: str) -> Wording:
    """One that is shared, so that each template is compiled once."""
    return Wording(country, language)


def say(code: str, /, **facts: Any) -> str:
    """The sentence in the language of the process, for no country in particular."""
    return wording_for(None, _language).say(code, **facts)


def term(name: str) -> str:
    return wording_for(None, _language).term(name)


@dataclass(frozen=True)
class Message:
    """A text that is worded only when it is shown."""

    code: str
    facts: Mapping[str, Any] = field(hash=False)

    def __str__(self) -> str:
        return say(self.code, **self.facts)


def later(code: str, /, **facts: Any) -> Message:
    """In place of `say` for what is declared on import, before the language is known."""
    return Message(code, facts)
