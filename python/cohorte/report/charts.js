// For each chart of charts.yml: from its rows, already filtered by the pickers, to Plotly's traces and layout.
"use strict";

// Okabe and Ito's palette. Lines also differ by dash, so that colour is never the only cue.
const [BLUE, ORANGE, GREEN, PINK, RED, SKY, INK, GREY] =
  ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#1c2733", "#98a2ad"];
const STYLES = [[BLUE, "solid"], [ORANGE, "dash"], [GREEN, "dot"], [PINK, "dashdot"]];
const METHODS = {
  death_corrected: ["Corrected for deaths", INK, "solid"],
  by_age: ["By age", ORANGE, "dash"],
  by_generation: ["By generation", BLUE, "dot"],
  single_survey: ["Single survey", SKY, "dashdot"],
};
const RATES = { permit: ["α, permits", BLUE, "circle"], census: ["θ, census", ORANGE, "diamond"] };

// Plotly reads a few HTML tags in its labels, so users' text is escaped.
const plain = (text) => String(text).replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
const short = (text) => plain(text.length > 22 ? `${text.slice(0, 21)}…` : text);
const pluck = (rows, column) => rows.map((row) => row[column]);
const where = (rows, column, value) => rows.filter((row) => row[column] === value);
const distinct = (rows, column) => [...new Set(pluck(rows, column))];
const axis = (text, more) => ({ title: { text }, ...more });
const SHARE = { tickformat: ".0%", hoverformat: ".1%" };
const PEOPLE = { tickformat: "~s", hoverformat: ",.0f" };
const YEARS = { tickformat: "d", showgrid: false };

const line = (rows, x, y, name, color, dash = "solid", more = {}) =>
  ({ x: pluck(rows, x), y: pluck(rows, y), name, mode: "lines", line: { color, dash, width: 2 }, ...more });

function band(rows, x, low, high, color, opacity) {
  const known = rows.filter((row) => row[low] !== null && row[high] !== null);
  return {
    x: [...pluck(known, x), ...pluck(known, x).reverse()],
    y: [...pluck(known, low), ...pluck(known, high).reverse()],
    mode: "none", fill: "toself", fillcolor: color, opacity, hoverinfo: "skip", showlegend: false,
  };
}

function byMethod(rows, x, y) {
  return Object.entries(METHODS).map(([method, style]) => line(where(rows, "method", method), x, y, ...style));
}

function byLevel(rows) {
  const traces = distinct(rows, "level").map((level, index) =>
    line(where(rows, "level", level), "year", "rate", level[0].toUpperCase() + level.slice(1), ...STYLES[index], { mode: "lines+markers" }));
  return [traces, { xaxis: YEARS, yaxis: axis("For 1,000 people", { rangemode: "tozero" }) }];
}

function byTerritory(rows, column, name, style) {
  return distinct(rows, "territory").map((territory, index) => line(
    where(rows, "territory", territory), "year", column, name, ...style,
    { showlegend: index === 0 && Boolean(name), hovertemplate: `%{y:.2f}<extra>${plain(territory)}</extra>` }));
}

