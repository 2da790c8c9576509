"""What the words of a header, a title or a file's name stand for."""

import re
from collections.abc import Iterable

from cohorte.geography import BUILT_IN
from cohorte.inputs.tables import TABLES, Table
from cohorte.inputs.tables import values as v

COUNT = "count"  # a header that says nothing of what is counted
_PLACES = (
    "zone|geo|insee|depcom|com|commune|municipality|dep|dept|dpt|departement|department|county|region|province|district"
    r"|canton|state|area|territoire|secteur|quartier|epci|intercommunalite|scot|nuts_?\d?|geographique|geography"
)
_PLACE = rf"((code?|num|numero|no?|id)_?(d[eu]_)?(la_|l_)?)?(insee_|ref_)?({_PLACES})s?(_insee|_code|_id)?|code"
_RESIDENCE = rf"(({_PLACE})_(de_)?)?residence"
_ROLES = {
    "zone": _PLACE,
    "origin": rf"from|((({_PLACE})_)?(d_|of_)?origine?s?|({_PLACE})_de_depart|{_RESIDENCE}_anterieure?)"
    r"(_\w*destinations?)?",
    "destination": rf"to|(({_PLACE})_)?(de_|of_)?destinations?(_\w*origine?s?)?|({_PLACE})_d_arrivee"
    rf"|{_RESIDENCE}_actuel(le)?",
    "year": r"annees?|years?|time(_period)?|period|periode|date|annee_(de_|du_)?(reference|recensement|rp)|exercice"
    r"|(reference|census|calendar)_year",
    "sex": r"sexe?s?|genre|gender",
    "age": r"((tranche|classe|groupe)s?_(d_?)?)?ages?(_?(group|grp|class|band|quinquennal)s?|[dq]\d+|_en_annees)?",
    COUNT: r"n|nb|nbre|nombre|effectifs?|count|number|valeur|value|obs_value|total",
}
_MEASURE = r"(nb|nbre|nombre|number)_(de_|d_|of_)?|_(totale?|municipale|count|vivantes|domicilie?es|au_1er_janvier)$"
_PEOPLE = "hab|residents|inhabitants|people|individus|migrants|movers"
_LABEL = r"desc|description|name|label|nom|lib|libelle"
_FILLER = (
    r"\b(au 1er janvier|1er janvier|1 january|ages?|annee|year|sexe?|en|in|nb|nombre( de)?|effectifs?)\b(?! and| or)"
)
_TABLE_WORDS = {
    "population": r"pop\d*|populations?\d*|habitants|pyramide",
    "births": "births|naissances",
    "deaths": "deaths|deces",
    "moves": "moves|flux|migrations",
    "households": "households|menages",
}
# With one of these, the figures are not plain counts of everybody.
_QUALIFIER = re.compile(
    r"(^|_)(proj|prev|forecast|scenario|taux|rate|part_|share|percent|activ|labou?r|emplo|chom|etrang|foreign|immigr"
    r"|scol|school|legal|mean|moyen|densit|solde|net_|internat|travail|commut|infant|still)"
)
_THOUSANDS = re.compile(r"(?i)milliers?|thousands?|millions?|[x×*(\[] ?'?1?[ ,.]?000s?\b|^'?000s?$")
_DERIVED = re.compile(r"(?i)%|\b(part|share|taux|rate|[ée]vol\w*|variation|change|moyen\w*|mean|m[ée]dian|ratio)\b")
_RATES = re.compile(
    r"(?i)^(taux|part|densit[ée]|density|share|indice)\b|\brates?\b|\ben %|\(%\)|‰|\b(pour|per) 1[ ,]?00"
)


def squeezed(text: str) -> str:
    return v.slug(text).replace("_", "")


def bare(text: str) -> str:
    """A header's slug, without a unit or a call to a note in brackets."""
    return v.slug(text if is_derived(text) else re.sub(r"\s*[(\[][^)\]]*[)\]]\s*$", "", text))


def role(text: str) -> str | None:
    return next((name for name, pattern in _ROLES.items() if re.fullmatch(pattern, bare(text))), None)


def counts_of(table: Table) -> list[str]:
    return [c.name for c in table.columns if c.kind in (v.COUNT, v.NUMBER) and (c.required or table.measures)]


def column_named(text: str, table: Table) -> str | None:
    """The column of which this is a name, give or take "number of" and brackets."""
    word = squeezed(re.sub(_MEASURE, "", bare(text)))
    word = "persons" if re.fullmatch(_PEOPLE, word) else word
    return next((c.name for c in table.columns if word in map(squeezed, [c.name, *c.other_names.split()])), None)


def is_code(text: str) -> bool:
    return bool(re.search(r"^(cod|num|no?_|id_)|(code|insee|_id)$", v.slug(text)))


def labels_column(text: str, code: str) -> bool:
    """Whether a header is that of the names beside a column of codes: nom_epci or epcidesc for epci."""
    return bool(re.fullmatch(rf"({_LABEL})(de|du|del)?{squeezed(code)}|{squeezed(code)}({_LABEL})", squeezed(text)))


