// Chapter 2: lay two matchings over each other, and see what H is made of.

const PIECE_REPLIES = {
  path: "A *path*: it starts at a mark, and can stop only at another mark, since every other vertex has a way on.",
  cycle: "A *cycle*: with no mark to stop at, the walk must come back to its start.",
  doubled: "A *doubled edge*: both matchings chose it. We do not count it as a cycle.",
};

// A ring of five edges, coloured in turn until the colours clash.
function oddCycle() {
  const points = range(5).map((i) => [2 + 1.5 * Math.sin(i * 0.4 * Math.PI), 2 - 1.5 * Math.cos(i * 0.4 * Math.PI)]);
  const ring = { points, box: [0, 0, 4, 3.7] };
  return board(
    ring,
    "Two blue edges at one vertex",
    range(5).map((i) => trail(ring, [i, (i + 1) % 5], i % 2 ? "second" : "first")),
    points.map((point) => disc(point, 0.12, { class: "vertex white" })),
    rings(ring, [0], "wrong"),
  );
}

const OVERLAYING = {
  name: "Two at once",
  steps: [
    {
      title: "Lay one over the other",
      prose: [
        "Kuo's *identity* is the equation in the figure. To prove it, we match up what its two sides count.",
        "A product counts *pairs*. M(G) M(G−abcd) is the number of ways to choose a first matching, of G, and a second, " +
          "of G−abcd. We draw the first solid blue and the second dashed orange.",
        "Each product in the identity is a *term*. The lit term is the one that counts the pair on show.",
      ],
      task: "Lay both matchings on the empty graph.",
      start: () => ({ laid: [] }),
      figure(state) {
        const layer = (owner, i) =>
          state.laid.includes(i) &&
          svg(
            "g",
            { class: state.laid.at(-1) === i && "arriving", style: `--from: ${i ? 2 : -2}px` },
            strokes(BOARD, FIRST_PAIR[i], owner, FIRST_PAIR[1 - i]),
          );
        const middle = [gridLines(BOARD), ["first", "second"].map(layer), dots(BOARD), badges(BOARD, CORNERS)];
        return [identity(KUO_SIDES, KUO.left[0]), bench(BOARD, CORNERS, FIRST_PAIR, { middle })];
      },
      controls: (state) =>
        ["blue", "orange"].map((colour, i) =>
          button(
            `lay-${colour}`,
            `Lay the ${colour}`,
            () => {
              if (!state.laid.includes(i)) state.laid.push(i);
              if (state.laid.length === 2)
                praise(state, "All these edges together are called *H*.");
            },
            { "aria-pressed": String(state.laid.includes(i)) },
          ),
        ),
    },
    {
      title: "Look at one vertex",
      prose: [
        "*H* is the edges of both matchings together. An edge that is in both counts twice. We keep showing blue and " +
          "orange, but they are no part of H: different pairs can have the same H.",
      ],
      task: "How many edges of H meet at a vertex that is not a mark?",
      figure(state) {
        const ringed = { One: [5], "It varies": allOf(BOARD).filter((v) => !CORNERS.includes(v)), Two: CORNERS }[
          state.answer
        ];
        return bench(BOARD, CORNERS, FIRST_PAIR, { onAll: () => rings(BOARD, ringed ?? []) });
      },
      controls: (state) =>
        answers(state, "Two", {
          One: "Look at the ringed vertex. It has one blue edge, but it has an orange one too.",
          Two: "One blue and one orange. A mark is missing from one of the two graphs, so it has just one edge. That holds in every term.",
          "It varies": "Try any ringed vertex. Each matching meets it exactly once, so it has one edge from each.",
        }),
    },
    {
      title: "Walk along H",
      prose: [
        "Arrive at a vertex by a blue edge, and the only way on is orange, and the reverse. So H never branches, and it falls into separate *pieces*.",
      ],
      task: "Press each piece of H to follow it. There are four.",
      start: () => ({ found: new Map() }),
      figure: (state) =>
        bench(BOARD, CORNERS, FIRST_PAIR, {
          lit: [...state.found.values()],
          onH: pieceTargets(BOARD, CORNERS, FIRST_PAIR, (piece) => {
            state.found.set(piece.vertices[0], piece);
            if (state.found.size < 4) say(state, PIECE_REPLIES[piece.kind]);
            else
              praise(
                state,
                `${PIECE_REPLIES[piece.kind]} That is all: four marks make two paths, and the rest closes up.`,
              );
          }),
        }),
    },
    {
      title: "How long is a cycle?",
      prose: [
        "Every H is two *paths*, which join the marks in twos, together with *cycles*, which close up, and *doubled edges*, which both matchings chose.",
      ],
      task: "In some other graph, could a cycle of H have five edges?",
      figure: (state) =>
        state.answer === "Yes"
          ? boards("one", oddCycle())
          : bench(BOARD, CORNERS, FIRST_PAIR, {
              lit: superimpose(FIRST_PAIR, CORNERS).filter(({ kind }) => kind === "cycle"),
            }),
      controls: (state) =>
        answers(state, "No", {
          Yes: "Try it: blue, orange, blue, orange, blue. Two blue edges meet, and a matching never does that.",
          No: "Blue and orange take turns all the way round, so every cycle has an even number of edges.",
        }),
    },
  ],
};
