// Small SVG charts. Each gives its node, its legend, and its figures as a table.

// Okabe and Ito's palette. Series also differ by dash, shape or fill, so that colour is never the only cue.
const [BLUE, ORANGE, GREEN, PINK, RED, SKY, INK, GREY] =
  ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#1c2733", "#8794a1"];
const STYLES = [[BLUE], [ORANGE, "7 3"], [GREEN, "2 3"], [PINK, "8 3 2 3"], [RED, "12 4"], [SKY, "4 4"], [INK, "1 3"]]
  .map(([color, dash]) => ({ color, dash }));
const styleOf = (index) => STYLES[index % STYLES.length];
const LETTER = 6.7; // the width of a digit

/** Charts scale with their box. This width keeps their text legible on a phone, on a screen and on paper. */
const plotWidth = () => Math.min(440, Math.max(280, document.documentElement.clientWidth - 32));

function ticksBetween(low, high, count, least = 0) {
  const rough = Math.max((high - low) / count, least, 1e-9), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
  return ticks.length < 2 && count < 8 ? ticksBetween(low, high, count * 1.5, least) : ticks;
}

function tickText(value, format) {
  if (format === FORMAT.share || format === FORMAT.growth) {
    return formatted(value, { style: "percent", maximumFractionDigits: 2, signDisplay: format === FORMAT.growth ? "exceptZero" : "negative" });
  }
  return formatted(value, Math.abs(value) >= 1e6 ? { notation: "compact", maximumSignificantDigits: 6 } : {});
}

const scale = (low, high, from, to) => (value) => +(from + ((value - low) / (high - low || 1)) * (to - from)).toFixed(1);
const label = (x, y, text, anchor = "middle", more = {}) => svg("text", { x, y, "text-anchor": anchor, ...more }, text);
const tick = (x, y, text, anchor) => label(x, y, text, anchor, { class: "tick" });
const rule = (x1, y1, x2, y2, stroke = "#e3e8ec") => svg("line", { x1, y1, x2, y2, stroke });
const hover = (x, y, width, height, lines) => svg("rect", { x, y, width, height, class: "hover" }, svg("title", {}, lines.join("\n")));
const shortened = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

function canvas(width, height, isReal, ...children) {
  // A chart that is copied as a picture must still say so.
  const stamp = report.is_synthetic && !isReal && label(width, 8, say("page_synthetic"), "end", { class: "tick stamp", "font-size": 9 });
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, class: "plot", role: "img" }, children, stamp);
}

function box(x, y, width, height, { color, hollow, opacity }) {
  const paint = hollow ? { fill: color, "fill-opacity": 0.25, stroke: color, "stroke-width": 1.2 } : { fill: color, opacity };
  return svg("rect", { x, y, width, height, ...paint });
}

const stroke = (d, { color, dash, weight = 2 }) =>
  svg("path", { d, fill: "none", stroke: color, "stroke-width": weight, "stroke-dasharray": dash, "stroke-linejoin": "round" });
const dot = (x, y, { color, diamond }, radius = 2.5) => (diamond
  ? svg("path", { d: `M${x} ${y - 4}l4 4-4 4-4-4z`, fill: color, stroke: "white", "stroke-width": 0.6 })
  : svg("circle", { cx: x, cy: y, r: radius, fill: color }));

function legend(entries) {
  const swatch = (entry) => {
    if (entry.kind === "dots") return dot(11, 6, entry, 3);
    return ["bars", "band"].includes(entry.kind) ? box(2, 1, 18, 10, entry) : stroke("M0 6h22", entry);
  };
  const named = entries.filter((entry) => entry.label && !entry.unlisted);
  return named.length > 1 && html("ul", { class: "legend" }, named.map((entry) =>
    html("li", {}, svg("svg", { width: 22, height: 12, "aria-hidden": true }, swatch(entry)), entry.label)));
}

/** Stretches of points that have a value: a line stops where one is masked or missing. */
function stretches(points) {
  const found = [[]];
  for (const point of points) {
    if (point.slice(1).every(Number.isFinite)) found.at(-1).push(point);
    else found.push([]);
  }
  return found.filter((stretch) => stretch.length);
}