const CHARTS = {
  population(rows, picked) {
    const own = where(rows, "series", picked.scenario);
    const others = distinct(rows, "series").filter((name) => name !== picked.scenario);
    const traces = [
      band(rows, "year", "lower_95", "upper_95", BLUE, 0.12),
      band(rows, "year", "lower_80", "upper_80", BLUE, 0.2),
      ...others.map((name) => line(where(rows, "series", name), "year", "persons", short(name), GREY, "dot",
        { showlegend: others.length < 4 })),
      line(own, "year", "persons", short(picked.scenario), BLUE),
    ];
    return [traces, { xaxis: YEARS, yaxis: axis("People", PEOPLE) }];
  },

  pyramid(rows) {
    const [first, last] = distinct(rows, "year");
    const side = (year, sex) => {
      const cells = where(where(rows, "year", year), "sex", sex);
      return {
        y: pluck(cells, "age"), x: cells.map((row) => row.persons * (sex === "male" ? -1 : 1)),
        customdata: pluck(cells, "persons"), name: String(year), showlegend: sex === "male", legendgroup: year,
        hovertemplate: `Age %{y}: %{customdata:,.0f}<extra>${year}, ${sex}</extra>`,
        ...(year === last
          ? { type: "bar", orientation: "h", marker: { color: SKY }, opacity: sex === "male" ? 0.9 : 0.65 }
          : { mode: "lines", line: { color: INK, width: 1.5, shape: "vhv" } }),
      };
    };
    const widest = Math.max(...pluck(rows, "persons"), 1);
    const step = Number((widest / 2.3).toPrecision(1));
    const tickvals = [-2, -1, 0, 1, 2].map((index) => index * step);
    const ticktext = tickvals.map((value) => Math.abs(value).toLocaleString("en"));
    return [[side(last, "male"), side(last, "female"), side(first, "male"), side(first, "female")], {
      barmode: "overlay", bargap: 0, hovermode: "closest", yaxis: axis("Age"),
      xaxis: axis("Men  |  Women", { tickvals, ticktext, range: [-1.05 * widest, 1.05 * widest] }),
    }];
  },

  components(rows) {
    const parts = { natural_change: "Births less deaths", with_zones: "Net, other zones", with_abroad: "Net, abroad", residual: "Residual" };
    const traces = Object.entries(parts).map(([column, name], index) => line(rows, "year", column, name, ...STYLES[index]));
    return [traces, { xaxis: YEARS, yaxis: axis("People a year", PEOPLE) }];
  },

  exchanges(rows, picked, names) {
    const bars = (column, name, color, shape) => ({
      type: "bar", orientation: "h", x: pluck(rows, column), y: rows.map((_, index) => index), name,
      marker: { color, pattern: { shape, fillmode: "overlay", fgcolor: "white" } }, hovertemplate: "%{x:,.0f}",
    });
    const ticktext = rows.map((row) => short(names[row.partner] ?? row.partner));
    const [into, out] = picked.zone === "all" ? ["Arrivals", "Departures"] : ["Arrivals from", "Departures to"];
    return [[bars("departures", out, ORANGE, "/"), bars("arrivals", into, BLUE, "")], {
      hovermode: "closest", xaxis: axis("People a year", PEOPLE),
      yaxis: { tickvals: rows.map((_, index) => index), ticktext, showgrid: false, zeroline: false },
    }];
  },

  backtest(rows) {
    const rivals = { projection: "Cohorte", linear_trend: "Linear trend", fixed_shares: "Fixed shares" };
    const traces = Object.entries(rivals).map(([column, name], index) => line(rows, "horizon", column, name, ...STYLES[index]));
    return [traces, { xaxis: axis("Years ahead", YEARS), yaxis: axis("Error", { ...SHARE, tickformat: ".1%", rangemode: "tozero" }) }];
  },

  methods: (rows) => [byMethod(rows, "age", "persons"), { xaxis: axis("Age"), yaxis: axis("People", PEOPLE) }],

  mortality: (rows) => [byMethod(rows, "age_reached", "gap"), { xaxis: axis("Age reached"), yaxis: axis("Gap", SHARE) }],

  expectancy: (rows) => [
    [...byTerritory(rows, "female", "Women", STYLES[0]), ...byTerritory(rows, "male", "Men", STYLES[1])],
    { xaxis: YEARS, yaxis: axis("Years") },
  ],

  fertility: (rows) => [
    byTerritory(rows, "fertility", "", STYLES[0]),
    { xaxis: YEARS, yaxis: axis("Children for each woman", { rangemode: "tozero" }) },
  ],

  flows(rows) {
    const styles = { "Estimate (robust)": [BLUE], "Permits in the year of arrival": [ORANGE, "dash"], "Counted by the next survey": [GREEN, "dashdot"] };
    const traces = distinct(rows, "series").map((name) =>
      line(where(rows, "series", name), "arrival_year", "mean", name, ...(styles[name] ?? [GREY, "dot"])));
    const interval = band(where(rows, "series", "Estimate (robust)"), "arrival_year", "lower_95", "upper_95", BLUE, 0.18);
    return [[interval, ...traces], { xaxis: YEARS, yaxis: axis("People", { ...PEOPLE, rangemode: "tozero" }) }];
  },

  first_rates(rows) {
    const traces = Object.entries(RATES).map(([rate, [name, color, symbol]]) => {
      const own = where(rows, "rate", rate);
      const error_x = {
        array: own.map((row) => row.upper_95 - row.mean), arrayminus: own.map((row) => row.mean - row.lower_95),
        thickness: 1, width: 0,
      };
      return { x: pluck(own, "mean"), y: own.map((row) => short(row.stratum)), name, mode: "markers", marker: { color, symbol, size: 9 }, error_x };
    });
    return [traces, {
      hovermode: "closest", xaxis: axis("Share of the cohort", { ...SHARE, range: [0, 1] }),
      yaxis: { type: "category", autorange: "reversed", dtick: 1 },
    }];
  },

  rates(rows) {
    const traces = Object.entries(RATES).flatMap(([rate, [name, color, symbol]]) => [
      band(where(rows, "rate", rate), "duration", "lower_95", "upper_95", color, 0.18),
      line(where(rows, "rate", rate), "duration", "mean", name, color, "solid", { mode: "lines+markers", marker: { symbol } }),
    ]);
    return [traces, { xaxis: axis("Years since arrival", { dtick: 1 }), yaxis: axis("Share of the cohort", SHARE) }];
  },

  fit(rows) {
    const traces = [["published", ORANGE, "x", -0.15], ["robust", BLUE, "circle", 0.15]].map(([model, color, symbol, shift]) => {
      const own = where(rows, "model", model);
      return {
        x: own.map((row) => row.duration + shift), y: pluck(own, "residual"), text: pluck(own, "source"),
        name: `Model ${model}`, mode: "markers", marker: { color, symbol, size: 6, opacity: 0.65 },
        hovertemplate: "%{text}: %{y:.1f}",
      };
    });
    const shapes = [{ type: "rect", xref: "paper", x0: 0, x1: 1, y0: -2, y1: 2, fillcolor: GREY, opacity: 0.2, line: { width: 0 }, layer: "below" }];
    return [traces, { shapes, hovermode: "closest", xaxis: axis("Years since arrival", { dtick: 1 }), yaxis: axis("Standard deviations") }];
  },

  bounds(rows) {
    const traces = [["immigrant", "Immigrants"], ["native", "Natives"]].flatMap(([group, name], index) => {
      const own = where(rows, "origin_group", group);
      return [band(own, "age_reached", "low", "high", STYLES[index][0], 0.2), line(own, "age_reached", "low", name, ...STYLES[index])];
    });
    return [traces, { xaxis: axis("Age reached"), yaxis: axis("Share who leave", { ...SHARE, rangemode: "tozero" }) }];
  },

  seniority: (rows) => [
    [{ type: "bar", x: pluck(rows, "arrival_period"), y: pluck(rows, "emigrated"), marker: { color: BLUE }, name: "", showlegend: false }],
    { xaxis: axis("Period of arrival, latest first", { type: "category" }), yaxis: axis("Share who emigrate", SHARE) },
  ],

  annual: byLevel,
  published: byLevel,
};
