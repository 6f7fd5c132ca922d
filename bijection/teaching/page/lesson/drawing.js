// What can be drawn on a board. Each function returns SVG elements, and the style sheet gives them their looks.

const colourOf = (region, v) => (region.black[v] ? "black" : "white");
const trail = (region, vertices, kind) => svg("polyline", { points: pointsOf(region, vertices), class: kind });
const rings = (region, vertices, kind = "") =>
  vertices.map((v) => disc(region.points[v], 0.38, { class: `ring ${kind}` }));
const allOf = (region) => [...region.cells.keys()];
const course = ({ kind, vertices }) => (kind === "cycle" ? closed(vertices) : vertices);
const glow = (region, piece) => trail(region, course(piece), `glow ${piece.kind}`);

// A board that holds controls is a group; any other is a single picture to a screen reader.
function board(region, caption, ...layers) {
  const picture = svg(
    "svg",
    { class: "board", viewBox: region.box.join(" "), "aria-label": caption || "The board" },
    layers,
  );
  picture.setAttribute("role", picture.querySelector(".target") ? "group" : "img");
  return html("figure", {}, picture, caption !== "" && html("figcaption", {}, caption));
}
const boards = (layout, ...figures) => html("div", { class: `boards ${layout}` }, figures);

function gridLines(region) {
  return region.neighbours.flatMap((list, u) => list.filter((v) => u < v).map((v) => trail(region, [u, v], "grid")));
}

const dots = (region) =>
  allOf(region).map((v) => disc(region.points[v], 0.12, { class: `vertex ${colourOf(region, v)}` }));

// The marks grow with the board, so that their letters can still be read on a phone.
function badges(region, marks, hollow = "") {
  const scale = Math.min(Math.max(1, region.box[2] / 5), 1.7);
  return marks.map(
    (v, i) =>
      v !== NONE &&
      svg(
        "g",
        {
          class: `mark ${hollow.includes(LETTERS[i]) ? "hollow" : colourOf(region, v)}`,
          transform: `translate(${region.points[v]}) scale(${scale})`,
        },
        disc([0, 0], 0.29),
        svg("text", { y: 0.13 }, LETTERS[i]),
      ),
  );
}

// Where the `other` matching has the same edge, the two step aside so that both show.
function strokes(region, matching, owner, other = []) {
  return edgesOf(matching).map(([u, v]) => {
    const aside = other[u] === v ? (owner === "first" ? -0.08 : 0.08) : 0;
    return edgeLine(region, [u, v], aside, { class: owner });
  });
}

// H in its two colours, over the pieces that are `lit`.
function overlay(region, marks, pair, lit = []) {
  return [
    gridLines(region),
    lit.map((piece) => glow(region, piece)),
    strokes(region, pair[0], "first", pair[1]),
    strokes(region, pair[1], "second", pair[0]),
    dots(region),
    badges(region, marks),
  ];
}

function cells(region, vertices, kind = null) {
  return vertices.map((v) => polygon(region.outlines[v], { class: `cell ${kind ?? colourOf(region, v)}` }));
}

// Cells that are no part of the region are hatched, since a bare gap looks like a white cell.
const holes = (region, vertices) => cells(region, vertices, "hole");
document.body.append(
  svg(
    "svg",
    { class: "patterns", "aria-hidden": "true" },
    svg(
      "pattern",
      { id: "hatching", width: 0.2, height: 0.2, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      svg("rect", { width: 0.2, height: 0.2 }),
      svg("line", { x1: 0.1, x2: 0.1, y2: 0.2 }),
    ),
  ),
);

// Dominoes or lozenges, shaded by their direction.
function tiles(region, edges, kind = null) {
  return edges.map(([u, v]) => {
    const [[ux, uy], [vx, vy]] = [region.points[u], region.points[v]];
    const shrink = region.lattice === "squares" ? 0.9 : 1; // lozenges must touch, to look like cubes
    const corners = tileCorners(region, [u, v], [...region.outlines[u], ...region.outlines[v]], shrink);
    const slope = (vx - ux) * (vy - uy) < -0.01 ? "rising" : "falling";
    const direction = Math.abs(vy - uy) < 0.01 ? "level" : slope;
    return polygon(corners, { class: `tile ${kind ?? direction}` });
  });
}

// The chessboard, with some dominoes on it and some squares `removed`.
function chessboard(region, dominoes, removed = []) {
  const hidden = [...removed, ...dominoes.flat()];
  return [
    holes(region, removed),
    cells(
      region,
      allOf(region).filter((v) => !hidden.includes(v)),
    ),
    tiles(region, dominoes),
  ];
}

// The border of some cells: the sides that belong to just one of them.
function border(region, vertices, kind = "outline") {
  const sides = new Map();
  for (const corners of vertices.map((v) => region.outlines[v])) {
    corners.forEach((corner, i) => {
      const side = [String(corner), String(corners.at(i - 1))].sort().join(" ");
      sides.set(side, (sides.get(side) ?? 0) + 1);
    });
  }
  return [...sides].filter(([, times]) => times === 1).map(([points]) => svg("polyline", { points, class: kind }));
}
