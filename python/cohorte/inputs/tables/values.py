"""The kinds of value that a cell can hold, and the ways people spell each of them."""

import datetime as dt
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import polars as pl
from babel.dates import get_month_names

from cohorte.core.constants import OPEN_AGE as OPEN_AGE
from cohorte.geography.seeds import countries
from cohorte.messages import Message, later

ABROAD = "abroad"
_MISSING = ("n/a", "na", "n.a.", "#n/a", "nd", "n.d.", "n/d", "nc", "n.c.", "ns", "n.s.", "s", "null", "missing")
_SIGNS = (".", "..", "...", "…", ":", "-", "–", "—", "///")
MISSING = sorted({spelling for mark in _MISSING for spelling in (mark, mark.upper(), mark.title())} | set(_SIGNS))
PROVISIONAL = r"\s*(?:\*+|[(\[]?(?:[pePErR]|prov\.?|provisoire|provisional)[)\]]?|\(\d\))"
_DAY_ZERO_OF_SPREADSHEETS = dt.date(1899, 12, 30)


@lru_cache(maxsize=4096)  # a workbook repeats its headings on every row and sheet
def slug(text: str) -> str:
    """Lower case, no accents, words joined by underscores."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "_".join(re.findall(r"[^\W_]+", letters.lower()))


def is_total(text: str) -> bool:
    things = "ages?|sexes|zones|regions|communes|departements|origine?s|destinations"
    of_all = rf"(tous|toutes|all|both)_(les_)?({things})(_confondue?s)?"
    words = rf"(sous_|sub_?|grand_|y_)?(total|totaux|ensemble)(_\w+)?|tous|all|both|(les_)?deux_sexes|{of_all}"
    return text == "_T" or bool(re.fullmatch(words, slug(text)))


def is_of_which(text: str) -> bool:
    """A label that singles out some of the people of the line above."""
    return bool(re.match(r"(dont|of_which|of_whom)_", slug(text)))


def is_missing(text: str) -> bool:
    return text in MISSING


@dataclass(frozen=True)
class Kind:
    """`parse` is called once for each distinct text, and raises ValueError on one it cannot read.

    Kinds with too many distinct values for that (numbers, identifiers) have no `parse`.
    """

    dtype: pl.DataType
    expected: Message
    parse: Callable[[str], Any] | None = None

    def read(self, text: str) -> Any:
        return self.parse(text) if self.parse else text

    def read_all(self, texts: Iterable[str]) -> tuple[dict[str, Any], list[str]]:
        """The value of each text that can be read, and the texts that cannot."""
        read, unread = {}, []
        for text in texts:
            try:
                read[text] = self.read(text)
            except ValueError:
                unread.append(text)
        return read, unread

    def typed(self, text: pl.Expr, read: Mapping[str, Any]) -> pl.Expr:
        return text.replace_strict(read, default=None, return_dtype=self.dtype) if read else pl.lit(None, self.dtype)


def _whole(text: str, low: int, high: int) -> int:
    found = re.fullmatch(r"\+?([0-9]{1,9})(?:[.,]0+)?", re.sub(r"(?<=^\d)\s(?=\d{3}\b)", "", text))
    if not found or not low <= int(found[1]) <= high:
        raise ValueError
    return int(found[1])


def whole(low: int, high: int) -> Kind:
    return Kind(pl.Int32(), later("a_whole_number", low=low, high=high), lambda text: _whole(text, low, high))


_AGE_SPELLINGS: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"(?:aged?|from) (.+)": r"\1",
    r"(?:y_?lt|less than |- ?de )(\d+)": r"<\1",
    r"(?:y_?le|<=|≤)\s*(\d+)": r"0-\1",
    r"(?:y_?gt|>)\s*(\d+)": lambda found: f"{int(found[1]) + 1}+",
    r"y?(\d+)\s*(?:_plus|_?et_plus|_max|& ?(?:\+|plus|over))|\[(\d+)[,;] ?(?:inf|∞)[)\[\]]": r"\1\2+",
    r"\[(\d+)[,;] ?(\d+)[)\[]": lambda found: f"{found[1]}-{int(found[2]) - 1}",
    r"\[(\d+)[,;-] ?(\d+)\]": r"\1-\2",
    r"(\d+)[_‐—](\d+)": r"\1-\2",
    r"(?:y_?ge|>=|≥)\s*(\d+)": r"\1+",
    r"y(\d+)[t-](\d+)": r"\1-\2",
    r"y(\d+)": r"\1",
    r"(\d+) (?:and|or) (?:older|above)": r"\1+",
    r"in 1st|moins d['’]un": "<1",
}


def age_bounds(text: str) -> tuple[int, int | None]:
    """The first age of a label, and its last if it names one: 7, "0 à 4 ans", "100 ou plus"."""
    label = re.sub(r"\s*(?<![a-z])(ans?|years?|yrs?)\b( old)?", "", unicodedata.normalize("NFKC", text).lower()).strip()
    for coded, plain in _AGE_SPELLINGS.items():
        label = re.sub(f"^(?:{coded})$", plain, label)
    if found := re.fullmatch(r"(\d+)\s*(?:(?:et|ou|and|or)\s+)?(?:\+|plus|over|more)", label):
        return _whole(found[1], 0, OPEN_AGE), OPEN_AGE
    if found := re.fullmatch(r"(?:de\s+)?(\d+)\s*(?:-|–|à|a|to)\s*(\d+)", label):
        return _whole(found[1], 0, OPEN_AGE), _whole(found[2], 0, OPEN_AGE)
    if found := re.fullmatch(r"(?:moins d[e'’]|under|<)\s*(\d+)", label):
        return 0, _whole(found[1], 1, OPEN_AGE) - 1
    return _whole(label, 0, OPEN_AGE), None


def _single_age(text: str) -> int:
    first, last = age_bounds(text)
    if last not in (None, first, OPEN_AGE):
        raise ValueError
    return first


def choice(spellings: Mapping[Any, str], dtype: pl.DataType | None = None) -> Kind:
    """One of a few values. Each maps to its other spellings, separated by spaces."""
    known = {word: value for value, others in spellings.items() for word in [slug(str(value)), *others.split()]}

    def parse(text: str) -> Any:
        word = slug(re.sub(r"(?<=\d)[.,]0+$", "", text))
        if word not in known or text.startswith("-"):
            raise ValueError
        return known[word]

    names = [str(value).lower() for value in spellings]
    return Kind(dtype or pl.String(), later("one_of", choices=names), parse)


def _zone(text: str) -> str:
    if slug(text) in (ABROAD, "etranger"):
        return ABROAD
    if re.fullmatch(r"2[ab](\d{3})?|fr|fx", text, re.IGNORECASE):
        return text.upper()
    return unicodedata.normalize("NFC", re.sub(r"^(\d+)[.,]0+$", r"\1", text))


def commune(text: str) -> str:
    """Five characters. With four, a spreadsheet has dropped the zero of a département from 01 to 09."""
    if not (found := re.fullmatch(r"(\d{4,5}|2[AB]\d{3})([.,]0+)?", text.upper())):
        raise ValueError
    return found[1].zfill(5)


@cache
def _months() -> dict[str, int]:
    names = [get_month_names("wide", locale=code) for code in ("en", "fr")]
    names += [get_month_names("abbreviated", locale=code) for code in ("en", "fr")]
    return {slug(name): number for each in names for number, name in each.items()}


def _in_figures(day: str) -> str:
    """Year first, for a date that names its month."""
    if found := re.fullmatch(r"(\d\d?)(?:er|st|nd|rd|th)?_?([a-z]+)_?(\d{4})", slug(day)):
        return f"{found[3]}-{_months().get(found[2])}-{found[1]}"
    if found := re.fullmatch(r"([a-z]+)_(\d\d?)(?:st|nd|rd|th)?_(\d{4})", slug(day)):
        return f"{found[3]}-{_months().get(found[1])}-{found[2]}"
    return day


def _date(text: str) -> dt.date:
    day = re.sub(r"(?:[T ]|(?<=\d{4}):)\d\d:\d\d.*", "", text)
    # A spreadsheet's count of days, from 1927 to 2091, or its last day. Four digits could be a year.
    if found := re.fullmatch(r"([1-6]\d{4}|2958465)([.,]\d+)?", day):
        day = str(_DAY_ZERO_OF_SPREADSHEETS + dt.timedelta(int(found[1])))
    elif re.search("[A-Za-z]", day):
        day = _in_figures(day)
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", day) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", day):
        date = dt.date(*map(int, found.groups()))
    elif found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", day):
        date = dt.date(*map(int, reversed(found.groups())))
    else:
        raise ValueError
    if date.year < 1800:
        raise ValueError
    return min(date, dt.date(2999, 12, 31))


def _year(text: str) -> int:
    """Also 2023 (p), or 1 January. Another day could stand for the year that it ends, or for the next."""
    text = re.sub(rf"(?<=\d{{4}}){PROVISIONAL}$", "", re.sub(r"(?i)^(au |rp ?)", "", text))
    try:
        return _whole(text, 1800, 2200)
    except ValueError:
        day = _date(text)
        if (day.month, day.day) != (1, 1):
            raise
        return _whole(str(day.year), 1800, 2200)


def _country(text: str) -> str:
    if text.upper() not in countries():
        raise ValueError
    return text.upper()


def _stratum(text: str) -> str:
    if text.lower() == "all":
        return "all"
    dimension, _, value = (part.strip() for part in text.partition("="))
    if not dimension or value in ("", "pooled") or dimension == "all":
        raise ValueError
    return f"{dimension}={value}"


IDENTIFIER = Kind(pl.String(), later("an_identifier"))
DATE = Kind(pl.Date(), later("a_date"), _date)
COUNTRY = Kind(pl.String(), later("a_country_code"), _country)
STRATUM = Kind(pl.String(), later("a_stratum"), _stratum)
TEXT = Kind(pl.String(), later("a_text"), lambda text: unicodedata.normalize("NFC", text))
ZONE = Kind(pl.String(), later("a_zone_code"), _zone)
COMMUNE = Kind(pl.String(), later("a_commune_code_of_five"), commune)
ANY_COMMUNE = Kind(pl.String(), later("a_commune_code"), _zone)  # of any country
YEAR = Kind(pl.Int32(), later("a_year"), _year)
AGE = Kind(pl.Int32(), later("an_age_up_to", oldest=OPEN_AGE), lambda text: age_bounds(text)[0])
SINGLE_AGE = Kind(pl.Int32(), later("a_single_age"), _single_age)
LAST_AGE = Kind(pl.Int32(), later("an_age"), lambda text: min(_whole(text, 0, 999), OPEN_AGE))
COUNT = Kind(pl.Float64(), later("a_count"))
NUMBER = Kind(pl.Float64(), later("a_number"))
SEX = choice(
    {
        "female": "2 f females woman women femme femmes feminin fille filles",
        "male": "1 h m males man men homme hommes masculin garcon garcons",
    }
)
BOOLEAN = choice({True: "1 t vrai yes y oui o", False: "0 f faux no n non"}, pl.Boolean())
