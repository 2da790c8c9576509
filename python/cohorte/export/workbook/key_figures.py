"""The sheet that compares the first year with a later one, and says what makes the difference."""

from cohorte.export.workbook.figures import Figures, Measures, Values, counts_every_need
from cohorte.export.workbook.pages import CHANGE, COUNT, SHARE_CHANGE, TENTHS, TENTHS_CHANGE, Book, Table


def key_figures(book: Book, figures: Figures) -> None:
    say, first, last = figures.wording.say, figures.base_year, figures.year
    total, housing, components = figures.total(), figures.housing(), figures.components()
    start, end, change, growth = str(first), str(last), say("wb_change"), say("wb_relative_change")
    ends = {"lower_80": say("wb_lower_in", year=last), "upper_80": say("wb_upper_in", year=last)}
    bounds = {bound: heading for bound, heading in ends.items() if total[bound]}
    about = say("wb_key_figures_about", first=first, last=last)
    table = Table(book, say("wb_key_figures"), about, "", [start, end, change, growth, *bounds.values()])

    def compared(values: Values) -> dict[str, float]:
        if first not in values or last not in values:
            return {}
        return {start: values[first], end: values[last], change: values[last] - values[first]}

    def count(label: str, measures: Measures, measure: str, bold: bool = False) -> None:
        row = compared(measures[measure])
        if row.get(start):
            row[growth] = row[change] / row[start]
        row |= {heading: measures[bound][last] for bound, heading in bounds.items() if last in measures[bound]}
        table.row(label, row, (COUNT, COUNT, CHANGE, SHARE_CHANGE, COUNT, COUNT), bold=bold)

    def summed(label: str, values: Values, bold: bool = False) -> None:
        if all(year in values for year in figures.period):
            table.row(label, {change: sum(values[year] for year in figures.period)}, CHANGE, bold=bold)

    table.section(say("wb_population"))
    count(say("wb_all_ages"), total, "persons", bold=True)
    for group, measures in figures.age_groups().items():
        count(figures.group_name(group), measures, "persons")
    table.row(say("wb_mean_age"), compared(figures.structure()["mean_age"]), (TENTHS, TENTHS, TENTHS_CHANGE))
    table.section(say("wb_causes"))
    summed(say("wb_natural_change"), components["natural_change"])
    if not figures.is_all:
        summed(say("wb_with_zones"), components["with_zones"])
    summed(say("wb_with_abroad"), components["with_abroad"])
    summed(say("wb_child_residual"), components["child_residual"])
    summed(say("wb_adjustment"), components["adjustment"])
    summed(say("wb_total"), components["change"], bold=True)
    if housing["households"]:
        table.section(say("wb_housing"))
        count(say("wb_households"), housing, "households")
        count(say("wb_dwellings"), housing, "dwellings")
        is_whole = counts_every_need(housing)
        summed(
            say("wb_dwellings_needed") if is_whole else say("wb_dwellings_for_households"), housing["dwellings_needed"]
        )
