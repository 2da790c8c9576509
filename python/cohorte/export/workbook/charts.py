"""The sheet of charts. They are the spreadsheet's own, and read the cells of the other sheets."""

import math
from typing import Any

from cohorte.export.excel import FONT
from cohorte.export.workbook.pages import ALERT, GREY, TITLE, Book, Chart, Series

_WIDTH, _HEIGHT, _GAP = 600, 440, 20  # pixels; a row is 20 high
_ROWS_PER_CHART, _FIRST_ROW, _CHARTS_DOWN_A_PAGE = (_HEIGHT + _GAP) // 20, 3, 4
_TYPES = {
    "lines": {"type": "scatter", "subtype": "straight"},  # unlike a line chart, it spaces uneven years truly
    "columns": {"type": "column"},
    "bars": {"type": "bar"},
    "pyramid": {"type": "bar"},
}
_FONT = {"name": FONT, "size": 9, "color": GREY}
_GRID = {"visible": True, "line": {"color": "#E0E0E0", "width": 0.5}}


def _look(chart: Chart, series: Series) -> dict[str, Any]:
    colour = {"color": series.colour}
    if chart.kind == "lines":
        dot = {"type": "circle", "size": 5, "fill": colour, "border": colour}
        line = colour | {"width": series.width, "dash_type": series.dash}
        return {"line": line, "marker": dot if series.has_markers else {"type": "none"}}
    spacing = {"gap": 15, "overlap": 100} if chart.kind == "pyramid" else {"gap": 60}
    if series.is_outline:
        return {"fill": {"none": True}, "border": colour | {"width": 1}, **spacing}
    return {"fill": colour, "border": {"none": True}, **spacing}


def _year_axis(chart: Chart) -> dict[str, Any]:
    first, last = min(chart.years), max(chart.years)
    step = next(step for step in (1, 5, 10, 20, 50) if (last - first) / step <= 12 or step == 50)
    start = first // step * step
    return {
        "min": start,
        "max": max(math.ceil(last / step) * step, start + step),
        "major_unit": step,
        "num_format": "0",
    }


def _drawn(book: Book, chart: Chart) -> Any:
    drawn = book.workbook.add_chart(_TYPES[chart.kind])
    for series in chart.series:
        drawn.add_series(
            {"name": series.name, "categories": series.headings, "values": series.values, **_look(chart, series)}
        )
    # The title names the zone, for a chart that is pasted elsewhere. A word joiner keeps "a!A1" from being a cell.
    lines = [chart.title, (book.subject if chart.is_of_scenario else book.figures.name)[:120], book.synthetic_label]
    title = "\n".join(filter(None, lines)).replace("!", "!\u2060")
    drawn.set_title({"name": title, "name_font": {"name": FONT, "size": 11, "bold": True}})
    hidden = [index for index, series in enumerate(chart.series) if not series.in_legend]
    is_alone = len(chart.series) == 1
    drawn.set_legend({"none": is_alone, "position": "bottom", "font": _FONT, "delete_series": hidden})

    headings = {
        "num_font": _FONT,
        "line": {"color": GREY},
        "label_position": "low",
        "major_gridlines": {"visible": False},
    }
    headings |= _year_axis(chart) if chart.kind == "lines" else {"interval_unit": 1, "major_tick_mark": "none"}
    values = {
        "num_font": _FONT,
        "num_format": book.localised(chart.number_format),
        "line": {"none": True},
        "major_gridlines": _GRID,
    }
    if chart.kind == "bars":  # the first row at the top, and the scale still at the foot
        headings |= {"reverse": True, "crossing": "max"}
    if chart.lowest:
        unit = 10 ** math.floor(math.log10(chart.lowest) - 1) * 5
        values["min"] = chart.lowest // unit * unit
    if chart.kind == "columns":
        headings["num_font"] = _FONT | {"rotation": -45}
    is_lying = chart.kind in ("bars", "pyramid")
    drawn.set_x_axis(values if is_lying else headings)
    drawn.set_y_axis(headings if is_lying else values)
    drawn.show_blanks_as("span")
    drawn.show_hidden_data()
    drawn.set_size({"width": _WIDTH, "height": _HEIGHT})
    drawn.set_chartarea({"border": {"color": "#D0D0D0"}})
    return drawn


def draw_charts(book: Book, sheet: Any) -> None:
    """Two abreast, in the order of the sheets, with those of detail last."""
    sheet.set_column_pixels(0, 1, _WIDTH + _GAP)
    sheet.set_row(0, 24)
    book.write(sheet, 0, 0, sheet.name, **TITLE)
    book.write(sheet, 1, 0, book.subject)
    if book.synthetic_label:
        book.write(sheet, 1, 1, book.synthetic_label, **ALERT)
    for number, chart in enumerate(sorted(book.charts, key=lambda chart: chart.is_detail)):
        down, across = divmod(number, 2)
        place = {"description": chart.title, "x_offset": 4, "y_offset": 4}
        sheet.insert_chart(_FIRST_ROW + down * _ROWS_PER_CHART, across, _drawn(book, chart), place)
    end, page = _FIRST_ROW + math.ceil(len(book.charts) / 2) * _ROWS_PER_CHART, _CHARTS_DOWN_A_PAGE * _ROWS_PER_CHART
    sheet.print_area(0, 0, end - 1, 1)
    sheet.set_h_pagebreaks(list(range(_FIRST_ROW + page, end, page)))
