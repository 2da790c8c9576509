"""The sheets on why the population changes: births, deaths and moves, and who moves where."""

from cohorte.export.workbook.figures import Figures, Values, ages_of
from cohorte.export.workbook.pages import (
    BLACK,
    BLUE,
    CHANGE,
    COUNT,
    GREEN,
    GREY,
    HUNDREDTHS,
    ORANGE,
    TENTHS,
    VERMILION,
    Book,
    Chart,
    Table,
    years_of,
)
from cohorte.warehouse import literal

_MAIN_PARTNERS = 10


def components(book: Book, figures: Figures) -> None:
    say, counts = figures.wording.say, figures.components()
    about, note = say("wb_components_about"), say("wb_components_note")
    table = Table(book, say("wb_components"), about, say("wb_during_year"), years_of(counts["births"]), note)
    table.section(say("wb_births_and_deaths"))
    births, deaths = table.row(say("wb_births"), counts["births"]), table.row(say("wb_deaths"), counts["deaths"])
    table.section(say("wb_moves"))
    table.row(say("wb_arrivals"), counts["arrivals"])
    table.row(say("wb_departures"), counts["departures"])
    table.row(say("wb_immigrants"), counts["immigrants"])
    table.row(say("wb_emigrants"), counts["emigrants"])
    table.section(say("wb_accounts"))
    table.row(say("wb_population_start"), counts["population_start"], bold=True)
    natural = table.row(say("wb_natural_change"), counts["natural_change"], CHANGE)
    net = table.row(say("wb_net_moves"), counts["net_moves"], CHANGE)
    children = table.row(say("wb_child_residual"), counts["child_residual"], CHANGE)
    adjustment = table.row(say("wb_adjustment"), counts["adjustment"], CHANGE)
    table.row(say("wb_population_end"), counts["population_end"], bold=True)
    change = table.row(say("wb_change_in_year"), counts["change"], CHANGE)
    if not figures.is_all:  # rates do not add up
        rates = figures.sums(
            "projected_indicators", "total_fertility_rate", "life_expectancy_female", "life_expectancy_male"
        )
        table.section(say("wb_assumed_rates"))
        table.row(say("wb_fertility"), rates["total_fertility_rate"], HUNDREDTHS)
        table.row(say("wb_life_women"), rates["life_expectancy_female"], TENTHS)
        table.row(say("wb_life_men"), rates["life_expectancy_male"], TENTHS)
    table.chart_lines(say("wb_births_chart"), table.line(births, BLUE) + table.line(deaths, VERMILION, dash="dash"))
    lines = table.line(change, BLACK) + table.line(natural, GREEN) + table.line(net, ORANGE, dash="dash")
    lines += table.line(children, GREY, dash="round_dot", width=1.25) + table.line(adjustment, BLUE, width=1)
    table.chart_lines(say("wb_change_chart"), lines, CHANGE)


class _Moves(Table):
    """Years across, after a column for their mean over the first of them."""

    def __init__(self, book: Book, name: str, about: str, note: str) -> None:
        figures, say = book.figures, book.figures.wording.say
        self.mean = say("wb_yearly_mean", years=list(figures.first_years))
        years = range(figures.base_year, figures.scenario.horizon)
        super().__init__(book, name, about, say("wb_during_year"), [self.mean, *years], note)

    def moves(self, label: str, values: Values, number_format: str = COUNT, bold: bool = False) -> int:
        """The marts have no row where nobody moves."""
        filled, period = {year: values.get(year, 0.0) for year in self.years}, self.book.figures.first_years
        mean = sum(filled[year] for year in period) / len(period)
        return self.row(label, {self.mean: mean, **filled}, number_format, bold=bold)

    def block(self, title: str, rows: list[tuple[str, Values]], number_format: str = COUNT) -> list[int]:
        """A section, with its total."""
        self.section(title)
        written = [self.moves(label, values, number_format) for label, values in rows]
        total = {year: sum(values.get(year, 0.0) for _, values in rows) for year in self.years}
        self.moves(self.book.figures.wording.say("wb_total"), total, number_format, bold=True)
        return written


