// Chapter 7: on the Aztec diamond the marks force dominoes, and the identity becomes a recurrence.

const DIAMOND = makeRegion("squares", diamondCells(4));
const TIPS = [
  [0, 4],
  [4, 7],
  [7, 3],
  [3, 0],
].map(DIAMOND.vertexAt);
const innerDiamond = (order) => diamondCells(order).map(DIAMOND.vertexAt);

function layForced(state, v) {
  const used = [...marked(TIPS, "ab"), ...state.dominoes.flat()];
  state.options = [];
  if (used.includes(v) || state.solved) return state;
  const free = freeNeighbours(DIAMOND, v, used);
  if (free.length > 1) {
    state.options = free;
    return correct(
      state,
      `That square still has ${free.length} free neighbours, now ringed. Look beside a gap, on the rim.`,
    );
  }
  state.dominoes.push([v, free[0]]);
  const remaining = forcedEdges(DIAMOND, marked(TIPS, "ab")).length - state.dominoes.length;
  if (remaining) return say(state, `Forced. It forces another: ${remaining} to go.`);
  state.rest = allOf(DIAMOND).filter((w) => ![...used, v, free[0]].includes(w));
  return praise(state, "What is left is the diamond of order 3. So M(G−ab) = A(3), and likewise for cd, ad and bc.");
}

const AZTEC = {
  name: "Aztec diamond",
  steps: [
    {
      title: "Dominoes that have no choice",
      prose: [
        "The *Aztec diamond* of *order* n has rows of 2, 4, …, 2n squares, and then the same rows in reverse. " +
          "*A(n)* is its number of tilings. Here G is the diamond of order 4, with a mark at each tip, and a and b taken away.",
        "A square with only one free neighbour has no choice: its domino is *forced*.",
      ],
      task: "Press each square whose domino is forced. Begin beside a or b.",
      start: () => ({ dominoes: [], options: [], rest: [] }),
      figure: (state) =>
        boards(
          "one",
          board(
            DIAMOND,
            "G−ab",
            chessboard(DIAMOND, state.dominoes, marked(TIPS, "ab")),
            border(DIAMOND, state.rest),
            badges(
              DIAMOND,
              [...TIPS.slice(0, 2), ...TIPS.slice(2).map((v) => (state.dominoes.flat().includes(v) ? NONE : v))],
              "ab",
            ),
            rings(DIAMOND, state.options),
            targets("cell", DIAMOND, { label: (v) => cellName(DIAMOND, v), press: (v) => layForced(state, v) }),
          ),
        ),
    },
    {
      title: "Take all four away",
      prose: ["Each missing mark starts a run of forced dominoes along one side."],
      task: "In G−abcd, which diamond remains once the forced dominoes are laid?",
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
          "Order 1": "Order 1 is outlined in red. The forced dominoes leave more than that.",
          "Order 2": "So M(G−abcd) = A(2).",
          "Order 3": "Order 3 is outlined in red. The forced dominoes reach into it.",
        }),
    },
    {
      title: "Count without counting",
      prose: [
        "The marks are in order round the outside, in alternate colours, so the theorem applies. All six boards are " +
          "diamonds, outlined here with their forced dominoes in grey. For any order,",
        "A(n) A(n−2) = 2 A(n−1)².",
        "A(1) = 2 and A(2) = 8 can be counted by hand. Then A(3) · 2 = 2 · 8², so A(3) = 64.",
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
          512: "The left bar is half as long as the right. The right side has two terms.",
          1024: "1024 · 8 = 2 · 64². So the numbers run 2, 8, 64, 1024: each ratio is twice the last, and A(n) = 2^{n(n+1)/2}.",
          8192: "That is the whole right side. The left is A(4) times A(2).",
        }),
        button("shuffle", "↻ Redraw the tilings", () => (state.tilings = someTilings(DIAMOND, TIPS))),
      ],
    },
  ],
};
