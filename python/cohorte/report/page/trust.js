// How far to trust the projection: the zone's own back-test by age, and the warnings that concern it.

const SAME_ERROR = 0.05; // two errors within this share of each other are worded as equal
const TELLING_HINDSIGHT = new Map([
  ["moves", "page_hindsight_moves"], ["international_moves", "page_hindsight_moves"], ["move_totals", "page_hindsight_moves"],
  ["births", "page_hindsight_births"], ["deaths", "page_hindsight_deaths"],
]);

function rivalVerdict(rows) {
  const [own, rival] = ["error", "rival_error"].map((column) => median(rows.map((row) => Math.abs(row[column] ?? NaN))));
  const verdict = Math.abs(own - rival) <= SAME_ERROR * rival ? 0 : Math.sign(rival - own);
  return Number.isFinite(rival) && sentence(byTrend(verdict, "page_rival_better", "page_rival_equal", "page_rival_worse"), { error: stated(rival, FORMAT.share) });
}

function backtestWords({ zone, backtest: rows, backtestTotals }) {
  const { base_year: base, year, zones } = rows[0];
  const [observed, projected] = ["observed", "projected"].map((column) => sum(rows.map((row) => row[column])));
  const round = rounder(observed), worst = largest(rows, (row) => Math.abs(row.error));
  const checked = rows.filter((row) => row.share_within !== null), within = sum(checked.map((row) => row.share_within));
  const others = backtestTotals.filter((row) => row.base_year !== base && row.error !== null).map((row) => row.error);
  const later = new Map(report.projection.hindsight).get(base) ?? [];
  const known = distinct(later.filter((name) => TELLING_HINDSIGHT.has(name)).map((name) => say(TELLING_HINDSIGHT.get(name))));
  const byAge = {
    error: stated(median(rows.map((row) => Math.abs(row.error))), FORMAT.share), ages: ageLabel(worst.age_group),
    worst: stated(worst.error, zone === "all" ? FORMAT.share : FORMAT.growth), zones,
  };
  const [low, high] = [Math.min(...others), Math.max(...others)].map((error) => stated(error, FORMAT.growth));
  return [
    paragraph(
      sentence("page_backtest", { base, year, projected: round(projected), observed: round(observed), error: stated(growthOf(observed, projected), FORMAT.growth) }),
      others.length > 0 && sentence(others.length > 1 ? "page_backtest_others" : "page_backtest_other", { low, high })),
    paragraph(
      sentence(zone === "all" ? "page_backtest_all_ages" : "page_backtest_ages", byAge), rivalVerdict(rows),
      checked.length > 0 && (zone === "all"
        ? sentence("page_coverage_all", { share: stated(within / checked.length, FORMAT.share) })
        : sentence("page_coverage", { within: stated(within), groups: checked.length }))),
    paragraph(
      sentence("page_backtest_reach", { years: stated(year - base) }),
      later.length > 0 && (known.length ? sentence("page_hindsight", { base, inputs: listed(known) }) : sentence("page_hindsight_slight", { base })),
      report.is_synthetic && sentence("page_backtest_synthetic")),
  ];
}

function backtestFigure(view) {
  const rows = view.backtest, names = new Map(rows.map((row) => [middleOf(row.age_group), ageLabel(row.age_group)]));
  const points = (column) => rows.map((row) => [middleOf(row.age_group), row[column]]), isAll = view.zone === "all";
  const series = [
    { label: say("page_series_projection"), kind: "bars", color: BLUE, points: points("error") },
    { label: say("page_rival"), kind: "dots", diamond: true, color: ORANGE, points: points("rival_error") },
  ];
  return figure({
    id: "chart-backtest", title: say("page_backtest_title", { base: rows[0].base_year, year: rows[0].year }),
    unit: say(isAll ? "page_backtest_unit_all" : "page_backtest_unit"), sql: view.sql("backtest", false),
    plot: xyPlot({ series, format: isAll ? FORMAT.share : FORMAT.growth, xTitle: say("page_age"), xText: (age) => names.get(age), height: 200 }),
  });
}

function trustSection(view) {
  const aboutFiles = report.warnings.filter((warning) => warning.subject === "inputs").length;
  const tested = view.backtest.length
    ? pair(html("div", {}, backtestWords(view).map((words) => html("p", {}, words))), backtestFigure(view))
    : html("p", {}, say(report.is_older ? "page_backtest_older" : "page_no_backtest"));
  return [
    html("h2", {}, say("page_nav_trust")), tested,
    view.warnings.length > 0 && html("ul", { class: "warnings" }, view.warnings.map((warning) => html("li", {}, warning.text))),
    html("p", { class: "remark" }, paragraph(
      !view.warnings.length && sentence("page_no_warning"),
      aboutFiles > 0 && [html("a", { href: "#annex" }, say("page_file_warnings", { count: stated(aboutFiles) }))])),
  ];
}
