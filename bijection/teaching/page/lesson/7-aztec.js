// Chapter 7: on the Aztec diamond the marks force dominoes, and the identity becomes a recurrence.

const DIAMOND = makeRegion("squares", diamondCells(4));
// The marks force the strips of `bijection explore aztec:4`, in the same order.
const TIPS = [
  [7, 3],
  [3, 0],
  [0, 4],
  [4, 7],
].map(DIAMOND.vertexAt);
const innerDiamond = (order) => diamondCells(order).map(DIAMOND.vertexAt);
const ARCTIC_ORDER = 64;
const newSeed = () => Math.floor(Math.random() * 2 ** 32);

// Chapters 7 and 8 both have the student lay the forced tiles of G−ab. The state has the letters of the marks that are
// `gone`, the tiles that are `laid`, and the free neighbours that are `ringed`.
const startForcing = (gone) => ({ gone, laid: [], ringed: [] });
const usedCells = (marks, state) => [...marked(marks, state.gone), ...state.laid.flat()];
const tilesToLay = (region, marks, state) => forcedEdges(region, marked(marks, "ab")).length - state.laid.length;

// `finish` is called when the last tile has been laid.
function layForced(region, marks, state, v, finish) {
  const used = usedCells(marks, state);
  const free = freeNeighbours(region, v, used);
  const letter = LETTERS[marks.indexOf(v)];
  state.ringed = [];
  if (used.includes(v) || !tilesToLay(region, marks, state)) return state;
  if (letter === "a" || letter === "b") {
    state.gone = [...state.gone, letter].sort().join("");
    return say(state, "Look beside the gap.");
  }
  if (free.length > 1) {
    state.ringed = free;
    const hint = state.gone === "ab" ? "Look beside a gap, on the rim." : "Take a and b away.";
    return correct(state, `That has ${free.length} free neighbours, now ringed. ${hint}`);
  }
  state.laid.push([v, free[0]]);
  const remaining = tilesToLay(region, marks, state);
  return remaining ? say(state, `Forced. ${remaining} to go.`) : finish();
}

function forcingBoard(region, marks, state, finish) {
  const used = usedCells(marks, state);
  const rest = tilesToLay(region, marks, state) ? [] : allOf(region).filter((v) => !used.includes(v));
  const uncovered = marks.map((v) => (state.laid.flat().includes(v) ? NONE : v));
  const markName = (v) => (marks.includes(v) ? `${LETTERS[marks.indexOf(v)]}, ` : "");
  return boards(
    "one",
    board(
      region,
      graphName(state.gone),
      chessboard(region, state.laid, marked(marks, state.gone)),
      border(region, rest),
      badges(region, uncovered, state.gone),
      rings(region, state.ringed),
      targets("cell", region, {
        label: (v) => `${markName(v)}${cellName(region, v)}${used.includes(v) ? ", not free" : ""}`,
        press: (v) => layForced(region, marks, state, v, finish),
      }),
    ),
  );
}

// The command that writes the page which follows on from a chapter.
const sequel = (subject) =>
  html(
    "p",
    { class: "sequel" },
    "For the swap with strips: ",
    html("code", {}, `bijection explore ${subject} -o page.html`),
  );

// The circle that touches the four sides of the large diamond, or the square through the points where it does.
function arcticGuess(answer) {
  const half = ARCTIC_ORDER / 2;
  if (answer === "A circle") return disc([0, 0], half * Math.SQRT2, { class: "arctic" });
  return svg("rect", { x: -half, y: -half, width: 2 * half, height: 2 * half, class: "arctic missed" });
}

const AZTEC = {
  name: "Aztec diamond",
  steps: [
    {
      title: "Forced dominoes",
      prose: [
        "The *Aztec diamond* of *order* n has rows of 2, 4, …, 2n squares, then the same rows in reverse. " +
          "It has *A(n)* tilings. Here G has order 4.",
        "A square with only one uncovered, or *free*, neighbour has a *forced* domino.",
      ],
      task: "Press each square whose domino is forced. Begin beside a or b.",
      start: () => startForcing("ab"),
      figure: (state) =>
        forcingBoard(DIAMOND, TIPS, state, () =>
          praise(state, "Order 3 remains. So M(G−ab) = A(3), and likewise for cd, ad and bc."),
        ),
    },
    {
      title: "Take all four away",
      prose: ["A missing mark and its forced dominoes fill a *strip* along one side."],
      task: "Which diamond remains of G−abcd?",
      figure: (state) =>
        boards(
          "one",
          board(
            DIAMOND,
            "G−abcd",
            chessboard(DIAMOND, state.answer ? forcedEdges(DIAMOND, TIPS) : [], TIPS),
            state.answer &&
              border(
                DIAMOND,
                innerDiamond(Number(state.answer.at(-1))),
                state.answer === "Order 2" ? "outline" : "wrong",
              ),
            badges(DIAMOND, TIPS, "abcd"),
          ),
        ),
      controls: (state) =>
        answers(state, "Order 2", {
          "Order 1": "More remains than the red outline.",
          "Order 2": "So M(G−abcd) = A(2).",
          "Order 3": "Forced dominoes cross the red outline.",
        }),
    },
    {
      title: "Count without counting",
      prose: [
        "The marks go round the outside in alternate colours, so the theorem applies. Without their grey forced " +
          "dominoes, all six boards are diamonds:",
        "A(n) A(n−2) = 2 A(n−1)².",
        "By hand, A(1) = 2 and A(2) = 8. Then A(3) · 2 = 2 · 8², so A(3) = 64.",
      ],
      task: "What is A(4)?",
      start: () => ({ tilings: someTilings(DIAMOND, TIPS) }),
      figure: (state) => [
        formula("A(4) A(2) = A(3) A(3) + A(3) A(3)"),
        reducedBoards(DIAMOND, TIPS, state.tilings, ["A(4)", "A(2)", "A(3)", "A(3)", "A(3)", "A(3)"]),
        state.answer && balance(Number(state.answer), 8, 8192, "2 · 64²"),
      ],
      controls: (state) => [
        answers(state, "1024", {
          512: "The right side has two terms.",
          1024: "By the equation, each ratio in 2, 8, 64, 1024, … is twice the last, so A(n) = 2^{n(n+1)/2}.",
          8192: "That is A(4) times A(2).",
        }),
        button("shuffle", "↻ Redraw", () => (state.tilings = someTilings(DIAMOND, TIPS))),
      ],
    },
    {
      title: "A random tiling",
      prose: ["This tiling was drawn at random, all being equally likely. Yet near the tips, the dominoes line up like bricks."],
      task: "What shape is the mixed part?",
      start: () => ({ seed: newSeed() }),
      figure: (state) =>
        boards(
          "one",
          board(
            { box: [-ARCTIC_ORDER - 1, -ARCTIC_ORDER - 1, 2 * ARCTIC_ORDER + 2, 2 * ARCTIC_ORDER + 2] },
            `Order ${ARCTIC_ORDER}: flat dominoes yellow, upright blue`,
            brickwork(shuffledDiamond(ARCTIC_ORDER, seededCoin(state.seed))),
            state.answer && arcticGuess(state.answer),
          ),
        ),
      controls: (state) => [
        answers(state, "A circle", {
          "A square": "It bulges beyond the red square.",
          "A circle":
            "The *arctic circle*. Jockusch, Propp and Shor proved that as the order grows, the mixed part of " +
            "almost every tiling approaches it.",
        }),
        button("shuffle", "↻ Redraw", () => (state.seed = newSeed())),
      ],
      more: () => sequel("aztec:3"),
    },
  ],
};