function drawSeries(series, x, y, slot) {
  const trace = (points, index) => points.map((point) => `${x(point[0])} ${y(point[index])}`).join("L");
  return stretches(series.points).map((points) => {
    if (series.kind === "band") {
      return svg("path", { d: `M${trace(points, 1)}L${trace([...points].reverse(), 2)}z`, fill: series.color, opacity: series.opacity });
    }
    if (series.kind === "bars") {
      return points.map(([at, value]) => box(x(at) - slot * 0.38, Math.min(y(0), y(value)), slot * 0.76, Math.abs(y(value) - y(0)), series));
    }
    const dots = (series.kind === "dots" || series.marked || points.length === 1) && points.map(([at, value]) => dot(x(at) + (series.shift ?? 0), y(value), series));
    return [series.kind !== "dots" && stroke(`M${trace(points, 1)}`, series), dots];
  });
}

/** Lines, bands, columns and dots on two axes. A point is [x, y], or [x, low, high] in a band. */
function xyPlot({ series: given, format = FORMAT.whole, fromZero, xTitle, xName, xText = String, blank = "–", width = plotWidth(), height = 230, isReal }) {
  const series = given.filter((one) => one && stretches(one.points).length);
  const xs = distinct(series.flatMap((one) => one.points.map((point) => point[0]))).sort((a, b) => a - b);
  const values = series.flatMap((one) => one.points.flatMap((point) => point.slice(1))).filter(Number.isFinite);
  const hasBars = series.some((one) => one.kind === "bars");
  if (fromZero || hasBars || !values.length) values.push(0);
  let [low, high] = [Math.min(...values), Math.max(...values)];
  const isCount = format === FORMAT.whole;
  // A line that hardly moves should look flat.
  const room = Math.max((high - low) * 0.06, (Math.abs(high) * 0.02 - (high - low)) / 2, isCount ? 1 : 1e-4);
  [low, high] = [low >= 0 ? Math.max(0, low - room) : low - room, high + room];
  const ticks = ticksBetween(low, high, height > 150 ? 6 : 3.5, isCount ? 1 : 0);
  const left = 8 + LETTER * Math.max(1, ...ticks.map((value) => tickText(value, format).length));
  const [right, top, bottom] = [width - 12, report.is_synthetic ? 12 : 6, height - (xTitle ? 34 : 18)];
  const gap = xs.length > 1 ? Math.min(...xs.slice(1).map((value, index) => value - xs[index])) : 1;
  const pad = hasBars || xs.length === 1 || series.every((one) => one.kind === "dots") ? gap / 2 : 0;
  const x = scale(xs[0] - pad, xs.at(-1) + pad, left, right), y = scale(low, high, bottom, top);
  const named = series.filter((one) => one.label);
  const cell = (one, at) => one.points.filter((point) => point[0] === at)
    .map((point) => (point[1] === null ? blank : point.slice(1).map(format).join(" – "))).join(" · ");
  const strips = xs.map((at, index) => {
    const from = index ? (x(xs[index - 1]) + x(at)) / 2 : left, to = index + 1 < xs.length ? (x(at) + x(xs[index + 1])) / 2 : right;
    const lines = named.filter((one) => cell(one, at)).map((one) => say("page_is", { name: one.label, value: cell(one, at) }));
    return hover(from, top, to - from, bottom - top, [xText(at), ...lines]);
  });
  return {
    node: canvas(width, height, isReal,
      ticks.map((value) => [rule(left, y(value), right, y(value), value === 0 ? GREY : undefined), tick(left - 5, y(value) + 4, tickText(value, format), "end")]),
      xs.length > 0 && ticksBetween(xs[0] - pad * 0.99, xs.at(-1), Math.max(2.5, (right - left) / 42), 1).map((value) =>
        [rule(x(value), bottom, x(value), bottom + 3, GREY), tick(x(value), bottom + 15, String(value))]),
      xTitle && tick((left + right) / 2, height - 3, xTitle),
      series.map((one) => drawSeries(one, x, y, x(gap) - x(0))), strips),
    legend: legend([...series.filter((one) => one.kind !== "band"), ...series.filter((one) => one.kind === "band")]),
    table: () => [[xName ?? xTitle ?? say("page_year"), ...named.map((one) => one.label)], xs.map((at) => [xText(at), ...named.map((one) => cell(one, at))])],
  };
}

