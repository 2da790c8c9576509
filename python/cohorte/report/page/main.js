// Runs the page. The address holds the zone, the scenario and the year; any change of it draws the projection again.

const SECTIONS = [
  ["population", "page_nav_population", populationSection], ["ages", "page_nav_ages", agesSection], ["moves", "page_nav_moves", movesSection],
  ["housing", "page_nav_housing", housingSection], ["scenarios", "page_nav_scenarios", scenariosSection], ["zones", "page_nav_zones", zonesSection],
  ["trust", "page_nav_trust", trustSection],
];
const byId = (id) => document.getElementById(id);
const addressOf = (choice) => `#${new URLSearchParams(choice)}`;
let names, shown;

const nameOf = (zone) => (zone === "all" ? say("page_all_zones") : (names.get(zone) ?? zone));
const labelOf = (zone) => (zone === "all" || nameOf(zone) === zone ? nameOf(zone) : `${nameOf(zone)} (${zone})`);
const scenarioNamed = (name) => report.projection.scenarios.find((row) => row.scenario === name);
const yearsOf = ({ base_year: base, horizon }) => report.projection.years.filter((year) => year > base && year <= horizon);

function narrowed(sql, values) {
  const conditions = Object.entries(values).map(([name, value]) => `${name} = '${value.replaceAll("'", "''")}'`);
  return `select * from (\n${sql}) where ${conditions.join(" and ")} order by all`;
}

/** What the address asks for, with the nearest to be had in place of what this file does not hold. */
function readAddress() {
  const { opening, zones } = report.projection, asked = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const zone = zones.includes(asked.zone) ? asked.zone : opening.zone;
  const scenario = scenarioNamed(asked.scenario) ? asked.scenario : opening.scenario;
  const year = largest(yearsOf(scenarioNamed(scenario)), (offered) => -Math.abs(offered - (Number(asked.year) || opening.year)));
  const choice = { zone, scenario, year };
  const refused = Object.keys(choice).filter((name) => name in asked && asked[name] !== String(choice[name]));
  return [choice, refused.map((name) => say("page_not_held", { asked: asked[name], shown: name === "zone" ? labelOf(zone) : String(choice[name]) }))];
}

/** The rows of one zone, scenario and span of years, from which every section is made. */
async function viewOf(choice) {
  const { zone, year } = choice, scenario = scenarioNamed(choice.scenario);
  const block = await unpack(document.querySelectorAll("script.zone")[report.projection.zones.indexOf(zone)]);
  const tables = Object.fromEntries(Object.entries(block.tables).map(([name, columns]) => [name, rowsOf(columns)]));
  const inScenario = (name) => (tables[name] ?? []).filter((row) => row.scenario === choice.scenario && !(row.year > year));
  const totals = inScenario("totals"), notes = [...block.notes, ...report.warnings.filter((note) => note.subject !== "inputs")];
  return {
    zone, scenario, tables, totals, nameOf, labelOf,
    name: nameOf(zone), start: totals[0], end: totals.at(-1), round: rounder(totals[0].persons),
    observed: tables.observed ?? [], observedGroups: tables.observed_groups ?? [],
    groups: inScenario("groups"), pyramid: inScenario("pyramid"), components: inScenario("components").at(-1),
    movesByAge: inScenario("moves_by_age"), partners: inScenario("partners"), housing: inScenario("housing"),
    backtest: (tables.backtest ?? []).filter((row) => row.error !== null), backtestTotals: tables.backtest_totals ?? [],
    withIntervals: report.projection.scenarios.map((row) => row.scenario).filter((name) => tables.totals.some((row) => row.scenario === name && row.lower_80 !== null)),
    warnings: notes.filter((note) => note.severity !== "note" && [null, choice.scenario].includes(note.scenario)),
    hasGuessedMoves: zone !== "all" && block.notes.some((note) => note.code === "moves_shared_out"),
    link: (change) => addressOf({ ...choice, ...change }),
    sql: (name, oneScenario = true) => report.projection.sql[name] && narrowed(report.projection.sql[name], oneScenario ? { zone, scenario: choice.scenario } : { zone }),
  };
}

function drawContents() {
  const own = report.projection ? SECTIONS.filter(([id]) => !byId(id).hidden).map(([id, code]) => [id, say(code)]) : [];
  const methods = report.methods.filter(({ id }) => id !== "diagnostics").map(({ id, title }) => [id, title]);
  fill(document.querySelector("nav"), [...own, ...methods, ["annex", say("page_nav_annex")]].map(([id, text]) => html("a", { href: `#${id}` }, text)));
}

async function drawProjection() {
  const [choice, refusals] = readAddress(), asked = location.hash;
  const view = await viewOf(choice);
  if (location.hash !== asked) return; // a later choice is on its way
  const focused = document.activeElement.closest("figure")?.id;
  fill(byId("notice"), refusals.join(" ")).hidden = !refusals.length;
  fill(byId("pick-year"), yearsOf(view.scenario).map((year) => html("option", {}, year)));
  for (const [name, value] of Object.entries(choice)) byId(`pick-${name}`).value = value;
  fill(byId("headline"), headline(view));
  document.title = (report.is_synthetic ? `${say("page_synthetic")} · ` : "") + headline(view);
  fill(byId("standfirst"), standfirst(view));
  fill(byId("findings"), findings(view).map((words) => html("li", {}, words)));
  for (const [id, , section] of SECTIONS) {
    const content = section(view);
    fill(byId(id), content).hidden = !content;
  }
  drawContents();
  if (focused) byId(focused)?.querySelector(`a[href="${view.link()}"]`)?.focus({ preventScroll: true });
  if (refusals.length) scrollTo(0, 0);
  shown = choice;
  history.replaceState(null, "", addressOf(choice));
  document.body.dataset.shown = addressOf(choice);
}

/** An address that names a section only scrolls to it, and keeps the choice. */
async function followAddress() {
  const section = location.hash.includes("=") ? null : byId(location.hash.slice(1));
  if (section && shown) history.replaceState(null, "", addressOf(shown));
  else await drawProjection();
  section?.scrollIntoView();
  section?.focus({ preventScroll: true });
}

function choose() {
  const choice = Object.fromEntries(new FormData(document.querySelector("form")));
  const year = largest(yearsOf(scenarioNamed(choice.scenario)), (offered) => -Math.abs(offered - choice.year));
  location.hash = addressOf({ ...choice, year });
}

async function start() {
  report = await unpack(byId("data"));
  if (report.projection) {
    const { zones, scenarios, overview } = report.projection;
    names = new Map(report.projection.names);
    report.projection.overview = rowsOf(overview);
    const { compare } = new Intl.Collator(LANGUAGE), order = (a, b) => (b === "all") - (a === "all") || compare(nameOf(a), nameOf(b));
    fill(byId("pick-zone"), [...zones].sort(order).map((zone) => html("option", { value: zone }, labelOf(zone))));
    fill(byId("pick-scenario"), scenarios.map(({ scenario }) => html("option", { value: scenario }, scenario)));
    document.querySelector("form").addEventListener("change", choose);
    byId("print").addEventListener("click", () => print());
    addEventListener("hashchange", followAddress);
  }
  report.methods.forEach(drawMethod);
  if (report.projection) await followAddress();
  else drawContents();
  document.body.dataset.ready = "true";
}

start();
