// Unpacks the data, fills the pickers, and redraws a section when one of its pickers changes.

const picked = {};
const sorting = { column: "at_start", sign: -1 };
let report;

async function unpack() {
  const bytes = Uint8Array.from(atob(document.getElementById("data").textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function pickedRows(columns) {
  const names = Object.keys(columns);
  const filters = names.filter((name) => name in picked);
  const rows = [];
  columns[names[0]].forEach((_, index) => {
    if (filters.every((name) => String(columns[name][index]) === picked[name])) {
      rows.push(Object.fromEntries(names.map((name) => [name, columns[name][index]])));
    }
  });
  return rows;
}

function label(picker, value) {
  if (picker === "zone") return value === "all" ? "All zones" : zoneName(value);
  return picker === "dimension" && value === "all" ? "everyone" : value;
}

function zoneName(code) {
  const name = Object.hasOwn(report.names, code) ? report.names[code] : code;
  return name === code ? code : `${name} (${code})`;
}

function element(parent, tag, text, className) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text ?? "", className: className ?? "" }));
}

function drawTable(plot, rows) {
  const number = (options) => (value) => value?.toLocaleString("en", options) ?? "";
  const tenths = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const { base_year: first, horizon: last } = rows[0];
  const columns = {
    code: ["Zone"],
    at_start: [`People, ${first}`, number()],
    at_end: [`People, ${last}`, number()],
    growth: ["Growth", number({ style: "percent", signDisplay: "exceptZero", ...tenths })],
    mean_age: [`Mean age, ${last}`, number(tenths)],
    share_65_plus: [`65 and over, ${last}`, number({ style: "percent", ...tenths })],
  };
  const { column: key, sign } = sorting;
  rows.sort((a, b) => sign * (key === "code" ? zoneName(a.code).localeCompare(zoneName(b.code)) : a[key] - b[key]));
  plot.replaceChildren();
  const table = element(plot, "table");
  const head = element(element(table, "thead"), "tr");
  for (const [column, [title, format]] of Object.entries(columns)) {
    const cell = element(head, "th", "", format && "number");
    if (column === key) cell.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    element(cell, "button", title).onclick = () => {
      Object.assign(sorting, { column, sign: column === key ? -sign : format ? -1 : 1 });
      drawTable(plot, rows);
    };
  }
  const body = element(table, "tbody");
  for (const row of rows) {
    const tr = element(body, "tr");
    element(element(tr, "td"), "button", zoneName(row.code)).onclick = () => {
      const picker = Object.assign(document.getElementById("pick-zone"), { value: row.code });
      picker.dispatchEvent(new Event("change"));
      picker.closest("section").scrollIntoView();
    };
    for (const [column, [, format]] of Object.entries(columns).slice(1)) element(tr, "td", format(row[column]), "number");
  }
}

function drawChart(figure, plot, rows) {
  const [traces, own] = CHARTS[figure.dataset.chart](rows, picked, report.names);
  const shared = { automargin: true, ticklabelstandoff: 4, fixedrange: true, gridcolor: "#e9edf0", zerolinecolor: GREY };
  const isSynthetic = document.body.dataset.synthetic === "true" && figure.dataset.real === "false";
  // A chart saved as a picture must still say so.
  const stamp = { text: "SYNTHETIC", xref: "paper", yref: "paper", x: 1, y: 1, showarrow: false, bgcolor: "white", font: { size: 10, color: "#6b7682" } };
  const layout = {
    font: { family: "system-ui, sans-serif", size: 12, color: INK }, margin: { l: 10, r: 10, t: 10, b: 10 },
    hovermode: "x unified", showlegend: true, legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
    annotations: isSynthetic ? [stamp] : [], ...own,
    xaxis: { ...shared, ...own.xaxis }, yaxis: { ...shared, ...own.yaxis },
  };
  return Plotly.react(plot, traces.filter((trace) => trace.x.length), layout, { responsive: true, displayModeBar: false });
}

function draw(figure) {
  const columns = report.charts[figure.dataset.chart];
  const filters = Object.keys(picked).filter((name) => name in columns);
  figure.querySelector(".picked").textContent = filters.map((name) => label(name, picked[name])).join(" · ");
  const pre = figure.querySelector("pre");
  pre.dataset.sql ??= pre.textContent;
  const conditions = filters.map((name) => `${name} = '${picked[name].replaceAll("'", "''")}'`).join(" and ");
  pre.textContent = conditions ? `select * from (\n${pre.dataset.sql}) where ${conditions}` : pre.dataset.sql;
  const plot = figure.querySelector(".plot");
  return figure.dataset.chart === "zones" ? drawTable(plot, pickedRows(columns)) : drawChart(figure, plot, pickedRows(columns));
}

function fill(select, figures) {
  const values = [...new Set(figures.flatMap((figure) => report.charts[figure.dataset.chart][select.name] ?? []).map(String))].sort();
  if (values.includes("all")) values.unshift(...values.splice(values.indexOf("all"), 1));
  for (const value of values) select.add(new Option(label(select.name, value), value));
  const preferred = {
    zone: "all", scenario: report.reference, period: values.at(-1), pyramid_year: values[(values.length - 1) >> 1],
    dimension: values.includes("nationality") ? "nationality" : values.at(-1),
  };
  picked[select.name] = select.value = preferred[select.name];
  select.addEventListener("change", () => {
    picked[select.name] = select.value;
    figures.forEach(draw);
  });
}

unpack().then(async (unpacked) => {
  report = unpacked;
  for (const section of document.querySelectorAll("section")) {
    const figures = [...section.querySelectorAll("figure")];
    section.querySelectorAll("select").forEach((select) => fill(select, figures));
    await Promise.all(figures.map(draw));
  }
  document.body.dataset.ready = "true";
});