/** Horizontal bars, each with its value. A row is {label, values}, and may have ranges, color, href and isChosen. */
function barPlot({ rows, series = [{ color: BLUE }], format = FORMAT.whole, blank = "–", rowName = "", line = series.length > 1 ? 13 : 22, width = plotWidth(), isReal }) {
  const text = (value) => (value === null ? blank : format(value));
  const values = [0, ...rows.flatMap((row) => [...row.values, ...(row.ranges ?? []).flat()])].filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const letters = Math.min(Math.floor(width / 15), Math.max(...rows.map((row) => row.label.length)));
  const left = 10 + letters * 6.2, room = 10 + LETTER * Math.max(...rows.flatMap((row) => row.values.map((value) => text(value).length)));
  const x = scale(low, high, left, width - room), step = line * series.length + (series.length > 1 ? 6 : 0), top = report.is_synthetic ? 12 : 2;
  const drawn = rows.map((row, index) => {
    const y = top + index * step, weight = { "font-weight": row.isChosen && 700 };
    const name = svg("text", { x: left - 8, y: y + (line * series.length) / 2 + 4, "text-anchor": "end", ...weight }, shortened(row.label, letters), svg("title", {}, row.label));
    return [row.href ? svg("a", { href: row.href }, name) : name, row.values.map((value, which) => {
      const [middle, range, thick] = [y + (which + 0.5) * line, row.ranges?.[which], Math.min(line - 2, line * 0.85, 20)];
      return [
        value !== null && box(Math.min(x(0), x(value)), middle - thick / 2, Math.abs(x(value) - x(0)), thick, { ...series[which], ...(row.color && { color: row.color }) }),
        range?.every(Number.isFinite) && rule(x(range[0]), middle, x(range[1]), middle, INK),
        label(x(Math.max(0, value ?? 0, range?.[1] ?? 0)) + 4, middle + 4, text(value), "start", weight),
      ];
    })];
  });
  const height = top + rows.length * step + 2, node = canvas(width, height, isReal, drawn, rule(x(0), top, x(0), height, GREY));
  if (rows.some((row) => row.href)) node.setAttribute("role", "group");
  return {
    node,
    legend: legend(series.map((one) => ({ ...one, kind: "bars" }))),
    table: () => [[rowName, ...series.map((one) => one.label ?? "")], rows.map((row) => [row.label, ...row.values.map(text)])],
  };
}

/** Two years, each with its men and women by five-year group: the later in bars, the earlier in outline. */
function pyramidPlot(earlier, later, width = plotWidth(), height = 270) {
  const groups = later.men.length, middle = width / 2, gutter = 20, top = 16, bottom = height - 18, step = (bottom - top) / groups;
  const widest = Math.max(1, ...[earlier, later].flatMap((year) => [...year.men, ...year.women]));
  const length = scale(0, widest, 0, middle - gutter - 14), y = (index) => bottom - index * step;
  const name = (index) => ageLabel(index + 1 < groups ? `${5 * index}-${5 * index + 4}` : `${5 * index}+`);
  const [bars, outline] = [{ label: String(later.year), color: SKY, kind: "bars" }, { label: String(earlier.year), color: INK, weight: 1.5 }];
  const sides = [["men", -1, "page_men"], ["women", 1, "page_women"]];
  const drawn = sides.map(([sex, sign, title]) => {
    const x = (value) => middle + sign * (gutter + length(value));
    return [
      ticksBetween(0, widest, 3.5, 1).map((value) => [rule(x(value), top, x(value), bottom), tick(x(value), height - 3, tickText(value))]),
      later[sex].map((value, index) => box(Math.min(x(0), x(value)), y(index + 1) + 0.5, length(value), step - 1, bars)),
      stroke(`M${x(0)} ${bottom}${earlier[sex].map((value, index) => `H${x(value)}V${y(index + 1)}`).join("")}H${x(0)}`, outline),
      label(x(widest * 0.75), top + 14, say(title), "middle", { "font-weight": 600 }),
    ];
  });
  const columns = [earlier, later].flatMap((year) => sides.map(([sex, , title]) => [`${say(title)} ${year.year}`, year[sex]]));
  const ages = later.men.map((_, index) => [
    index % 2 === 0 && tick(middle, y(index) - 2, String(5 * index)),
    hover(0, y(index + 1), width, step, [name(index), ...columns.map(([title, values]) => say("page_is", { name: title, value: FORMAT.whole(values[index]) }))]),
  ]);
  return {
    node: canvas(width, height, false, drawn, ages, tick(middle, top - 4, say("page_age"))),
    legend: legend([outline, bars]),
    table: () => [[say("page_age"), ...columns.map(([title]) => title)], later.men.map((_, index) => [name(index), ...columns.map(([, values]) => FORMAT.whole(values[index]))])],
  };
}
