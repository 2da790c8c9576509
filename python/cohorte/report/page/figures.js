// The sections on one zone: population, ages, moves and housing.

const SHOWN_PAST = 25; // years before the base year

const pointsOf = (rows, ...columns) => rows.map((row) => [row.year, ...columns.map((column) => row[column])]);
const band = (rows, level, opacity) =>
  ({ label: say("page_band", { level }), kind: "band", color: BLUE, opacity, points: pointsOf(rows, `lower_${level}`, `upper_${level}`) });

/** The observed past and the projection as one line. A dotted stretch joins the last count to an estimated base year. */
function pastAndFuture(observed, projected) {
  const [start, end] = [projected[0], projected.at(-1)];
  const past = observed.filter((row) => row.year >= start.year - SHOWN_PAST && row.year <= end.year);
  const last = past.findLast((row) => row.year <= start.year), isSplit = past.some((row) => row.is_split);
  return [
    last && last.year < start.year && { color: INK, dash: "1 3", points: pointsOf([last, start], "persons") },
    { label: say(isSplit ? "page_observed_split" : "page_observed"), color: INK, dash: isSplit ? "3 2" : null, marked: past.length < 9, points: pointsOf(past, "persons") },
    { label: say("page_projected"), color: BLUE, weight: 2.5, points: pointsOf(projected, "persons") },
  ];
}

function populationSection(view) {
  const { totals, observed, components, start, end } = view, years = { base: start.year, year: end.year };
  const parts = [
    ["page_natural_change", components.natural_change], view.zone !== "all" && ["page_with_zones", components.with_zones],
    ["page_with_abroad", components.with_abroad], ["page_child_residual", components.child_residual], ["page_adjustment", components.adjustment],
  ].filter(Boolean).map(([code, value]) => ({ label: say(code), values: [value], color: value < 0 ? ORANGE : BLUE }));
  const total = { label: say("page_total_change"), values: [end.persons - start.persons], color: INK, isChosen: true };
  return [html("h2", {}, driversHeading(view)), pair(
    figure({
      id: "chart-population", title: say("page_population_title"), unit: say("page_population_unit", { day: report.day }), sql: view.sql("totals"),
      plot: xyPlot({ series: [band(totals, 95, 0.12), band(totals, 80, 0.25), ...pastAndFuture(observed, totals)] }),
    }),
    figure({
      id: "chart-components", title: say("page_components_title", years), unit: say("page_components_unit"), sql: view.sql("components"),
      plot: barPlot({ rows: [...parts, total], format: FORMAT.change, line: 30, series: [{ label: say("page_people") }] }),
      remark: say("page_corrections_remark"),
    }))];
}

function ageGroups(view) {
  const order = (a, b) => agesOf(a)[0] - agesOf(b)[0] || agesOf(a)[1] - agesOf(b)[1];
  return distinct(view.groups.map((row) => row.age_group)).sort(order).map((group) => {
    const [rows, observed] = [view.groups, view.observedGroups].map((all) => all.filter((row) => row.age_group === group));
    return { name: ageLabel(group), rows, observed, start: rows[0], end: rows.at(-1) };
  });
}

function ageTable(view, groups) {
  const hasInterval = view.end.lower_80 !== null;
  const rows = [...groups, { name: say("page_all_ages"), start: view.start, end: view.end }].map(({ name, start, end }) => [
    name, FORMAT.whole(start.persons), FORMAT.whole(end.persons), FORMAT.growth(growthOf(start.persons, end.persons)),
    ...(hasInterval ? [growthInterval(start, end)] : []),
  ]);
  const head = [say("page_age"), String(view.start.year), String(view.end.year), say("page_change"), ...(hasInterval ? [say("page_band", { level: 80 })] : [])];
  return figure({ id: "table-ages", title: say("page_age_table_title"), unit: say("page_age_table_unit"), body: table(head, rows, groups.length) });
}

function growthInterval(start, end) {
  const [low, high] = [end.lower_80, end.upper_80].map((bound) =>
    formatted(growthOf(start.persons, bound ?? NaN), { style: "percent", signDisplay: "exceptZero", ...places(0) }));
  return say("page_from_to", { low, high });
}

function agePanels(view, groups) {
  const plots = groups.map(({ rows, observed }) =>
    xyPlot({ series: [band(rows, 80, 0.25), ...pastAndFuture(observed, rows)], width: 175, height: 105 }));
  const node = html("div", { class: "panels", role: "group" }, groups.map(({ name, start, end }, index) => {
    plots[index].node.setAttribute("aria-label", name);
    return html("div", {}, html("h4", {}, name, " ", html("span", {}, FORMAT.growth(growthOf(start.persons, end.persons)))), plots[index].node);
  }));
  const tables = () => [
    [say("page_age"), say("page_year"), say("page_observed"), say("page_projected"), say("page_band", { level: 80 })],
    groups.flatMap(({ name, rows, observed }) => [
      ...observed.map((row) => [name, String(row.year), FORMAT.whole(row.persons), "", ""]),
      ...rows.map((row) => [name, String(row.year), "", FORMAT.whole(row.persons), row.lower_80 === null ? "" : [row.lower_80, row.upper_80].map(FORMAT.whole).join(" – ")]),
    ]),
  ];
  const kinds = [[false, "page_observed", null], [true, "page_observed_split", "3 2"]]
    .filter(([isSplit]) => groups.some(({ observed }) => observed.length && observed.some((row) => row.is_split) === isSplit))
    .map(([, code, dash]) => ({ label: say(code), color: INK, dash }));
  const shared = legend([...kinds, { label: say("page_projected"), color: BLUE }, ...(view.end.lower_80 === null ? [] : [band([], 80, 0.25)])]);
  return figure({
    id: "chart-groups", wide: true, title: say("page_panels_title"), unit: say("page_panels_unit", { base: view.start.year, year: view.end.year }),
    plot: { node, legend: shared, table: tables }, sql: view.sql("groups"),
  });
}

