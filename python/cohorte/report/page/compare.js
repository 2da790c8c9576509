// The sections that set a zone beside its other scenarios, and beside the other zones.

const MOST_RANKED = 17;
const sorting = { column: 3, sign: -1 };

function scenariosSection(view) {
  const { year } = view.end, hasHousing = view.housing.length > 0;
  const scenarios = report.projection.scenarios.map(({ scenario }) => {
    const [rows, housing] = [view.tables.totals, view.tables.housing ?? []].map((all) => all.filter((row) => row.scenario === scenario && row.year <= year));
    return { scenario, rows, end: rows.find((row) => row.year === year), housing: housing.find((row) => row.year === year) };
  }).filter(({ end }) => end);
  if (scenarios.length < 2) return null;
  const isChosen = ({ scenario }) => scenario === view.scenario.scenario, others = scenarios.filter((one) => !isChosen(one));
  const bases = distinct(scenarios.map(({ rows }) => rows[0].year));
  const line = ({ scenario, rows }, style) => ({ label: scenario, ...style, points: pointsOf(rows, "persons") });
  const series = [
    // Past a few lines, styles cannot be told apart: the table names them.
    ...others.map((one, index) => line(one, others.length < STYLES.length ? styleOf(index + 1) : { color: GREY, weight: 1, unlisted: true })),
    line(scenarios.find(isChosen), { color: BLUE, weight: 2.5 }),
    { label: say("page_observed"), color: INK, marked: true, points: pointsOf(view.observed.filter((row) => row.year >= Math.min(...bases) && row.year <= year), "persons") },
  ];
  const head = [say("page_scenario"), say("page_people"), say("page_gap"), ageLabel("65+"), ...(hasHousing ? [say("page_households")] : [])];
  const rows = scenarios.map((one) => [
    html("a", { href: view.link({ scenario: one.scenario }) }, one.scenario), FORMAT.whole(one.end.persons),
    isChosen(one) ? "" : FORMAT.change(one.end.persons - view.end.persons), FORMAT.share(one.end.aged_65_plus / one.end.persons),
    ...(hasHousing ? [FORMAT.whole(one.housing?.households)] : []),
  ]);
  const meanings = scenarios.map(({ scenario }) => scenarioNamed(scenario))
    .map((row) => html("li", {}, [scenarioWords(row)[1], constantAbroad(row)].filter(Boolean).join(" ")));
  const sizes = scenarios.map(({ end }) => end.persons), [low, high] = [Math.min(...sizes), Math.max(...sizes)].map(view.round);
  return [html("h2", {}, say(low.value === high.value ? "page_scenarios_agree" : "page_scenarios_range", { low, high, year })), pair(
    figure({ id: "chart-scenarios", title: say("page_scenarios_title"), plot: xyPlot({ series, height: 160 }), sql: view.sql("totals", false) }),
    figure({
      id: "table-scenarios", title: say("page_scenarios_table", { year }), unit: say("page_scenarios_unit"),
      body: [table(head, rows, scenarios.findIndex(isChosen)), html("ul", { class: "remark meanings" }, meanings)],
      remark: bases.length > 1 && say("page_scenarios_bases", { years: listed(bases.sort().map(String)) }),
    }))];
}

/** Every zone in the chosen scenario, fastest first. */
function zonesCompared(view) {
  const inYear = (year) => report.projection.overview.filter((row) => row.scenario === view.scenario.scenario && row.year === year);
  const starts = new Map(inYear(view.start.year).map((row) => [row.zone, row.persons]));
  const linked = new Set(report.projection.zones.length > 1 ? report.projection.zones : []);
  return inYear(view.end.year).map((row) => ({
    ...row, name: view.nameOf(row.zone), start: starts.get(row.zone), growth: growthOf(starts.get(row.zone), row.persons),
    href: linked.has(row.zone) ? view.link({ zone: row.zone }) : null,
  })).sort((a, b) => (b.growth ?? -Infinity) - (a.growth ?? -Infinity) || 0);
}

