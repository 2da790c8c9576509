// The charts of the other methods, from the rows that methods.yml asks for.

/** The catalogue's name for a value, if it has one. */
const valueName = (value) => (Object.hasOwn(report.texts, `page_series_${value}`) ? say(`page_series_${value}`) : String(value));

function methodPlot(chart, rows) {
  const leading = ["robust", "death_corrected", "projection"];
  const names = distinct(rows.map((row) => row.series)).sort((a, b) => leading.includes(b) - leading.includes(a));
  const shared = { format: FORMAT[chart.format ?? "whole"], isReal: chart.is_real, blank: rows.some((row) => row.is_masked) ? say("page_masked") : "–" };
  if (chart.kind === "bars") {
    const cells = (x) => names.map((name) => rows.find((row) => row.x === x && row.series === name) ?? { y: null });
    const lastYear = (x) => Number(x.match(/\d+$/)?.[0] ?? 0);
    return barPlot({
      ...shared, series: names.map((name, index) => ({ label: valueName(name), color: styleOf(index).color, hollow: index % 2 === 1 })),
      rows: distinct(rows.map((row) => row.x)).sort((a, b) => lastYear(a) - lastYear(b))
        .map((x) => ({ label: valueName(x), values: cells(x).map((row) => row.y), ranges: cells(x).map((row) => [row.low, row.high]) })),
    });
  }
  const series = names.flatMap((name, index) => {
    const own = rows.filter((row) => row.series === name), style = styleOf(index);
    return [
      { kind: "band", color: style.color, opacity: 0.2, points: own.map((row) => [row.x, row.low, row.high]) },
      { label: valueName(name), ...style, kind: chart.kind, diamond: index % 2 === 1, shift: chart.kind === "dots" ? 8 * index - 4 : 0, points: own.map((row) => [row.x, row.y]) },
    ];
  });
  return xyPlot({ ...shared, series, fromZero: chart.from_zero, xTitle: chart.x && say(chart.x) });
}

function drawMethod(section) {
  const charts = section.charts.map((chart) => ({ ...chart, rows: rowsOf(chart.rows) }));
  const choices = distinct(charts.flatMap((chart) => chart.rows.map((row) => row.pick))).filter(Boolean).sort();
  const holder = pair();
  const draw = (pick) => fill(holder, charts.map((chart) => {
    const isPicked = "pick" in chart.rows[0], rows = chart.rows.filter((row) => !isPicked || row.pick === pick);
    return rows.some((row) => row.y !== null) && figure({
      id: `chart-${chart.id}`, title: isPicked ? `${chart.title} · ${valueName(pick)}` : chart.title, unit: chart.unit, plot: methodPlot(chart, rows),
      remark: rows.some((row) => row.is_masked) && say("page_masked_remark"), sql: isPicked ? narrowed(chart.sql, { pick }) : chart.sql,
    });
  }));
  const opening = choices.includes("nationality") ? "nationality" : choices.at(-1);
  const select = html("select", { id: `pick-${section.id}`, change: () => draw(select.value) },
    choices.map((value) => html("option", { value, selected: value === opening }, valueName(value))));
  const picker = choices.length > 1 && html("div", { class: "pickers" }, html("label", {}, say(section.picker), " ", select));
  fill(document.querySelector(`#${section.id} .body`), picker, holder);
  draw(opening);
}