function agesSection(view) {
  const groups = ageGroups(view), years = { base: view.start.year, year: view.end.year };
  const pyramid = figure({
    id: "chart-pyramid", title: say("page_pyramid_title", years), unit: say("page_pyramid_unit"), sql: view.sql("pyramid"),
    plot: pyramidPlot(view.pyramid[0], view.pyramid.at(-1)),
  });
  return [html("h2", {}, agesHeading(view)), pair(pyramid, ageTable(view, groups)), groups.length > 0 && pair(agePanels(view, groups))];
}

function movesHeading(rows) {
  const net = (row) => row.arrivals - row.departures;
  const [gain, loss] = [1, -1].map((sign) => largest(rows, (row) => sign * net(row)));
  const facts = { gain: ageLabel(gain.age_group), loss: ageLabel(loss.age_group) };
  if (net(gain) > 0) return say(net(loss) < 0 ? "page_moves_gain_and_loss" : "page_moves_gain", facts);
  return say(net(loss) < 0 ? "page_moves_loss" : "page_nav_moves", facts);
}

function movesSection(view) {
  const { movesByAge: ages, partners, scenario, zone } = view;
  if (!ages.some((row) => row.arrivals || row.departures) && !partners.length) return null;
  const years = { first: scenario.base_year, last: Math.min(scenario.base_year + 10, scenario.horizon) };
  const names = new Map(ages.map((row) => [middleOf(row.age_group), ageLabel(row.age_group)]));
  const points = (value) => ages.map((row) => [middleOf(row.age_group), value(row)]);
  const sides = [{ label: say("page_arrivals"), color: BLUE }, { label: say("page_departures"), color: ORANGE, dash: "7 3", hollow: true }];
  const isGross = report.projection.has_moves; // without moves between zones, only their balance is known
  const series = isGross
    ? [{ ...sides[0], points: points((row) => row.arrivals) }, { ...sides[1], points: points((row) => row.departures) }]
    : [{ label: say("page_net_moves"), kind: "bars", color: BLUE, points: points((row) => row.arrivals - row.departures) }];
  const unit = isGross ? (zone === "all" ? "page_moves_unit_all" : "page_moves_unit") : "page_moves_unit_net";
  const rows = [...partners].sort((a, b) => b.arrivals + b.departures - a.arrivals - a.departures)
    .map((row) => ({ label: row.partner === null ? say("page_abroad") : view.nameOf(row.partner), values: [row.arrivals, row.departures] }));
  return [
    html("h2", {}, ages.length ? movesHeading(ages) : say("page_nav_moves")),
    pair(
      ages.length > 0 && figure({
        id: "chart-moves", title: say(isGross ? "page_moves_title" : "page_net_moves"), unit: say(unit, years), sql: view.sql("moves_by_age"),
        plot: xyPlot({ series, fromZero: true, xTitle: say("page_age"), xText: (age) => names.get(age), height: 215 }),
      }),
      rows.length > 0 && figure({
        id: "chart-partners", title: say("page_partners_title"), unit: say("page_partners_unit", years), sql: view.sql("partners"),
        plot: barPlot({ rows, series: sides, rowName: say("page_zone"), line: 12 }),
      })),
    view.hasGuessedMoves && html("p", { class: "remark" }, say("page_moves_guessed")),
  ];
}

function housingSection(view) {
  const rows = view.housing;
  if (!rows.length) return null;
  const [first, last] = [rows[0], rows.at(-1)], sql = view.sql("housing");
  const facts = { from: stated(first.household_size, FORMAT.hundredths), to: stated(last.household_size, FORMAT.hundredths) };
  const heading = byTrend(trend(first.household_size, last.household_size), "page_size_falls", "page_size_holds", "page_size_rises");
  const needed = { label: say("page_dwellings"), kind: "bars", color: BLUE, points: pointsOf(rows.slice(0, -1), "dwellings_needed") };
  return [html("h2", {}, say(heading, facts)), pair(
    figure({
      id: "chart-households", title: say("page_households"), unit: say("page_households_unit", { day: report.day }), sql,
      plot: xyPlot({ series: [{ label: say("page_households"), color: BLUE, weight: 2.5, points: pointsOf(rows, "households") }], height: 150 }),
    }),
    figure({ id: "chart-dwellings", title: say("page_dwellings"), unit: say("page_dwellings_unit"), sql, plot: xyPlot({ series: [needed], height: 150 }) }))];
}
