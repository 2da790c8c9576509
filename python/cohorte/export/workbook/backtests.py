"""The sheets on how projections from past years compare with what was then observed."""

import itertools

from cohorte.export.workbook.figures import Figures, ages_of
from cohorte.export.workbook.pages import (
    BLUE,
    COUNT,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    SHARE_CHANGE,
    VERMILION,
    Book,
    Chart,
    Table,
    years_of,
)

_LOOKS = ((BLUE, "solid"), (VERMILION, "dash"), (GREEN, "dash_dot"), (PURPLE, "round_dot"), (ORANGE, "long_dash"))
_CHARTED_HORIZON = 10


def _outcomes(figures: Figures, mart: str) -> str:
    """The measures to select. Bounds do not add up over zones, and the rivals are scaled to the same total."""
    sums = "sum(observed) as observed, sum(projected) as projected, sum(projected) / sum(observed) - 1 as error"
    if figures.is_all:
        return sums
    rivals = [name for name in ("cohort_change", "linear_trend") if name in figures.marts[mart]]
    errors = [f"sum({name}) / sum(observed) - 1 as {name}" for name in rivals]
    return ", ".join([sums, "sum(lower_80) as lower_80, sum(upper_80) as upper_80", *errors])


def _mart_of_totals(figures: Figures) -> str | None:
    if "backtest_by_zone" in figures.marts:
        return "backtest_by_zone"
    # The first release tested the zones of the inputs, which a zoning may have cut or grouped under the same codes.
    return None if figures.rows("from projected_parts limit 1") else "backtest"


def totals(book: Book, figures: Figures) -> None:
    say, tests = figures.wording.say, {}
    if mart := _mart_of_totals(figures):
        tests = figures.grouped(
            f"select base_year, year, count(*) as zones, {_outcomes(figures, mart)} "
            f"from {mart} where {figures.here} group by base_year, year"
        )
    if not tests:
        book.lack(say("wb_backtest"), mart or "backtest_by_zone")
        return
    years = years_of(*(test["observed"] for test in tests.values()))
    about, note = say("wb_backtest_about"), say("wb_backtest_note")
    table, lines = Table(book, say("wb_backtest"), about, say("wb_people"), years, note), []
    for (base_year, test), (colour, dash) in zip(sorted(tests.items()), itertools.cycle(_LOOKS)):
        name = say("wb_projected_from", year=base_year)
        table.section(name)
        table.row(say("wb_zones_compared"), test["zones"] if figures.is_all else {})
        table.row(say("wb_observed"), test["observed"])
        table.row(say("wb_projected"), test["projected"])
        table.row(say("wb_lower", level=80), test["lower_80"], font_color=GREY)
        table.row(say("wb_upper", level=80), test["upper_80"], font_color=GREY)
        lines += table.line(table.row(say("wb_error"), test["error"], SHARE_CHANGE, bold=True), colour, name, dash=dash)
        table.row(say("wb_error_cohort_change"), test["cohort_change"], SHARE_CHANGE)
        table.row(say("wb_error_linear_trend"), test["linear_trend"], SHARE_CHANGE)
    if len(years) > 1:
        table.chart_lines(say("wb_backtest_chart"), lines, SHARE_CHANGE, is_of_scenario=False)


def by_age(book: Book, figures: Figures) -> None:
    """Each back-test in the last year that was observed."""
    say, mart = figures.wording.say, "backtest_by_age"
    ends = f"select base_year, max(year) from {mart} where {figures.here} group by all order by all"
    if mart not in figures.marts or not (spans := figures.rows(ends)):
        book.lack(say("wb_backtest_by_age"), mart)
        return
    groups = figures.grouped(
        f"select age_group, base_year, {_outcomes(figures, mart)} from {mart} "
        f"where {figures.here} and (base_year, year) in ({ends}) group by age_group, base_year"
    )
    headings = {first: say("wb_test_span", first=first, last=last) for first, last in spans}
    about, note = say("wb_backtest_by_age_about"), say("wb_backtest_note")
    table = Table(book, say("wb_backtest_by_age"), about, say("wb_age_at_end"), headings.values(), note)

    def block(title: str, measure: str, number_format: str = COUNT) -> list[int]:
        if not any(measures[measure] for measures in groups.values()):
            return []
        table.section(title)
        ordered = [(group, groups[group][measure]) for group in sorted(groups, key=ages_of)]
        return [
            table.row(figures.group_name(group), {headings[base]: values[base] for base in values}, number_format)
            for group, values in ordered
        ]

    errors = block(say("wb_error"), "error", SHARE_CHANGE)
    rival = block(say("wb_error_cohort_change"), "cohort_change", SHARE_CHANGE)
    block(say("wb_observed"), "observed")
    block(say("wb_projected"), "projected")
    block(say("wb_lower", level=80), "lower_80")
    block(say("wb_upper", level=80), "upper_80")
    first, last = min(spans, key=lambda span: (abs(span[1] - span[0] - _CHARTED_HORIZON), -span[0]))
    bars = table.bars(errors, headings[first], BLUE, say("wb_error"))
    if len(list(filter(None, rival))) == len(list(filter(None, errors))):  # else their bars would not be of one age
        bars += table.bars(rival, headings[first], ORANGE, say("wb_error_cohort_change"))
    if bars:
        book.charts.append(
            Chart(
                "columns",
                say("wb_backtest_by_age_chart", first=first, last=last),
                bars,
                SHARE_CHANGE,
                is_of_scenario=False,
            )
        )