def by_age(book: Book, figures: Figures) -> None:
    say, mart = figures.wording.say, "projected_flows_by_age"
    # Moves between zones neither enter nor leave the zones taken together.
    coming, going = (
        ("immigrants", "emigrants") if figures.is_all else ("arrivals + immigrants", "departures + emigrants")
    )
    sql = (
        f"select age_group, year, sum({coming}) as coming, sum({going}) as going, sum({coming}) - sum({going}) as net, "
        f"sum(immigrants) as immigrants, sum(emigrants) as emigrants from {mart} where {figures.own} group by all"
    )
    if mart not in figures.marts or not (groups := figures.grouped(sql)):
        book.lack(say("wb_moves_by_age"), mart)
        return
    table = _Moves(book, say("wb_moves_by_age"), say("wb_moves_by_age_about"), say("wb_moves_by_age_note"))

    def rows(measure: str) -> list[tuple[str, Values]]:
        return [(figures.group_name(group), groups[group][measure]) for group in sorted(groups, key=ages_of)]

    arrivals = table.block(say("wb_immigrants") if figures.is_all else say("wb_all_arrivals"), rows("coming"))
    departures = table.block(say("wb_emigrants") if figures.is_all else say("wb_all_departures"), rows("going"))
    table.block(say("wb_net_moves"), rows("net"), CHANGE)
    if not figures.is_all:
        table.block(say("wb_immigrants"), rows("immigrants"))
        table.block(say("wb_emigrants"), rows("emigrants"))
    bars = table.bars(arrivals, table.mean, BLUE, say("wb_coming"))
    bars += table.bars(departures, table.mean, ORANGE, say("wb_going"))
    book.charts.append(Chart("columns", say("wb_moves_by_age_chart", years=list(figures.first_years)), bars))


def by_partner(book: Book, figures: Figures) -> None:
    if figures.is_all:
        return
    say, zone = figures.wording.say, literal(figures.zone)
    partners = figures.grouped(
        f"select if(origin = {zone}, destination, origin), year, "
        f"sum(if(destination = {zone}, persons, 0)) as coming, sum(if(origin = {zone}, persons, 0)) as going, "
        f"coming - going as net from projected_flows where scenario = {literal(figures.scenario.name)} "
        f"and {zone} in (origin, destination) group by 1, 2"
    )
    if not partners:
        book.lack(say("wb_partners"), "projected_flows")
        return
    table = _Moves(book, say("wb_partners"), say("wb_partners_about"), say("wb_partners_note"))

    def exchanged(partner: str) -> float:
        return sum(partners[partner][way].get(year, 0.0) for way in ("coming", "going") for year in figures.first_years)

    ranked = sorted(partners, key=lambda partner: (-exchanged(partner), partner))
    main, others = ranked[:_MAIN_PARTNERS], ranked[_MAIN_PARTNERS:]

    def rows(way: str) -> list[tuple[str, Values]]:
        rest = {year: sum(partners[partner][way].get(year, 0.0) for partner in others) for year in table.years}
        named = [(figures.names.get(partner, partner), partners[partner][way]) for partner in main]
        return [*named, (say("wb_other_zones", zones=len(others)), rest)] if others else named

    arrivals = table.block(say("wb_arrivals"), rows("coming"))[: len(main)]
    departures = table.block(say("wb_departures"), rows("going"))[: len(main)]
    table.block(say("wb_net_moves"), rows("net"), CHANGE)
    bars = table.bars(arrivals, table.mean, BLUE, say("wb_coming"))
    bars += table.bars(departures, table.mean, ORANGE, say("wb_going"))
    book.charts.append(Chart("bars", say("wb_partners_chart", years=list(figures.first_years)), bars))