/** The first and the last zones, and those next to the chosen one. */
function rankedPlot(zones, chosen) {
  const place = zones.findIndex((row) => row.zone === chosen), ends = place < 0 ? 7 : 4;
  const isKept = (index) => zones.length <= MOST_RANKED || index < ends || index >= zones.length - ends || (place >= 0 && Math.abs(index - place) <= 2);
  const rows = zones.map((row, index) => isKept(index) && {
    label: `${index + 1}. ${row.name}`, values: [row.growth], href: row.href, isChosen: index === place,
    color: index === place ? INK : row.growth < 0 ? ORANGE : SKY,
  }).filter(Boolean);
  return barPlot({ rows, format: FORMAT.growth, line: 17, rowName: say("page_zone"), series: [{ label: say("page_change") }] });
}

function zoneTable(view, zones) {
  const { year } = view.end, holder = html("div");
  const columns = [
    [say("page_zone"), "name"], [String(view.start.year), "start", FORMAT.whole], [String(year), "persons", FORMAT.whole],
    [say("page_change"), "growth", FORMAT.growth], [say("page_mean_age", { year }), "mean_age", FORMAT.tenths],
    [say("page_old_share", { year }), "share_65_plus", FORMAT.share],
  ];
  const draw = () => {
    const key = columns[sorting.column][1], { compare } = new Intl.Collator(LANGUAGE);
    const rows = [...zones].sort((a, b) => sorting.sign * (key === "name" ? compare(a.name, b.name) : a[key] - b[key]));
    const head = columns.map(([title], column) => html("th",
      { scope: "col", "aria-sort": column === sorting.column && (sorting.sign > 0 ? "ascending" : "descending") },
      html("button", { type: "button", click: () => sortBy(column) }, title)));
    fill(holder, table(head, rows.map((row) => [
      html("a", { href: row.href, tabindex: -1 }, view.labelOf(row.zone)), ...columns.slice(1).map(([, name, format]) => format(row[name])),
    ]), rows.findIndex((row) => row.zone === view.zone)));
  };
  const sortBy = (column) => {
    Object.assign(sorting, { column, sign: column === sorting.column ? -sorting.sign : column ? -1 : 1 });
    draw();
    holder.querySelectorAll("button")[column].focus();
  };
  draw();
  return figure({ id: "zone-table", title: say("page_zone_table"), body: holder });
}

function zonesSection(view) {
  const compared = zonesCompared(view), zones = compared.filter((row) => row.zone !== "all"), { map } = report.projection;
  if (zones.length < 2) return null;
  const place = zones.findIndex((row) => row.zone === view.zone), years = { base: view.start.year, year: view.end.year };
  const facts = { zones: zones.length, all: FORMAT.growth(compared.find((row) => row.zone === "all").growth) };
  const heading = place < 0
    ? say("page_zones_growing", { ...facts, count: stated(zones.filter((row) => row.growth > 0).length) })
    : say("page_zones_rank", { ...facts, rank: place + 1, growth: FORMAT.growth(zones[place].growth) });
  const drawn = new Set(map?.paths.map(([zone]) => zone)), lacking = zones.filter((row) => !drawn.has(row.zone));
  const remarks = [
    lacking.length > 0 && (lacking.length > 6
      ? say("page_many_without_outline", { count: lacking.length })
      : say("page_without_outline", { zones: listed(lacking.map((row) => row.name)) })),
    map?.insets.length > 0 && say("page_insets"),
  ];
  const mapped = lacking.length < zones.length && (place < 0 || drawn.has(view.zone)) && figure({
    id: "chart-map", title: say("page_map_title", years), unit: zones[0].href && say("page_map_unit"), remark: remarks.filter(Boolean).join(" "),
    plot: mapPlot(map, new Map(zones.map((row) => [row.zone, row])), view.zone),
  });
  const ranked = figure({
    id: "chart-ranks", title: say("page_ranks_title", years), plot: rankedPlot(zones, view.zone),
    unit: zones.length > MOST_RANKED && say(place < 0 ? "page_ranks_ends" : "page_ranks_around"),
    remark: zones.length < report.projection.names.length && say("page_nearest_only", { zones: zones.length }),
  });
  const listing = zones[0].href && zoneTable(view, zones);
  return [html("h2", {}, heading), pair(mapped, ranked), listing && html("div", { class: "listing" }, listing)];
}
