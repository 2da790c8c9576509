"""Eurostat's regions over time. When NUTS is revised, a file may give a year under both the old codes and the new."""

import polars as pl

_SHOWN = 8


def _by_year(rows: pl.DataFrame) -> dict[str, float]:
    return dict(rows.drop_nulls("value").group_by("year").agg(pl.sum("value")).rows())


def _listing(items: list[str]) -> str:
    return ", ".join(items[:_SHOWN]) + (f" and {len(items) - _SHOWN} more" if len(items) > _SHOWN else "")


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
    notes = [
        f"{file}: {_listing(sorted(set(rows['geo'])))} are not used, {reason}."
        for rows, reason in (
            (replaced, "in the years in which newer regions cover them"),
            (empty, "as nobody lives there"),
        )
        if len(rows)
    ]
    return pl.concat([replaced, empty]).select("geo", "year").unique(), notes


def gaps_to_the_nation(regions: pl.DataFrame, nation: pl.DataFrame, file: str) -> list[str]:
    national, summed = _by_year(nation), _by_year(regions)
    if not summed:
        return [f"{file}: it has no figure by NUTS 3 region for this country."]
    gaps = {
        year: summed[year] / total - 1
        for year, total in national.items()
        if year in summed and total and abs(summed[year] - total) >= 0.5
    }
    if not gaps:
        return []
    shown = dict.fromkeys([max(gaps), max(sorted(gaps), key=lambda year: abs(gaps[year]))])
    figures = [f"{summed[year] - national[year]:+,.0f} ({100 * gaps[year]:+.2f} %) in {year}" for year in shown]
    return [
        f"{file}: in {len(gaps)} of {len(summed)} years, the regions do not add up to its national total. "
        f"The last gap is {', and the widest '.join(figures)}."
    ]
