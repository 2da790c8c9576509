"""The sheets on how many people there are: in all, by age and sex, and in each scenario."""

import itertools
from collections.abc import Callable

from cohorte.export.workbook.figures import Figures, Measures, Values
from cohorte.export.workbook.pages import (
    BLACK,
    BLUE,
    CHANGE,
    GREEN,
    GREY,
    NAVY,
    ORANGE,
    PURPLE,
    SHARE,
    SKY,
    TENTHS,
    VERMILION,
    Book,
    Chart,
    Series,
    Table,
    years_of,
)

_LOOKS = list(
    zip(
        ("solid", "dash", "round_dot", "dash_dot", "long_dash") * 4,
        (BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY) * 3,
        strict=False,
    )
)


def _past_and_future(table: Table, say: Callable[..., str], observed: Values, future: Measures) -> list[Series]:
    """Adds rows for the counts, the projection and its bounds, and gives their lines."""
    past = table.row(say("wb_observed"), observed)
    projected = table.row(say("wb_projected"), future["persons"], bold=True)
    lines = table.line(past, BLACK) + table.line(projected, BLUE)
    for level, colour, dash in ((80, BLUE, "dash"), (95, SKY, "round_dot")):
        lower = table.row(say("wb_lower", level=level), future[f"lower_{level}"], font_color=GREY)
        upper = table.row(say("wb_upper", level=level), future[f"upper_{level}"], font_color=GREY)
        name = say("wb_interval", level=level)
        lines += table.line(lower, colour, name, dash=dash, width=1.25)
        lines += table.line(upper, colour, name, dash=dash, width=1.25, in_legend=False)
    return lines


def totals(book: Book, figures: Figures) -> None:
    say = figures.wording.say
    observed, future, structure = figures.observed(), figures.total(), figures.structure()
    if not observed:
        book.lack(say("wb_observed_past"), "observed_population")
    if not future["lower_80"]:
        book.lacks.append((say("wb_intervals"), say("wb_lacks_intervals", scenario=figures.scenario.name)))
    years = years_of(observed, future["persons"])
    table = Table(book, say("wb_population"), say("wb_population_about"), say("wb_people"), years, folds_past=True)
    table.section(say("wb_all_ages"))
    table.chart_lines(say("wb_population"), _past_and_future(table, say, observed, future))
    table.section(say("wb_structure"))
    table.row(say("wb_mean_age"), structure["mean_age"], TENTHS)
    table.row(say("wb_share_younger"), structure["younger"], SHARE)
    table.row(say("wb_share_older"), structure["older"], SHARE)


def age_groups(book: Book, figures: Figures) -> None:
    say, groups = figures.wording.say, figures.age_groups()
    if "projected_age_groups" not in figures.marts:
        book.lack(say("wb_own_age_groups"), "projected_age_groups")
    if not groups:
        return
    observed = {group: figures.observed(group) for group in groups}
    years = years_of(*observed.values(), *(future["persons"] for future in groups.values()))
    about, note = say("wb_age_groups_about"), say("wb_groups_note")
    table = Table(book, say("wb_age_groups"), about, say("wb_people"), years, note, folds_past=True)
    for group, future in groups.items():
        name = figures.group_name(group)
        table.section(name)
        lines = _past_and_future(table, say, observed[group], future)
        table.chart_lines(say("wb_group_chart", group=name), lines, is_detail=True)


def _by_sex(figures: Figures, width: int) -> dict[str, Measures]:
    """The population in bands of that many years, the youngest first. The last is open."""
    bands = figures.grouped(
        f"select age // {width} * {width}, year, sum(persons) filter (sex = 'female') as female, "
        f"sum(persons) filter (sex = 'male') as male from projected_population where {figures.own} group by all"
    )
    return {f"{age}+" if age == max(bands) else f"{age}-{age + width - 1}": bands[age] for age in sorted(bands)}


def pyramid(book: Book, figures: Figures) -> None:
    say, first, last = figures.wording.say, figures.base_year, figures.year
    women = {year: say("wb_women_in", year=year) for year in (first, last)}
    men = {year: say("wb_men_in", year=year) for year in (first, last)}
    mirrored = {year: say("wb_mirrored", year=year) for year in (first, last)}
    headings = [women[first], men[first], women[last], men[last], *mirrored.values()]
    about = say("wb_pyramid_about", first=first, last=last)
    table, rows = Table(book, say("wb_pyramid"), about, say("wb_people"), headings, say("wb_pyramid_note")), []
    for band, people in _by_sex(figures, 5).items():
        values = {women[year]: people["female"][year] for year in women}
        values |= {men[year]: people["male"][year] for year in men}
        rows.append(table.row(figures.group_name(band), values | {mirrored[y]: -values[men[y]] for y in men}))
    bars = table.bars(rows, mirrored[last], SKY, men[last]) + table.bars(rows, women[last], ORANGE, women[last])
    bars += table.bars(rows, mirrored[first], NAVY, men[first], is_outline=True)
    bars += table.bars(rows, women[first], BLACK, women[first], is_outline=True)
    book.charts.append(Chart("pyramid", say("wb_pyramid_chart", first=first, last=last), bars, "#,##0;#,##0"))


def single_ages(book: Book, figures: Figures) -> None:
    say, ages = figures.wording.say, _by_sex(figures, 1)
    years = range(figures.base_year, figures.scenario.horizon + 1)
    table = Table(book, say("wb_single_ages"), say("wb_single_ages_about"), say("wb_people"), years)
    for sex, label in (("female", say("wb_women")), ("male", say("wb_men"))):
        table.section(label)
        for age, people in ages.items():
            table.row(say("wb_sex_and_age", sex=label, age=figures.group_name(age)), people[sex])


def side_by_side(book: Book, figures: Figures) -> None:
    say, own = figures.wording.say, figures.scenario.name
    if len(figures.scenarios) == 1:
        return
    found = figures.grouped(
        "select scenario, year, sum(persons) as persons, sum(aged_0_19) as younger, sum(aged_65_plus) as older "
        f"from projected_summary where {figures.here} group by all"
    )
    names = sorted((scenario.name for scenario in figures.scenarios), key=lambda name: name != own)
    years = years_of(*(measures["persons"] for measures in found.values()))
    note = say("wb_scenarios_cut", shown=len(_LOOKS)) if len(names) > len(_LOOKS) else ""
    table = Table(book, say("wb_scenarios"), say("wb_scenarios_about"), say("wb_people"), years, note)
    table.section(say("wb_all_ages"))
    rows = [table.row(name, found[name]["persons"], bold=name == own) for name in names]
    lines = [table.line(row, colour, dash=dash) for row, (dash, colour) in zip(rows, _LOOKS, strict=False)]
    lowest = min(min(measures["persons"].values()) for measures in found.values())
    table.chart_lines(say("wb_scenarios_chart"), list(itertools.chain(*lines)), is_of_scenario=False, lowest=lowest)
    table.section(say("wb_difference_from", scenario=own))
    for name in names[1:]:
        theirs, ours = found[name]["persons"], found[own]["persons"]
        table.row(name, {year: theirs[year] - ours[year] for year in theirs if year in ours}, CHANGE)
    for measure, group in (("younger", "0-19"), ("older", "65+")):
        table.section(figures.group_name(group))
        for name in names:
            table.row(name, found[name][measure], bold=name == own)
