// Drawing on one copy of the graph. Styles are attributes, so that a downloaded figure keeps them.

// Each colour follows the page's theme. A downloaded figure has no theme, and takes the second value.
const INK = "var(--ink, #1f2933)", GREY = "var(--edge, #87919c)", PALE = "var(--line, #d5d9de)";
const GLOW = "var(--glow, #fbe490)", VIOLET = "var(--violet, #d5c8f7)", CARD = "var(--card, #ffffff)";
const BLACK = "var(--black, #1f2933)", STRIP_TINTS = ["var(--mint, #bfe6d2)", "var(--rose, #f6d3dc)"];
const COLOURS = ["var(--first, #0068a5)", "var(--second, #bd4f00)", GREY];
const TINTS = [
  ["var(--first-1, #cfe6f5)", "var(--first-2, #8fc3e6)", "var(--first-3, #5ba3d4)"],
  ["var(--second-1, #fbe0cb)", "var(--second-2, #f3b88a)", "var(--second-3, #e8934f)"],
  [PALE, PALE, PALE],
];
const OWNERS = ["first", "second", "fixed"];

const point = (v) => SUBJECT.points[v];
const zoom = () => Math.max(1, Math.max(...SUBJECT.size) / 6.5);
const crowded = () => SUBJECT.points.length > 600;
const doubledEdges = (h) => h.doubled.map((e) => SUBJECT.edges[e]);

// The single edges of H by owner. Python has said who has the first edge of each path; they alternate from there.
function singleEdges(h, starts, flips) {
  const owned = [[], [], []];
  const deal = (trail, start) =>
    edgesAlong(trail).forEach((edge, i) => owned[start === FIXED ? FIXED : (start + i) % 2].push(edge));
  h.paths.forEach((path, i) => deal(path, starts[i]));
  h.cycles.forEach((cycle, i) => deal(closed(cycle), +flips[i]));
  return owned;
}

const line = (edge, aside = 0) => edgeLine(SUBJECT, edge, aside);

function cell(v) {
  const [x, y] = point(v);
  return SUBJECT.shapes[SUBJECT.cells[v]].map(([dx, dy]) => [x + dx, y + dy]);
}

// Two cells as one domino or lozenge, a little shrunk.
function tile([u, v], owner, shrink, filled) {
  const [[ux, uy], [vx, vy]] = [point(u), point(v)];
  const direction = Math.floor(((Math.atan2(vy - uy, vx - ux) * 180 / Math.PI + 375) % 180) / 60);
  const corners = tileCorners(SUBJECT, [u, v], [...cell(u), ...cell(v)], shrink);
  return polygon(corners, { fill: filled ? TINTS[owner][direction] : "none", "data-edge": [u, v] });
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
    svg("g", pen(INK, 0.09), [...h.paths, ...h.cycles.map(closed)].flatMap(edgesAlong).map((edge) => line(edge))),
    svg("g", pen(GREY, 0.06), doubledEdges(h).flatMap((edge) => [line(edge, -0.085), line(edge, 0.085)])),
  ];
}

const squares = (vertices, style) => svg("g", style, vertices.map((v) => polygon(cell(v))));

// The strips, where whole rows of vertices stand in for the marks. Neighbouring strips differ in tint,
// and a corner that two of them share has the tint of the earlier one.
function strips(places = [...SUBJECT.strips.keys()]) {
  return places.map((i) => {
    const [name, whole] = SUBJECT.strips[i], earlier = (i || SUBJECT.strips.length) - 1;
    const taken = new Set(places.includes(earlier) ? SUBJECT.strips[earlier][1] : []);
    const members = whole.filter((v) => !taken.has(v));
    const style = { fill: STRIP_TINTS[i % 2], "fill-opacity": 0.8, "data-strip": name };
    if (SUBJECT.cells.length) return squares(members, style);
    return svg("g", style, members.map((v) => disc(point(v), 0.4)));
  });
}

// Twice the area of a polygon, with a sign for the way round.
const signedArea = (corners) => edgesAlong(closed(corners)).reduce((sum, [[x, y], [u, v]]) => sum + x * v - u * y, 0);

// The corners of every cell, all the same way round. Rounding leaves the copies of a corner slightly apart, so the
// first copy stands for those near it, and corners can be compared as objects.
function cellsWithSharedCorners() {
  const known = new Map();
  function shared(corner) {
    const [x, y] = corner.map((coordinate) => Math.round(100 * coordinate));
    const near = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => known.get(`${x + dx} ${y + dy}`))).find(Boolean);
    if (!near) known.set(`${x} ${y}`, corner);
    return near ?? corner;
  }
  return SUBJECT.cells.map((_, v) => cell(v).map(shared)).map((all) => (signedArea(all) > 0 ? all : all.reverse()));
}

