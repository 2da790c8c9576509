"""Eurostat's regions over time. When NUTS is revised, a file may give a year under both the old codes and the new."""

import polars as pl

from cohorte.messages import say


def _by_year(rows: pl.DataFrame) -> dict[str, float]:
    return dict(rows.drop_nulls("value").group_by("year").agg(pl.sum("value")).rows())


def one_set_of_regions(
    regions: pl.DataFrame, nation: pl.DataFrame, file: str, is_stock: bool
) -> tuple[pl.DataFrame, list[str]]:
    """The regions and years (geo, year) to leave out so that nobody is counted twice, and notes on them.

    Codes that end in the same year go together. The latest are always used, and earlier ones in the years
    in which they bring the sum nearer to the national total; without one, in those that lack a latest code.
    """
    given = regions.drop_nulls("value").with_columns(ends=pl.col("year").max().over("geo"))
    empty = given.filter((pl.col("value") == 0).all().over("geo") & is_stock)
    given = given.join(empty, on="geo", how="anti")
    latest = given.filter(pl.col("ends") == pl.col("ends").max())
    national, unused = _by_year(nation), [given.clear()]
    for (year,), rows in given.join(latest, on="geo", how="anti").sort("year").group_by("year", maintain_order=True):
        current = latest.filter(year=year)
        total = float(current["value"].sum())
        for _, codes in rows.sort("ends", descending=True).group_by("ends", maintain_order=True):
            more = float(codes["value"].sum())
            if year in national:
                is_needed = abs(total + more - national[year]) < abs(total - national[year])
            else:
                is_needed = current["geo"].n_unique() < latest["geo"].n_unique()
            if is_needed:
                total += more
            else:
                unused.append(codes)
    replaced = pl.concat(unused)
    notes = []
    if len(replaced):
        notes.append(say("eurostat_regions_replaced", file=file, codes=sorted(set(replaced["geo"]))))
    if len(empty):
        notes.append(say("eurostat_regions_empty", file=file, codes=sorted(set(empty["geo"]))))
    return pl.concat([replaced, empty]).select("geo", "year").unique(), notes


def gaps_to_the_nation(regions: pl.DataFrame, nation: pl.DataFrame, file: str) -> list[str]:
    national, summed = _by_year(nation), _by_year(regions)
    if not summed:
        return [say("eurostat_no_regions", file=file)]
    gaps = {
        year: summed[year] / total - 1
        for year, total in national.items()
        if year in summed and total and abs(summed[year] - total) >= 0.5
    }
    if not gaps:
        return []
    shown = dict.fromkeys([max(gaps), max(sorted(gaps), key=lambda year: abs(gaps[year]))])
    figures = [say("eurostat_gap", gap=summed[year] - national[year], share=gaps[year], year=year) for year in shown]
    return [say("eurostat_off_total", file=file, count=len(gaps), years=len(summed), gaps=figures)]