def is_in_thousands(texts: Iterable[str]) -> bool:
    return any(map(_THOUSANDS.search, texts))


def is_derived(text: str) -> bool:
    return bool(_DERIVED.search(text)) or v.is_of_which(text)


def read_label(text: str, table: Table) -> dict[str, str] | None:
    """What a heading such as "1998 Males" says of the figures under it. None unless every word is understood."""
    if is_derived(text):
        return None
    for name, kind in (("year", v.YEAR), ("age", v.AGE)):
        if not kind.read_all([text])[1]:
            return {name: text}
    if v.is_total(text) and not re.search(r"\d", text) and not sexes_in(text):
        return {"total": text}
    found: dict[str, str] = {}
    rest = re.sub(r"^[Xx](?=\d{4}$)", "", text)  # as R writes a year
    if not re.search(r"(?i)\bY_?[GL\d]", text):
        rest = re.sub(r"(?<!\d)(\d\d?)_(\d\d?)(?!\d)", r"\1-\2", rest).replace("_", " ")
    if year := re.search(rf"(?<!\d)(18|19|20|21)\d\d(?!\d)({v.PROVISIONAL}(?!\w))?", rest):
        found["year"], rest = year[0], rest.replace(year[0], " ", 1)
    for word in re.findall(r"[^\W\d_]+", rest):
        named = column_named(word, table)
        name = "sex" if sexes_in(word) else "total" if v.is_total(word) else COUNT if named in counts_of(table) else ""
        if name in found:
            return None
        if name:
            found[name], rest = (named or word) if name == COUNT else word, re.sub(rf"\b{word}\b", " ", rest, count=1)
    rest = re.sub(r"\(\s*\)", "", rest).strip(" ,;:/-–")
    for age in (rest, re.sub(_FILLER, " ", rest.lower().replace("â", "a").replace("é", "e")).strip(" ,;:/-–()")):
        if not age:
            return found
        if not v.AGE.read_all([age])[1]:
            return found | {"age": age}
    return None


def sexes_in(text: str) -> list[str]:
    return list(v.SEX.read_all(re.findall(r"[^\W\d_]+", text))[0])


def years_in(name: str) -> list[str]:
    """Those of a name or a title, unless they are part of the day on which it was saved."""
    undated = re.sub(r"(?<!\d)(\d{4}[-_.]\d\d[-_.]\d\d|\d\d[-_./]\d\d[-_./]\d{4})(?!\d)", "", name)
    return sorted(set(re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", undated)))


def constants_in(name: str) -> dict[str, str]:
    """What the name of a sheet or a file gives: `2021`, `Femmes 2021`, `moves_2020_5_years`."""
    found = {
        "year": years_in(name),
        "sex": [word for word in sexes_in(name) if len(word) > 1 or word == name],
        "span_years": re.findall(r"(?:^|_)(?:span_?)?(\d\d?)(?:_?(?:ans?|years?|y))(?=_|$)", v.slug(name))
        or re.findall(r"span_?(\d\d?)(?=_|$)", v.slug(name)),
    }
    return {column: values[0] for column, values in found.items() if len(values) == 1}


def year_of_title(titles: list[str]) -> str | None:
    """The date that a title gives to its figures, if it names no other year."""
    dated = [
        found[1]
        for title in titles
        if not re.search(r"(?i)g[ée]ograph|source|limit|bound|vigueur", title)
        if (found := re.search(r"(?i)\b(?:1(?:er|st)? jan\w*|january 1,?|en|in) (\d{4})\b", title))
    ]
    return dated[0] if dated and years_in(" ".join(titles)) == dated[:1] else None


def is_place(text: str) -> bool:
    """A code such as 33, 2A, FRI12 or `33 - Gironde`, or the name of a built-in zone."""
    is_coded = re.fullmatch(r"(\d{2,3}|\d{5}|2[AB]\d*)(\s*[-–]\s*[^\W\d].*)?|[A-Z]{2,3}\d{1,3}", text)
    return bool(is_coded) or any(v.slug(text) in map(v.slug, each.zone_names.values()) for each in BUILT_IN)


def is_part_of_year(text: str) -> bool:
    return bool(re.fullmatch(r"mois|month|trimestre|quarter|semestre|semester|semaine|week", bare(text)))


def speaks_of_rates(text: str) -> bool:
    return bool(_RATES.search(text))


def is_qualified(texts: Iterable[str]) -> bool:
    return any(_QUALIFIER.search(v.slug(text)) for text in texts)


def table_mentioned(texts: Iterable[str]) -> Table | None:
    """The one table that these names and titles speak of."""
    slugs = [v.slug(text) for text in texts]
    names = [name for name, word in _TABLE_WORDS.items() if any(re.search(rf"(^|_)({word})(_|$)", s) for s in slugs)]
    return TABLES[names[0]] if len(names) == 1 and not is_qualified(slugs) else None
