// Chapter 1: tile a board, see the tiling as a matching, and meet the identity.

// Lay a domino from the chosen cell to v, or choose v, or lift the domino that lies on it.
function pressCell(state, v, removed) {
  const used = [...removed, ...state.dominoes.flat()];
  const from = state.chosen;
  Object.assign(state, { chosen: NONE, wrong: [] });
  if (removed.includes(v)) return correct(state, "That square has been taken away.");
  if (used.includes(v)) {
    state.dominoes = state.dominoes.filter((domino) => !domino.includes(v));
    return say(state, "Lifted.");
  }
  if (from === NONE || from === v) {
    state.chosen = v;
    return say(state, "Now a square beside it.");
  }
  if (!BOARD.neighbours[from].includes(v)) {
    Object.assign(state, { chosen: v, wrong: [from] });
    return correct(state, "Those two squares share no side. Go on from the new one, to a ringed neighbour.");
  }
  state.dominoes.push([from, v]);
  const free = allOf(BOARD).filter((w) => ![...used, from, v].includes(w));
  state.wrong = free.filter((w) => !BOARD.neighbours[w].some((u) => free.includes(u)));
  if (state.wrong.length)
    return correct(state, "No domino can reach the square ringed in red. Press a domino to lift it.");
  if (free.length) return say(state, `${free.length / 2} to go.`);
  return praise(state, `That is one of the ${matchings(BOARD, removed).count} tilings of this board.`);
}

function tilingControls(state, removed) {
  const used = [...removed, ...state.dominoes.flat()];
  const options = state.chosen === NONE ? [] : freeNeighbours(BOARD, state.chosen, used);
  return [
    state.chosen !== NONE && border(BOARD, [state.chosen], "plain"),
    rings(BOARD, options),
    rings(BOARD, state.wrong, "wrong"),
    targets("cell", BOARD, {
      label: (v) => `${cellName(BOARD, v)}${used.includes(v) ? ", not free" : ""}`,
      press: (v) => pressCell(state, v, removed),
      drag(v) {
        if (state.chosen !== NONE && freeNeighbours(BOARD, state.chosen, used).includes(v))
          pressCell(state, v, removed);
      },
    }),
  ];
}

const bareBoard = (dominoes = []) => ({ dominoes, chosen: NONE, wrong: [] });

// 36 · 8 dots, beside two squares of 12 · 12.
function dotArrays() {
  const array = (rows, columns, left, top) =>
    block(rows, columns).map(([row, column]) => disc([left + column, top + row], 0.36, { fill: "var(--ink)" }));
  return boards(
    "two",
    board({ box: [-1, -1, 37, 13] }, "36 · 8 = 288", array(8, 36, 0, 2)),
    board(
      { box: [-1, -1, 37, 13] },
      "12² + 12² = 288",
      [5, 19].map((left) => array(12, 12, left, 0)),
    ),
  );
}

const TILINGS = {
  name: "Tilings",
  steps: [
    {
      title: "Cover the board",
      prose: [
        "A *domino* covers two squares that share a side. A *tiling* covers every square with dominoes, none overlapping.",
        "Counting tilings is hard. In this lesson you will prove an identity that does the counting for you.",
      ],
      task: "Tile the board. Drag across two squares, or press one and then the other.",
      start: bareBoard,
      figure: (state) => boards("one", board(BOARD, "", chessboard(BOARD, state.dominoes), tilingControls(state, []))),
    },
    {
      title: "A tiling is a perfect matching",
      prose: [
        "Put a dot, a *vertex*, in each square, black or white like the square. Join neighbours by a line, an *edge*. " +
          "This is the *graph* G. Every edge joins black to white.",
        "A domino is now an edge, and a tiling is a *perfect matching*: a set of edges that meets every vertex " +
          "exactly once. We shall call it a *matching* for short. *M(G)* is the number of matchings.",
      ],
      task: "Lift two dominoes that lie side by side, and lay them the other way. Watch the graph.",
      start() {
        const own = states.get(TILINGS.steps[0])?.dominoes;
        return bareBoard(own?.length === 8 ? [...own] : edgesOf(FIRST_PAIR[0]));
      },
      figure: (state) =>
        boards(
          "two",
          board(BOARD, "The tiling", chessboard(BOARD, state.dominoes), tilingControls(state, [])),
          board(
            BOARD,
            "The matching",
            gridLines(BOARD),
            strokes(BOARD, matchingOf(BOARD, state.dominoes), "first"),
            dots(BOARD),
          ),
        ),
    },
    {
      title: "Take the corners away",
      prose: [
        "Call the corners a, b, c and d. These are the *marks*: a and c are black, b and d are white.",
        "*G−ab* is G without a and b, and G−abcd is G without all four. A mark that has been taken away is drawn " +
          "*hollow*, with a dotted rim.",
      ],
      task: "Tile G−abcd.",
      start: bareBoard,
      figure: (state) =>
        boards(
          "one",
          board(
            BOARD,
            "G−abcd",
            chessboard(BOARD, state.dominoes, CORNERS),
            badges(BOARD, CORNERS, "abcd"),
            tilingControls(state, CORNERS),
          ),
        ),
    },
    {
      title: "A surprise",
      prose: [
        "Here are six boards, with the number of tilings of each. Multiply them in twos: 36 · 8, then 12 · 12, and 12 · 12 again.",
      ],
      task: "Which is larger: the first product, or the other two together?",
      start: () => ({ tilings: someTilings(BOARD, CORNERS) }),
      figure: (state) => [
        boards(
          "products",
          FACTORS.map((letters, i) =>
            board(
              BOARD,
              `M(${graphName(letters)}) = ${matchings(BOARD, marked(CORNERS, letters)).count}`,
              holes(BOARD, marked(CORNERS, letters)),
              tiles(BOARD, edgesOf(state.tilings[i])),
              badges(
                BOARD,
                CORNERS.map((v, j) => (letters.includes(LETTERS[j]) ? v : NONE)),
                letters,
              ),
            ),
          ),
        ),
        state.answer && (state.solved ? identity(KUO_SIDES) : dotArrays()),
      ],
      controls: (state) =>
        answers(state, "Neither", {
          "The first": "Here are both, as dots: 8 rows of 36, and two squares of 144.",
          "The other two": "Here are both, as dots: 8 rows of 36, and two squares of 144.",
          Neither:
            "36 · 8 = 12² + 12². Eric Kuo showed that this is no accident: the *identity* under the boards holds " +
            "for any board with marks like these. We shall see why, without counting anything.",
        }),
    },
  ],
};
