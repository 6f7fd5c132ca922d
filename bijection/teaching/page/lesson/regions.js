// Regions of squares or triangles. A region is a graph whose vertices are its `cells`, each [row, column], listed row
// by row. It also has their `outlines`, and the `box` to draw in. Neighbouring centres are 1 apart.

const ROOT_3 = Math.sqrt(3);
const range = (n) => Array.from({ length: n }, (_, i) => i);
const block = (rows, columns) => range(rows).flatMap((row) => range(columns).map((column) => [row, column]));
const isBlack = ([row, column]) => (row + column) % 2 === 0; // a black triangle points up

const LATTICES = {
  squares: {
    outline: ([row, column]) => [
      [column, row],
      [column + 1, row],
      [column + 1, row + 1],
      [column, row + 1],
    ],
    steps: () => [
      [-1, 0],
      [0, -1],
      [0, 1],
      [1, 0],
    ],
  },
  triangles: {
    outline([row, column]) {
      const [tip, base] = isBlack([row, column]) ? [row, row + 1] : [row + 1, row];
      return [
        [column, tip],
        [column - 1, base],
        [column + 1, base],
      ].map(([x, y]) => [(x * ROOT_3) / 2, y * 1.5]);
    },
    steps: (cell) => [
      [0, -1],
      [0, 1],
      [isBlack(cell) ? 1 : -1, 0],
    ],
  },
};

// `upright` exchanges x and y, so that a hexagon has vertical sides and its tilings look like cubes.
function makeRegion(lattice, cells, upright = false) {
  const numbers = new Map(cells.map((cell, v) => [String(cell), v]));
  const vertexAt = (cell) => numbers.get(String(cell)) ?? NONE;
  const outlines = cells.map((cell) => LATTICES[lattice].outline(cell).map(([x, y]) => (upright ? [y, x] : [x, y])));
  const neighbours = cells.map((cell) =>
    LATTICES[lattice]
      .steps(cell)
      .map(([down, across]) => vertexAt([cell[0] + down, cell[1] + across]))
      .filter((v) => v !== NONE),
  );
  const [xs, ys] = [0, 1].map((axis) => outlines.flat().map((corner) => corner[axis]));
  const [left, top] = [Math.min(...xs) - 0.1, Math.min(...ys) - 0.1];
  const box = [left, top, Math.max(...xs) + 0.1 - left, Math.max(...ys) + 0.1 - top];
  return {
    lattice,
    cells,
    vertexAt,
    outlines,
    neighbours,
    box,
    points: outlines.map(centreOf),
    black: cells.map(isBlack),
  };
}

// The cells of an Aztec diamond in the middle of an 8 × 8 board.
const diamondCells = (order) =>
  block(8, 8).filter(([row, column]) => Math.abs(row - 3.5) + Math.abs(column - 3.5) <= order);

// The cells of the hexagon whose sides, clockwise from the top, are t, r, s, t, r, s. Its top left cell is [0, 0].
function hexagonCells(r, s, t) {
  return block(r + s, 2 * t + r + s)
    .map(([row, column]) => [row, column - s])
    .filter(([row, column]) => {
      const depth = row + (isBlack([row, column]) ? 2 / 3 : 1 / 3);
      return column > Math.max(-depth, depth - 2 * s) && column < 2 * t + Math.min(depth, 2 * r - depth);
    });
}

// The board of chapters 1 to 6. Its vertex in row i and column j is 4i + j.
const BOARD = makeRegion("squares", block(4, 4));
const CORNERS = [0, 3, 15, 12];
const KUO = theorem(BOARD, CORNERS);

// A left pair, from the pieces of its H. The first matching has the first edge of each.
// A doubled edge is given as a cycle of two vertices.
function pairFrom(region, { paths, cycles }) {
  const trails = [...paths, ...cycles.map(closed)];
  const edgesFrom = (start) => trails.flatMap((trail) => edgesAlong(trail).filter((_, i) => i % 2 === start));
  return [0, 1].map((start) => matchingOf(region, edgesFrom(start)));
}

const FIRST_PAIR = pairFrom(BOARD, {
  paths: [
    [0, 4, 5, 1, 2, 3],
    [15, 14, 13, 12],
  ],
  cycles: [
    [6, 7, 11, 10],
    [8, 9],
  ],
});
