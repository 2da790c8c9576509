// Elements, tables and figures. Users' text only ever becomes a text node.

const SVG = "http://www.w3.org/2000/svg";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined && value !== null && value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) node.append(child instanceof Node || !child.text ? child : html("strong", {}, child.text));
  }
  return node;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) => filled(document.createElementNS(SVG, tag), attributes, children);

function fill(node, ...children) {
  node.replaceChildren();
  return filled(node, {}, children);
}

async function unpack(script) {
  const bytes = Uint8Array.from(atob(script.textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function rowsOf(columns) {
  const names = Object.keys(columns ?? {});
  return names.length ? columns[names[0]].map((_, index) => Object.fromEntries(names.map((name) => [name, columns[name][index]]))) : [];
}

const distinct = (values) => [...new Set(values)];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const largest = (rows, measure) => rows.reduce((best, row) => (measure(row) > measure(best) ? row : best));
const growthOf = (from, to) => (from > 0 ? to / from - 1 : null);

function median(values) {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `chosen` is the index of a row that stands out. */
function table(head, rows, chosen) {
  const cell = (value) => (value instanceof HTMLTableCellElement ? value : html("th", { scope: "col" }, value));
  return html("div", { class: "scroll", tabindex: rows.length > 15 ? 0 : null }, html("table", {},
    html("thead", {}, html("tr", {}, head.map(cell))),
    html("tbody", {}, rows.map(([name, ...cells], index) =>
      html("tr", { class: index === chosen && "chosen" }, html("th", { scope: "row" }, name), cells.map((value) => html("td", {}, value)))))));
}

/** A chart or a table under its title. A chart's figures, and the SQL behind them, unfold below it. */
function figure({ id, title, unit, plot, body, remark, sql, wide }) {
  const figures = html("div");
  const unfold = ({ target }) => target.open && fill(figures, plot && table(...plot.table()), sql && html("pre", { tabindex: 0 }, sql));
  plot?.node.setAttribute("aria-label", title);
  return html("figure", { id, class: wide && "wide" },
    html("figcaption", {}, html("h3", {}, title), unit && html("p", {}, unit)),
    plot?.legend, plot?.node, body, remark && html("p", { class: "remark" }, remark),
    (plot || sql) && html("details", { toggle: unfold }, html("summary", {}, say(sql ? "page_figures_and_sql" : "page_figures")), figures));
}

const pair = (...children) => html("div", { class: "pair" }, children);
