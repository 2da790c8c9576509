// The findings, in sentences made from the figures. Each takes the view that main.js prepares.

const STEADY = 0.005; // a smaller relative change is worded as none
const PAST_YEARS = 15;

/** 1 for a rise, -1 for a fall, and 0 for next to no change. */
const trend = (from, to) => (Math.abs(to - from) <= STEADY * Math.abs(from) ? 0 : Math.sign(to - from));
const byTrend = (direction, fall, steady, rise) => [fall, steady, rise][direction + 1];
const yearlyGrowth = (from, to) => (to.persons / from.persons) ** (1 / (to.year - from.year)) - 1;
const pace = (rate) => stated(rate, (value) => formatted(value, { style: "percent", signDisplay: "exceptZero", ...places(2) }));

function headline({ name, start, end, round }) {
  const change = end.persons - start.persons, direction = trend(start.persons, end.persons);
  const facts = { zone: name, year: end.year, base: start.year, count: round(change) };
  return say(byTrend(direction, "page_headline_loses", "page_headline_steady", "page_headline_gains"), facts);
}

/** What a scenario assumes: as the page's opening says it, and in short. */
function scenarioWords({ scenario, follows, base_year: base }) {
  const own = new Map([["latest", ["page_scenario_latest", "page_short_latest"]], ["constant", ["page_scenario_constant", "page_short_constant"]]]);
  const codes = follows ? ["page_scenario_varies", "page_short_varies"] : (own.get(scenario) ?? ["page_scenario_national", "page_short_national"]);
  return codes.map((code) => say(code, { scenario, base, follows: follows ?? "" }));
}

/** The net migration of `constant` is a setting, zero by default, so "nothing changes" does not tell it. */
function constantAbroad({ scenario, net_abroad: net }) {
  return scenario === "constant" && say(net ? "page_abroad_held" : "page_abroad_zero", { net: FORMAT.change(net) });
}

function standfirst({ scenario, start, observed }) {
  const isCounted = report.is_older || observed.some((row) => row.year === start.year);
  return [scenarioWords(scenario)[0], constantAbroad(scenario), !isCounted && say("page_base_estimated", { base: start.year })].filter(Boolean).join(" ");
}

/** A peak or a trough between the two years, which they alone would hide. */
function turn({ totals, start, end, round }) {
  const [peak, trough] = [1, -1].map((sign) => largest(totals, (row) => sign * row.persons));
  const stands = (row, sign) => [start, end].every((other) => trend(other.persons, row.persons) === sign);
  if (stands(peak, 1)) return sentence("page_peak", { count: round(peak.persons), year: peak.year });
  return stands(trough, -1) && sentence("page_trough", { count: round(trough.persons), year: trough.year });
}

function sizeFinding(view) {
  const { start, end, round, observed } = view;
  const facts = { from: round(start.persons), to: round(end.persons), base: start.year, year: end.year };
  const size = sentence("page_size", facts);
  if (!(start.persons > 0)) return size;
  const before = observed.filter((row) => row.year <= start.year && row.year >= start.year - PAST_YEARS && row.persons > 0);
  const ahead = { growth: stated(growthOf(start.persons, end.persons), FORMAT.growth), pace: pace(yearlyGrowth(start, end)) };
  const past = before.length > 1 && { past: pace(yearlyGrowth(before[0], before.at(-1))), first: before[0].year, last: before.at(-1).year };
  return paragraph(size, past ? sentence("page_pace_and_past", { ...ahead, ...past }) : sentence("page_pace", ahead), turn(view));
}

function agesFinding({ start, end, round }) {
  const moved = (column) => sentence(
    byTrend(round(end[column] - start[column]).value ? trend(start[column], end[column]) : 0, "page_falls", "page_holds", "page_rises"),
    { count: round(end[column] - start[column]) });
  return sentence("page_ages", { young: moved("aged_0_19"), adults: moved("aged_20_64"), old: moved("aged_65_plus") });
}

function agesHeading({ start, end }) {
  const [from, to] = [start, end].map((row) => row.aged_65_plus / row.persons);
  if (!Number.isFinite(from + to)) return say("page_nav_ages");
  const facts = { from: FORMAT.share(from), to: FORMAT.share(to), year: end.year };
  return say(byTrend(Math.abs(to - from) < STEADY ? 0 : Math.sign(to - from), "page_old_share_falls", "page_old_share_holds", "page_old_share_rises"), facts);
}

/** Natural change, net moves and corrections, each with its sign once rounded. */
function drivers({ components, round }) {
  const part = (value) => ({ count: round(value), sign: round(value).value ? Math.sign(value) : 0, value });
  return [components.natural_change, components.with_zones + components.with_abroad, components.child_residual + components.adjustment].map(part);
}

function driversFinding(view) {
  const [natural, moves, corrections] = drivers(view);
  const matters = Math.abs(corrections.value) > 0.05 * (Math.abs(natural.value) + Math.abs(moves.value));
  return paragraph(
    sentence("page_drivers", {
      natural: sentence(byTrend(natural.sign, "page_more_deaths", "page_births_match", "page_more_births"), natural),
      moves: sentence(byTrend(moves.sign, "page_more_departures", "page_moves_match", "page_more_arrivals"), moves),
    }),
    matters && corrections.sign !== 0 && sentence(corrections.sign > 0 ? "page_corrections_add" : "page_corrections_remove", corrections));
}

function driversHeading(view) {
  const [natural, moves] = drivers(view).map((part) => part.sign);
  if (!natural || !moves) return say("page_nav_population");
  if (natural > 0) return say(moves > 0 ? "page_both_add" : "page_births_add");
  return say(moves > 0 ? "page_moves_add" : "page_both_remove");
}

function housingFinding({ housing }) {
  if (!housing.length) return !report.is_older && sentence("page_no_housing");
  const [first, last] = [housing[0], housing.at(-1)], round = rounder(first.households);
  const facts = { count: round(last.households - first.households), to: round(last.households), from: round(first.households) };
  const yearly = last.to_build / (last.year - first.year);
  const needed = { yearly: rounder(yearly * 10)(yearly), total: round(last.to_build) };
  return paragraph(
    sentence(byTrend(trend(first.households, last.households), "page_households_fall", "page_households_hold", "page_households_rise"), facts),
    last.to_build !== null && sentence(needed.total.value && yearly > 0 ? "page_dwellings_needed" : "page_dwellings_enough", needed));
}

function certaintyFinding({ start, end, round, withIntervals }) {
  if (end.lower_80 === null) {
    return withIntervals.length ? sentence("page_interval_elsewhere", { scenario: withIntervals[0] }) : sentence("page_no_interval");
  }
  const direction = end.lower_80 > start.persons ? 1 : -(end.upper_80 < start.persons);
  return paragraph(
    sentence("page_interval", { low: round(end.lower_80), high: round(end.upper_80), year: end.year }),
    sentence(byTrend(direction || 0, "page_decline_likely", "page_direction_open", "page_growth_likely")));
}

function findings(view) {
  const count = view.warnings.length;
  const warned = count > 0 && html("a", { href: "#trust" }, say("page_warnings_count", { count: stated(count) }));
  return [sizeFinding(view), agesFinding(view), driversFinding(view), housingFinding(view), paragraph(certaintyFinding(view), warned && [warned])]
    .filter(Boolean);
}
