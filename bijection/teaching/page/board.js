// Drawing on one copy of the graph. Styles are attributes, so that a downloaded figure keeps them.

const INK = "#1f2933", GREY = "#8a949e", PALE = "#dde2e7", GLOW = "#fbe9a0";
const COLOURS = ["#0072b2", "#d55e00", GREY];
const TINTS = [["#cfe6f5", "#8fc3e6", "#5ba3d4"], ["#fbe0cb", "#f3b88a", "#e8934f"], [PALE, PALE, PALE]];
const OWNERS = ["first", "second", "fixed"];

function element(namespace, tag, attributes, children) {
  const node = document.createElementNS(`http://www.w3.org/${namespace}`, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== null && value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat()) node.append(child); // a string stays text
  return node;
}
const svg = (tag, attributes = {}, ...children) => element("2000/svg", tag, attributes, children);
const html = (tag, attributes = {}, ...children) => element("1999/xhtml", tag, attributes, children);

const point = (v) => chapter().points[v];
const outline = (vertices) => vertices.map(point).join(" ");
const zoom = () => Math.max(1, Math.max(...chapter().size) / 9);
const crowded = () => chapter().points.length > 600;
const steps = (trail) => trail.slice(1).map((v, i) => [trail[i], v]);
const closed = (cycle) => [...cycle, cycle[0]];
const doubledEdges = (h) => h.doubled.map((e) => chapter().edges[e]);

// The single edges of H by owner. Python has said who has the first edge of each path; they alternate from there.
function singleEdges(h, starts, flips) {
  const owned = [[], [], []];
  const deal = (trail, start) =>
    steps(trail).forEach((edge, i) => owned[start === FIXED ? FIXED : (start + i) % 2].push(edge));
  h.paths.forEach((path, i) => deal(path, starts[i]));
  h.cycles.forEach((cycle, i) => deal(closed(cycle), +flips[i]));
  return owned;
}

function line([u, v], aside = 0) {
  const [[x1, y1], [x2, y2]] = [point(Math.min(u, v)), point(Math.max(u, v))];
  const shift = aside / Math.hypot(x2 - x1, y2 - y1), dx = shift * (y1 - y2), dy = shift * (x2 - x1);
  return svg("line", { x1: x1 + dx, y1: y1 + dy, x2: x2 + dx, y2: y2 + dy, "data-edge": [u, v] });
}

function cell(v) {
  const [x, y] = point(v);
  return chapter().shapes[chapter().cells[v]].map(([dx, dy]) => [x + dx, y + dy]);
}

// Two cells as one domino or lozenge, a little shrunk.
function tile([u, v], owner, shrink, filled) {
  const [[ux, uy], [vx, vy]] = [point(u), point(v)], cx = (ux + vx) / 2, cy = (uy + vy) / 2;
  const angle = ([x, y]) => Math.atan2(y - cy, x - cx);
  const corners = [...cell(u), ...cell(v)].sort((p, q) => angle(p) - angle(q));
  const direction = Math.floor(((Math.atan2(vy - uy, vx - ux) * 180 / Math.PI + 375) % 180) / 60);
  const points = corners.map(([x, y]) => [cx + shrink * (x - cx), cy + shrink * (y - cy)]).join(" ");
  return svg("polygon", { points, fill: filled ? TINTS[owner][direction] : "none", "data-edge": [u, v] });
}

const pen = (colour, width, dashed = false) => ({
  stroke: colour, "stroke-width": width, "stroke-linecap": "round", "stroke-linejoin": "round",
  "stroke-dasharray": dashed && `${1.1 * width} ${1.9 * width}`,
});

// One matching. Where it shares the board with the other, a doubled edge steps aside and a tile nests.
function matching(h, singles, owner, shared) {
  const doubled = owner === FIXED ? [] : doubledEdges(h), nested = shared && owner === SECOND;
  const shapes = state.tiling
    ? [...singles[owner], ...doubled].map((edge) => tile(edge, owner, nested ? 0.66 : 0.92, !nested))
    : [...singles[owner].map((edge) => line(edge)),
       ...doubled.map((edge) => line(edge, shared ? (owner - 0.5) * 0.17 : 0))];
  const width = state.tiling ? (nested ? 0.06 : 0.04) : 0.09;
  return svg("g", { ...pen(COLOURS[owner], width, owner === SECOND), "data-owner": OWNERS[owner] }, shapes);
}

function bothMatchings(h, singles) {
  return [FIXED, FIRST, SECOND].map((owner) => matching(h, singles, owner, true));
}

function uncoloured(h) {
  return [
    svg("g", pen(INK, 0.09), [...h.paths, ...h.cycles.map(closed)].flatMap(steps).map((edge) => line(edge))),
    svg("g", pen(GREY, 0.06), doubledEdges(h).flatMap((edge) => [line(edge, -0.085), line(edge, 0.085)])),
  ];
}

const squares = (vertices, style) => svg("g", style, vertices.map((v) => svg("polygon", { points: cell(v).join(" ") })));

// The graph itself, with one class of a bipartite graph shaded.
function ground() {
  const { cells, edges, shaded } = chapter(), shade = { fill: "#eff2f5" };
  if (crowded()) return svg("g");
  if (state.tiling) return squares([...cells.keys()], { ...pen(PALE, 0.025), fill: "#f7f9fa" });
  const discs = () => svg("g", shade, shaded.map((v) => svg("circle", { cx: point(v)[0], cy: point(v)[1], r: 0.34 })));
  return svg("g", {}, cells.length ? squares(shaded, shade) : discs(), svg("g", pen(PALE, 0.035), edges.map((edge) => line(edge))));
}

function glow(trail, colour = GLOW, attributes = {}) {
  const width = Math.max(state.tiling ? 0.26 : 0.42, 0.16 * zoom());
  return svg("polyline", { points: outline(trail), fill: "none", ...pen(colour, width), ...attributes });
}

const label = (x, y, text, size, fill = INK) =>
  svg("text", { x, y: y + 0.33 * size, "font-size": size, "text-anchor": "middle", fill }, text);

// The vertices and the marks' letters. Given a matching, a mark that it leaves out is hollow.
function vertices(h, edges = null) {
  const covered = edges && new Set(edges.flat()), radius = 0.24 * zoom();
  const letters = new Map(chapter().marks.map(([v, letter]) => [v, letter]));
  h.joins.forEach(([from, to], i) => letters.set(h.paths[i][0], from).set(h.paths[i].at(-1), to));
  const disc = (v, r) => svg("circle", {
    cx: point(v)[0], cy: point(v)[1], r, fill: covered?.has(v) === false ? "white" : INK, ...pen(INK, r / 7),
  });
  const dots = state.tiling || crowded() ? [] : chapter().points.map((_, v) => disc(v, 0.06));
  const badges = [...letters].flatMap(([v, letter]) => [
    disc(v, radius),
    label(...point(v), letter, radius * (letter.length > 1 ? 1.15 : 1.4), covered?.has(v) === false ? INK : "white"),
  ]);
  return svg("g", { "pointer-events": "none" }, dots, badges);
}
