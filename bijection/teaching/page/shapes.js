// The shapes that both pages draw. Each page gives them their looks, in its own drawing.js.
// A point is [x, y]. A `graph` is anything that has `points`, one for each of its vertices 0, 1, …

const centreOf = (points) => [0, 1].map((axis) => points.reduce((total, p) => total + p[axis], 0) / points.length);
const closed = (cycle) => [...cycle, cycle[0]];
const edgesAlong = (vertices) => vertices.slice(1).map((v, i) => [vertices[i], v]);

// The `points` attribute of a polyline or polygon through some vertices.
const pointsOf = (graph, vertices) => vertices.map((v) => graph.points[v]).join(" ");

const disc = ([cx, cy], r, attributes = {}) => svg("circle", { cx, cy, r, ...attributes });
const polygon = (corners, attributes = {}) => svg("polygon", { points: corners.join(" "), ...attributes });

// An edge, moved `aside` at right angles so that both copies of a doubled edge show.
// It moves the same way whichever end is given first.
function edgeLine(graph, [u, v], aside = 0, attributes = {}) {
  const [x1, y1] = graph.points[Math.min(u, v)];
  const [x2, y2] = graph.points[Math.max(u, v)];
  const shift = aside / Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [shift * (y1 - y2), shift * (x2 - x1)];
  return svg("line", { x1: x1 + dx, y1: y1 + dy, x2: x2 + dx, y2: y2 + dy, "data-edge": [u, v], ...attributes });
}

// The corners of a domino or lozenge: those of its two cells, in order round its middle and shrunk towards it.
function tileCorners(graph, edge, cellCorners, shrink) {
  const [cx, cy] = centreOf(edge.map((v) => graph.points[v]));
  const angle = ([x, y]) => Math.atan2(y - cy, x - cx);
  return cellCorners
    .sort((one, other) => angle(one) - angle(other))
    .map(([x, y]) => [cx + shrink * (x - cx), cy + shrink * (y - cy)]);
}
