// The map of growth by zone. Losses are orange and gains blue, darker as they grow.

const SHADES = ["#a6480a", "#ee9b4a", "#fbdfbb", "#d3e6f3", "#6baed6", "#08589e"];

function growthClasses(growths) {
  const sizes = growths.filter(Number.isFinite).map(Math.abs).sort((a, b) => a - b);
  const step = ticksBetween(0, Math.max(sizes[Math.floor(sizes.length * 0.9)] ?? 0, 0.002) * 2, 7)[1];
  return [-2, -1, 0, 1, 2].map((times) => times * step);
}

/** The map is one stop of the Tab key. Arrows then go from zone to zone, and Enter chooses. */
function followArrow(event) {
  const heading = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  if (!heading) return;
  event.preventDefault();
  const centre = (link) => { const { x, y, width, height } = link.getBBox(); return [x + width / 2, y + height / 2]; };
  const [x, y] = centre(event.target);
  const ahead = [...event.currentTarget.querySelectorAll("a")].map((link) => {
    const [dx, dy] = centre(link).map((value, axis) => value - [x, y][axis]);
    return { link, along: dx * heading[0] + dy * heading[1], across: Math.abs(dx * heading[1] + dy * heading[0]) };
  }).filter(({ along }) => along > 0);
  if (ahead.length) largest(ahead, ({ along, across }) => -along - 2 * across).link.focus();
}

/** `zones` maps a code to its {name, growth, href}. */
function mapPlot({ width, height, insets, paths }, zones, chosen) {
  const shown = paths.filter(([zone]) => zones.has(zone));
  const limits = growthClasses(shown.map(([zone]) => zones.get(zone).growth));
  const classOf = (growth) => limits.filter((limit) => growth >= limit).length;
  const outline = { "vector-effect": "non-scaling-stroke", "stroke-linejoin": "round", "fill-rule": "evenodd" };
  const own = shown.find(([zone]) => zone === chosen), entry = (own ?? shown[0])[0];
  const drawn = shown.map(([zone, d]) => {
    const { name, growth, href } = zones.get(zone), text = say("page_is", { name, value: FORMAT.growth(growth) });
    const paint = { fill: growth === null ? "#ddd" : SHADES[classOf(growth)], stroke: "white", "stroke-width": shown.length > 300 ? 0.2 : 0.6 };
    const path = svg("path", { d, ...paint, ...outline, "data-zone": zone }, svg("title", {}, text));
    return href ? svg("a", { href, tabindex: zone === entry ? 0 : -1, "aria-label": text }, path) : path;
  });
  const mark = own && [["white", 4], [INK, 2]].map(([color, weight]) =>
    svg("path", { d: own[1], fill: "none", stroke: color, "stroke-width": weight, "pointer-events": "none", ...outline }));
  const frames = insets.map(([x, y, side]) => svg("rect", { x, y, width: side, height: side, fill: "none", stroke: GREY, ...outline }));
  const stamp = report.is_synthetic && label(width, -12, say("page_synthetic"), "end", { class: "tick stamp", "font-size": 24 });
  const limit = (index) => tickText(limits[index], FORMAT.growth);
  const range = (index) => {
    if (index === 0) return say("page_below", { limit: limit(0) });
    return index === limits.length ? say("page_above", { limit: limit(index - 1) }) : say("page_from_to", { low: limit(index - 1), high: limit(index) });
  };
  const used = new Set(shown.map(([zone]) => classOf(zones.get(zone).growth)));
  return {
    node: svg("svg", { viewBox: `-8 -36 ${width + 16} ${height + 44}`, class: "plot map", role: "group", keydown: followArrow }, frames, drawn, mark, stamp),
    legend: legend(SHADES.map((color, index) => ({ color, kind: "bars", label: range(index), unlisted: used.size > 1 && !used.has(index) }))),
    table: () => [[say("page_zone"), say("page_change")], shown.map(([zone]) => [zones.get(zone).name, FORMAT.growth(zones.get(zone).growth)])],
  };
}
