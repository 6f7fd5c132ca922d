// The figures that several chapters use.

const graphName = (letters) => (letters ? `G−${letters}` : "G");
const termName = (term) => term.map((letters) => `M(${graphName(letters)})`).join(" ");
const sameTerm = (one, other) => one.includes(other[0]) && one.includes(other[1]);
const number = (n) => n.toLocaleString("en");
const key = (text) => html("p", { class: "key" }, text);
const formula = (...parts) => html("p", { class: "formula" }, parts);
const randomBelow = (count) => BigInt(Math.floor(Math.random() * Number(count))) % count;
const countedSides = (region, marks, { left, right }) =>
  [left, right].map((side) => side.map((term) => pairs(region, marks, term)));
const total = (side) => sum(side.map(({ count }) => count));
const KUO_SIDES = countedSides(BOARD, CORNERS, KUO);

// The identity with its counts. The term `lit` is the one that the pair on show belongs to.
function identity(sides, lit = null) {
  const [left, right] = sides.map((side) =>
    side.map(({ term, counts }, i) => {
      const live = lit !== null && sameTerm(term, lit);
      return [
        i > 0 && "+",
        html(
          "span",
          { class: live ? "term live" : "term", "aria-current": live },
          termName(term),
          html("small", {}, counts.map(number).join(" · ")),
        ),
      ];
    }),
  );
  const sign = total(sides[0]) === total(sides[1]) ? "=" : "≠";
  // A narrow screen breaks the line between the sides, and not inside one.
  return html(
    "div",
    { class: "identity" },
    html("div", { class: "identity" }, left, sign),
    html("div", { class: "identity" }, right),
  );
}

// The two matchings of a pair, and their H. `onH` is drawn on H, and `onAll` on all three boards.
function bench(region, marks, pair, { lit = [], onH = [], onAll = () => [], middle = null } = {}) {
  const [first, second] = ["first", "second"].map((owner, i) => {
    const missing = lacked(pair[i], marks);
    const layers = [
      gridLines(region),
      lit.map((piece) => glow(region, piece)),
      strokes(region, pair[i], owner),
      dots(region),
    ];
    return board(
      region,
      `${["Blue", "Orange"][i]}: ${graphName(missing)}`,
      layers,
      badges(region, marks, missing),
      onAll(),
    );
  });
  return boards("bench", first, board(region, "H", middle ?? overlay(region, marks, pair, lit), onAll(), onH), second);
}

// A bench on which pressing a piece of H swaps it. `state` has the `pair`; `after` hears of each swap.
function swappingBench(region, marks, state, after) {
  const onH = pieceTargets(region, marks, state.pair, (piece) => {
    state.pair = swap(state.pair, piece.vertices);
    state.lit = [piece];
    after(piece);
  });
  return bench(region, marks, state.pair, { lit: state.lit, onH });
}

const pathFromA = (pair, marks) => superimpose(pair, marks)[0];
const applyRule = (pair, marks) => swap(pair, pathFromA(pair, marks).vertices);

// A tiling of the region less some marks. The forced tiles are grey, and what they leave is outlined.
function reducedBoard(region, marks, letters, caption, tiling) {
  const removed = marked(marks, letters);
  const forced = forcedEdges(region, removed);
  const rest = allOf(region).filter((v) => !removed.includes(v) && !forced.flat().includes(v));
  const shown = marks.map((v) => (removed.includes(v) ? v : NONE));
  return board(
    region,
    caption,
    holes(region, removed),
    tiles(region, forced, "forced"),
    tiles(
      region,
      edgesOf(tiling).filter(([u]) => rest.includes(u)),
    ),
    border(region, rest),
    badges(region, shown, letters),
  );
}

// A tiling for each of the six factors of Theorem 2.1, to be given to `reducedBoards`.
const FACTORS = [...KUO.left, ...KUO.right].flat();
function someTilings(region, marks) {
  return FACTORS.map((letters) => {
    const all = matchings(region, marked(marks, letters));
    return all.at(randomBelow(all.count));
  });
}

function reducedBoards(region, marks, tilings, names) {
  return boards(
    "products",
    FACTORS.map((letters, i) =>
      reducedBoard(region, marks, letters, `${graphName(letters)}: ${names[i].replaceAll(" ", "\u00a0")}`, tilings[i]),
    ),
  );
}

// The two sides of an equation as bars, for a `guess` at the factor that goes with `known`.
function balance(guess, known, right, rightText) {
  const left = guess * known;
  const bar = (value, side) =>
    html("div", { class: `bar ${side}`, style: `width: ${(100 * value) / Math.max(left, right)}%` });
  return html(
    "div",
    {},
    `Left: ${guess} · ${known} = ${number(left)}`,
    bar(left, "left"),
    `Right: ${rightText} = ${number(right)}`,
    bar(right, "right"),
  );
}
