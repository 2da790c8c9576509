"""Numbers in text, where a comma or a point may mark either decimals or thousands."""

from collections.abc import Sequence

import polars as pl

_SPACES = r"[\s'’]"
_MARKS = {"point": r"\.", "comma": ","}
_OTHER = {"point": "comma", "comma": "point"}


def _shape(decimal_mark: str) -> str:
    decimal, thousands = _MARKS[decimal_mark], _MARKS[_OTHER[decimal_mark]]
    whole = rf"([0-9]+|[1-9][0-9]{{0,2}}(({_SPACES}[0-9]{{3}})+|({thousands}[0-9]{{3}})+))"
    return rf"^[+\-−]?({whole}({decimal}[0-9]*)?|{decimal}[0-9]+)([eE][+\-]?[0-9]+)?$"


def to_number(text: pl.Expr, decimal_mark: str) -> pl.Expr:
    """Null where the text is not a finite number."""
    bare = text.str.replace_all(f"{_SPACES}|{_MARKS[_OTHER[decimal_mark]]}", "")
    number = bare.str.replace_many([",", "−"], [".", "-"]).cast(pl.Float64, strict=False)
    return pl.when(text.str.contains(_shape(decimal_mark)) & number.is_finite()).then(number)


def either_way(text: pl.Expr, mark: str) -> pl.Expr:
    """True for a text such as 1,234, which has two readings."""
    return text.str.contains(rf"^[+\-−]?[1-9][0-9]{{0,2}}{_MARKS[mark]}[0-9]{{3}}$")


def detect_decimal_mark(rows: pl.LazyFrame, columns: Sequence[str]) -> tuple[str, bool]:
    """The decimal mark of these columns, and whether any cell proves it.

    If none does, the mark returned is the one found in the cells that read either way.
    """
    text = pl.col("text")
    fits = {mark: text.str.contains(_shape(mark)) for mark in _MARKS}
    seen = (
        pl.concat([rows.select(text=pl.col(column)) for column in columns])
        .select(
            point=(fits["point"] & ~fits["comma"]).sum(),
            comma=(fits["comma"] & ~fits["point"]).sum(),
            open_point=either_way(text, "point").any(),
            open_comma=either_way(text, "comma").any(),
            # A file that writes 12345 or 12 345 does not also mark its thousands with a sign.
            unmarked=text.str.contains(rf"^[+\-−]?[0-9]({_SPACES}?[0-9]){{3,}}$").any(),
        )
        .collect(engine="streaming")
        .row(0, named=True)
    )
    if seen["point"] or seen["comma"]:
        return ("comma" if seen["comma"] > seen["point"] else "point"), True
    if seen["open_comma"]:
        return "comma", seen["unmarked"] and not seen["open_point"]
    return "point", seen["unmarked"] or not seen["open_point"]