// The closed curves that some sides [from, to] make. Where two touch at a corner, they stay two.
function loopsOf(sides) {
  const onward = new Map(sides.map(([from]) => [from, []])), loops = [];
  for (const [from, to] of sides) onward.get(from).push(to);
  for (const start of onward.keys()) {
    const walk = [start];
    while (onward.get(walk.at(-1))?.length) {
      const corner = onward.get(walk.at(-1)).pop(), earlier = walk.indexOf(corner);
      if (earlier >= 0) loops.push(walk.splice(earlier));
      walk.push(corner);
    }
  }
  return loops;
}

// A wall is a side between two cells that no edge joins. The sides with a cell on one hand only make up the rim, which
// runs round a hole the other way than round a cell.
function findWallsAndHoles() {
  const sides = cellsWithSharedCorners().flatMap((all, v) => edgesAlong(closed(all)).map((side) => ({ side, v })));
  const cellAlong = new Map(sides.map(({ side, v }) => [String(side), v]));
  const joined = new Set(SUBJECT.edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  const walls = [], rim = [];
  for (const { side, v } of sides) {
    const beyond = cellAlong.get(String([side[1], side[0]]));
    if (beyond === undefined) rim.push(side);
    else if (v < beyond && !joined.has(`${v} ${beyond}`)) walls.push(side);
  }
  return [walls, loopsOf(rim).filter((loop) => signedArea(loop) < -0.01)];
}
const [WALLS, HOLES] = findWallsAndHoles();

const lines = (all, attributes) => all.length > 0 && svg("path", { d: all.map((corners) => `M${corners.join(" ")}`).join(""), ...attributes });
const walls = () => lines(WALLS, { ...pen(INK, 0.13), class: "walls" });
const holes = () => lines(HOLES.map(closed), { ...pen(INK, 0.04), fill: "url(#hatching)", class: "holes" });
const hatching = () => svg("pattern",
  { id: "hatching", width: 0.2, height: 0.2, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
  svg("rect", { width: 0.08, height: 0.2, fill: INK }));

// The graph itself, over its strips: all of them, or those at the places `tinted`.
function ground(tinted) {
  const { cells, edges } = SUBJECT;
  if (crowded()) return svg("g", {}, state.tiling === 1 && holes(), strips(tinted));
  if (state.tiling) return svg("g", {}, holes(), squares([...cells.keys()], { ...pen(PALE, 0.025), fill: CARD }), strips(tinted));
  return svg("g", {}, strips(tinted), svg("g", pen(PALE, 0.035), edges.map((edge) => line(edge))));
}

function glow(trail, colour = GLOW, attributes = {}) {
  const width = Math.max(state.tiling ? 0.26 : 0.42, 0.16 * zoom());
  return svg("polyline", { points: pointsOf(SUBJECT, trail), fill: "none", ...pen(colour, width), ...attributes });
}

const label = (x, y, text, size, fill = INK) =>
  svg("text", { x, y: y + 0.33 * size, "font-size": size, "text-anchor": "middle", fill }, text);

// The letter at each mark, and at each end of a path between strips.
function lettersOf(h) {
  const letters = new Map(SUBJECT.marks.map(([v, letter]) => [v, letter]));
  h.joins.forEach(([from, to], i) => letters.set(h.paths[i][0], from).set(h.paths[i].at(-1), to));
  return letters;
}

// What lies on top: the vertices or the walls, and the letters. Given a matching, a mark that it leaves out is hollow.
function vertices(letters, edges = null, tiling = state.tiling) {
  const covered = edges && new Set(edges.flat()), radius = 0.32 * zoom();
  const black = new Set(SUBJECT.shaded);
  const isBlack = (v) => black.has(v) || !black.size;
  const dot = (v, r, style) => disc(point(v), r, { fill: isBlack(v) ? BLACK : "white", ...pen(INK, 0.03), ...style });
  const isHollow = (v) => covered?.has(v) === false;
  const hollow = { fill: CARD, ...pen(GREY, radius / 8, true) };
  const dots = tiling || crowded() ? [] : SUBJECT.points.map((_, v) => dot(v, 0.11, isHollow(v) ? { opacity: 0.25 } : {}));
  const badges = [...letters].flatMap(([v, letter]) => {
    const ink = isBlack(v) ? "white" : "#1f2933";
    return [
      dot(v, radius, isHollow(v) ? hollow : pen(INK, radius / 7)),
      label(...point(v), letter, radius * (letter.length > 1 ? 1.2 : 1.5), isHollow(v) ? INK : ink),
    ];
  });
  return svg("g", { "pointer-events": "none" }, tiling ? walls() : [], dots, badges);
}
