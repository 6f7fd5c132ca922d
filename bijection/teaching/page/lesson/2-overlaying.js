// Chapter 2: lay two matchings over each other, and see what H is made of.

const PIECE_REPLIES = {
  path: "A path: it can end only at marks.",
  cycle: "A cycle: it meets no mark, so it closes up.",
  doubled: "A doubled edge: both matchings chose it. We do not count it as a cycle.",
};

const OVERLAYING = {
  name: "Two at once",
  steps: [
    {
      title: "Lay one over the other",
      prose: [
        "To prove the identity, we match up what its two sides count. Each product, or *term*, counts *pairs*: a blue " +
          "matching of its first graph with a dashed orange one of its second. This pair belongs to the lit term.",
        "*H* is the edges of both together. A shared edge counts twice.",
      ],
      task: "Lay both matchings. How many edges of H meet at an unmarked vertex?",
      start: () => ({ laid: [] }),
      figure(state) {
        const layer = (owner, i) =>
          state.laid.includes(i) &&
          svg(
            "g",
            { class: state.laid.at(-1) === i && !state.answer && "arriving", style: `--from: ${i ? 2 : -2}px` },
            strokes(BOARD, FIRST_PAIR[i], owner, FIRST_PAIR[1 - i]),
          );
        const middle = [gridLines(BOARD), ["first", "second"].map(layer), dots(BOARD), badges(BOARD, CORNERS)];
        const unmarked = allOf(BOARD).filter((v) => !CORNERS.includes(v));
        const ringed = { One: [5], Two: CORNERS, "It varies": unmarked }[state.answer] ?? [];
        return [
          identity(KUO_SIDES, KUO.left[0]),
          bench(BOARD, CORNERS, FIRST_PAIR, { middle, onAll: () => rings(BOARD, ringed) }),
        ];
      },
      controls: (state) => [
        ["blue", "orange"].map((colour, i) =>
          button(`lay-${colour}`, `Lay ${colour}`, () => state.laid.includes(i) || state.laid.push(i), {
            "aria-pressed": String(state.laid.includes(i)),
          }),
        ),
        state.laid.length === 2 &&
          html(
            "div",
            { class: "row" },
            answers(state, "Two", {
              One: "The ringed vertex has an orange edge too.",
              Two: "One blue, one orange. In every term, a mark is in only one of the graphs, so it has one edge.",
              "It varies": "Each matching meets each ringed vertex exactly once.",
            }),
          ),
      ],
    },
    {
      title: "Walk along H",
      prose: [
        "Arrive by blue, and the only way on is orange, and the reverse. So H never branches. Its separate *pieces* are " +
          "*paths* with two ends, closed *cycles*, and *doubled edges*.",
      ],
      task: "Press all four pieces of H.",
      start: () => ({ found: new Map() }),
      figure: (state) =>
        bench(BOARD, CORNERS, FIRST_PAIR, {
          lit: [...state.found.values()],
          onH: pieceTargets(BOARD, CORNERS, FIRST_PAIR, (piece) => {
            state.found.set(piece.vertices[0], piece);
            if (state.found.size < 4) say(state, PIECE_REPLIES[piece.kind]);
            else praise(state, `${PIECE_REPLIES[piece.kind]} Four marks are four ends, so every H has exactly two paths.`);
          }),
        }),
    },
  ],
};
