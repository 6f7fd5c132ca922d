// The sandbox's painting: a set of cells on a canvas, with four marks. It is kept in a link, or saved as a file.
// The canvas is small enough that whatever is painted on it is counted at once.

const CANVASES = { squares: makeRegion("squares", block(8, 8)), triangles: makeRegion("triangles", block(6, 13)) };

const shifted = (list, down, across) => list.map(([row, column]) => [row + down, column + across]);

// `painted` and `marks` hold places on the canvas.
function painting(lattice, paintedCells, markCells) {
  const { vertexAt } = CANVASES[lattice];
  return { lattice, painted: new Set(paintedCells.map(vertexAt)), marks: markCells.map(vertexAt) };
}

const EXAMPLES = {
  "Colours alternate (2.1)": () =>
    painting("squares", shifted(block(4, 4), 2, 2), [
      [2, 2],
      [2, 5],
      [5, 5],
      [5, 2],
    ]),
  "Colours in twos (2.3)": () =>
    painting("squares", shifted(block(4, 5), 2, 2), [
      [2, 2],
      [2, 6],
      [5, 6],
      [5, 2],
    ]),
  "One vertex over (2.4)": () =>
    painting("squares", shifted(block(3, 5), 2, 2), [
      [2, 2],
      [2, 6],
      [4, 6],
      [3, 2],
    ]),
  "Two vertices over (2.5)": () =>
    painting(
      "squares",
      shifted(block(5, 5), 1, 1).filter(([row, column]) => row !== 3 || Math.abs(column - 3) > 1),
      [
        [2, 2],
        [2, 4],
        [4, 4],
        [4, 2],
      ],
    ),
  "Aztec diamond": () =>
    painting(
      "squares",
      DIAMOND.cells,
      TIPS.map((v) => DIAMOND.cells[v]),
    ),
  Hexagon: () =>
    painting(
      "triangles",
      shifted(LARGE_BOX.cells, 0, 2),
      shifted(
        BOX_MARKS.map((v) => LARGE_BOX.cells[v]),
        0,
        2,
      ),
    ),
  "Blank squares": () => ({ lattice: "squares", painted: new Set(), marks: [NONE, NONE, NONE, NONE] }),
  "Blank triangles": () => ({ lattice: "triangles", painted: new Set(), marks: [NONE, NONE, NONE, NONE] }),
};

function paintingToLink({ lattice, painted, marks }) {
  return {
    lattice,
    cells: allOf(CANVASES[lattice])
      .map((v) => Number(painted.has(v)))
      .join(""),
    marks: marks.join("_"),
  };
}

// Whatever makes no sense in a link is left out, so that a damaged one still opens.
function paintingFromLink(given) {
  const lattice = given.get("lattice") === "triangles" ? "triangles" : "squares";
  const painted = new Set(allOf(CANVASES[lattice]).filter((v) => given.get("cells")[v] === "1"));
  const places = (given.get("marks") ?? "").split("_").map((text) => parseInt(text, 10));
  const marks = range(4).map((i) => (painted.has(places[i]) && places.indexOf(places[i]) === i ? places[i] : NONE));
  return { lattice, painted, marks };
}

// Up to this many pairs a side, an audit of them all is within every limit in limits.py, and takes seconds.
const MOST_AUDITED = 10_000_000;
const needsSample = ({ sides }) => sides.some((side) => total(side) > MOST_AUDITED);

function auditCommand({ lattice, marks, found }) {
  const names = marks.map((v) => CANVASES[lattice].cells[v]).join(" ");
  const anyway = found.onAFace ? "" : " --anyway";
  const sample = needsSample(found) ? " --sample 1000" : "";
  return `bijection audit region.txt --marks ${names}${anyway}${sample}`;
}

// A picture in characters, under a comment. Dots keep the empty rows and columns, so that the marks keep their names.
function paintingToFile({ lattice, painted }, comment) {
  const rows = [];
  CANVASES[lattice].cells.forEach((cell, v) => {
    const triangle = isBlack(cell) ? "A" : "V";
    const symbol = lattice === "squares" ? "X" : triangle;
    rows[cell[0]] = (rows[cell[0]] ?? "") + (painted.has(v) ? symbol : ".");
  });
  return `% ${comment}\n${rows.join("\n")}\n`;
}
