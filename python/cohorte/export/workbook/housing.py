"""The sheet on households, and the dwellings that they call for."""

from cohorte.export.workbook.figures import Figures, counts_every_need
from cohorte.export.workbook.pages import BLUE, CHANGE, HUNDREDTHS, ORANGE, Book, Table, years_of


def households(book: Book, figures: Figures) -> None:
    say, counts, people = figures.wording.say, figures.housing(), figures.total()["persons"]
    if not counts["households"]:
        book.lack(say("wb_housing"), "projected_housing")
        return
    if not counts["dwellings_needed"]:
        book.lack(say("wb_dwellings_needed"), "projected_housing")
    note = say("wb_housing_note", has_stock=bool(counts["dwellings"]), has_losses=bool(counts["losses"]))
    table = Table(
        book, say("wb_housing"), say("wb_housing_about"), say("wb_year"), years_of(counts["households"]), note
    )
    table.section(say("wb_start_of_year"))
    homes = table.row(say("wb_households"), counts["households"], bold=True)
    sizes = {year: people[year] / count for year, count in counts["households"].items() if count}
    table.row(say("wb_household_size"), sizes, HUNDREDTHS)
    stock = table.row(say("wb_dwellings"), counts["dwellings"])
    title = say("wb_housing") if stock else say("wb_households")
    table.chart_lines(title, table.line(homes, BLUE) + table.line(stock, ORANGE, dash="dash"))
    if counts["dwellings_needed"]:
        table.section(say("wb_in_the_year"))
        growth = table.row(say("wb_household_growth"), counts["household_growth"], CHANGE)
        table.row(say("wb_second_home_growth"), counts["second_home_growth"], CHANGE)
        table.row(say("wb_vacancy_growth"), counts["vacancy_growth"], CHANGE)
        table.row(say("wb_losses"), counts["losses"], CHANGE)
        is_whole = counts_every_need(counts)
        label = say("wb_dwellings_needed") if is_whole else say("wb_dwellings_for_households")
        lines = table.line(table.row(label, counts["dwellings_needed"], bold=True), ORANGE)
        if is_whole:
            lines += table.line(growth, BLUE, dash="dash")
        table.chart_lines(say("wb_each_year", what=label), lines)
