"""Hold official files against their own other years, and against the other inputs."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from cohorte.core.frames import row_count
from cohorte.errors import InputError
from cohorte.geography import Country
from cohorte.geography.seeds import seed
from cohorte.inputs.combine import Source
from cohorte.messages import say

_EVENTS = ("births", "deaths")
_GUADELOUPE = "971"
_KEY = ["zone", "year"]
_total = pl.col("total")


def _is_eurostat(source: Source) -> bool:
    return source.format.startswith("Eurostat")


def _totals(source: Source) -> pl.DataFrame:
    return source.rows.group_by(_KEY).agg(total=pl.sum(source.table)).collect().sort(_KEY)


def _refuse_deaths_as_births(sources: Sequence[Source]) -> None:
    for births in (source for source in sources if source.table == "births" and _is_eurostat(source)):
        for deaths in (source for source in sources if source.table == "deaths"):
            both = _totals(births).join(_totals(deaths), on=_KEY).filter(_total >= 100)
            same = both.filter((_total / pl.col("total_right") - 1).abs() < 0.005)
            if len(same) >= 3 and 2 * len(same) > len(both):
                raise InputError(say("births_are_deaths", file=births.file, other=deaths.file))


def _without_short_years(source: Source, country: Country) -> tuple[Source, list[str]]:
    """A zone's year is unfinished if it falls far below both the years before it and those after."""
    totals = _totals(source)
    totals = totals.filter(pl.col("zone").is_in([zone for zone in set(totals["zone"]) if country.parent(zone) == zone]))
    before, after = (
        pl.concat_list(_total.shift(side * step).over("zone") for step in (1, 2, 3)).list.drop_nulls()
        for side in (1, -1)
    )
    # Years on one side alone prove less, since an epidemic or a trend may lie between.
    share = pl.when(before.list.len() * after.list.len() > 0).then(0.75).otherwise(0.65)
    short = totals.with_columns(
        usual=pl.min_horizontal(before.list.median(), after.list.median()),
        share=pl.when(pl.len().over("zone") > 2).then(share).otherwise(0.55),
    ).filter(_total < pl.col("share") * pl.col("usual"), _total < pl.col("usual") - 8 * pl.col("usual").sqrt())
    if short.is_empty():
        return source, []
    cases = [say("short_year", zone=z, year=y, total=t, usual=u) for z, y, t, u in short.drop("share").rows()]
    warning = say("years_short", file=source.file, table=source.table, cases=cases, total=short["total"].sum())
    return replace(source, rows=source.rows.join(short.lazy(), on=_KEY, how="anti", maintain_order="left")), [warning]


def _without_saint_martin(source: Source, sources: Sequence[Source]) -> tuple[Source, list[str]]:
    """Eurostat's Guadeloupe includes Saint-Martin, so it gives way to any other file's, whatever their dates."""
    others = [
        other.rows.filter(zone=_GUADELOUPE).select(_KEY).unique()
        for other in sources
        if other.table == source.table and not _is_eurostat(other)
    ]
    if not others:
        return source, []
    rows = source.rows.join(pl.concat(others), on=_KEY, how="anti", maintain_order="left")
    lost = row_count(source.rows) - row_count(rows)
    return replace(source, rows=rows), [say("guadeloupe_replaced", file=source.file, rows=lost)] if lost else []


def _has_guadeloupe(source: Source) -> bool:
    return row_count(source.rows.filter(zone=_GUADELOUPE)) > 0


def _known_births() -> pl.DataFrame:
    return seed("guadeloupe_births").select(pl.col("year", "insee", "eurostat").cast(pl.Int32))


def _shows_saint_martin(source: Source) -> bool:
    """Whether it has years for which both figures are known, and is close to the wider one in all of them."""
    both = _totals(source).filter(zone=_GUADELOUPE).join(_known_births(), on="year")
    return len(both) > 0 and both.select(((_total / pl.col("eurostat") - 1).abs() < 0.03).all()).item()


def _births_less_saint_martin(source: Source) -> Source:
    """By Guadeloupe's share of Eurostat's figure in that year, or in the nearest one for which it is known."""
    shares = {year: alone / wider for year, alone, wider in _known_births().rows()}
    share = pl.col("year").clip(min(shares), max(shares)).replace_strict(shares, return_dtype=pl.Float64)
    births = pl.when(zone=_GUADELOUPE).then((pl.col("births") * share).round()).otherwise("births")
    return replace(source, rows=source.rows.with_columns(births=births))


def cross_check(sources: Sequence[Source], country: Country) -> tuple[list[Source], list[tuple[str, str]]]:
    """The sources less what is unfinished or of a wider territory, and notes with their severity."""
    _refuse_deaths_as_births(sources)
    kept, notes = list(sources), list[tuple[str, str]]()
    for index, source in enumerate(kept):
        if source.table in _EVENTS and source.edition is not None:
            kept[index], warnings = _without_short_years(source, country)
            notes += [("warning", warning) for warning in warnings]
    for index, source in enumerate(kept):
        if country.code == "FR" and _is_eurostat(source):
            kept[index], replaced = _without_saint_martin(source, kept)
            notes += [("note", note) for note in replaced]
    return kept, notes


def one_guadeloupe(chosen: Sequence[Source], country: Country) -> tuple[list[Source], list[tuple[str, str]]]:
    """Beside a population without Saint-Martin, Eurostat's births lose its share. What still includes it is told:
    with a warning, if the rows of other files do not.
    """
    tables = ("population", *_EVENTS) if country.code == "FR" else ()
    having = [source for source in chosen if source.table in tables and _has_guadeloupe(source)]
    wider, others = ([each for each in having if _is_eurostat(each) == side] for side in (True, False))
    is_narrow = {_is_eurostat(source) for source in having if source.table == "population"} == {False}
    reduced = {id(each): each for each in wider if is_narrow and each.table == "births" and _shows_saint_martin(each)}
    notes = [("note", say("saint_martin_subtracted", file=source.file)) for source in reduced.values()]
    if files := sorted({source.file for source in wider if id(source) not in reduced}):
        unlike = sorted({source.file for source in others})
        notes.append(("warning" if others else "note", say("guadeloupe_wider", files=files, others=unlike)))
    return [_births_less_saint_martin(source) if id(source) in reduced else source for source in chosen], notes
