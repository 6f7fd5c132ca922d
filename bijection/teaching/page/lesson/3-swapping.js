// Chapter 3: swap a path, and find the rule that takes left pairs to right pairs.

const SECOND_PAIR = pairFrom(BOARD, {
  paths: [
    [0, 1, 5, 4, 8, 12],
    [3, 7, 11, 15],
  ],
  cycles: [
    [9, 13, 14, 10],
    [2, 6],
  ],
});

// What a swap has done, if the student was after something else.
function explainSwap(state, piece) {
  const [blue, orange] = termOf(state.pair, CORNERS).map(graphName);
  if (piece.kind !== "path")
    return correct(state, `A ${pieceName(piece, CORNERS)} has no mark, so the term stays the same.`);
  const inOrder = [...KUO.left, ...KUO.right].some(([first]) => graphName(first) === blue);
  const advice = inOrder ? "Try again." : "That is the lit term back to front. Swap back, and try the other path.";
  return say(state, `Now blue matches ${blue}, and orange ${orange}. ${advice}`);
}

// A step in which the student swaps until blue lacks just the marks `goal`.
function swapUntil(goal, reply) {
  return (state) => [
    identity(KUO_SIDES, termOf(state.pair, CORNERS)),
    swappingBench(BOARD, CORNERS, state, (piece) => {
      if (piece.kind === "path" && lacked(state.pair[0], CORNERS) === goal) praise(state, reply);
      else explainSwap(state, piece);
    }),
  ];
}

const SWAPPING = {
  name: "Swap a path",
  steps: [
    {
      title: "Trade blue for orange",
      prose: [
        "To *swap* a path is to exchange blue and orange along it. Its two ends pass to the other matching. Every other vertex keeps one edge of each.",
        "The identity's left side counts *left pairs*, and its right side *right pairs*.",
      ],
      task: "Press a path of H to make blue a matching of G−ab.",
      start: () => ({ pair: FIRST_PAIR }),
      figure: swapUntil("ab", "A right pair, with the same H. You swapped the path from a."),
    },
    {
      title: "Where can the path end?",
      prose: [
        "Our *rule* is to swap the path from a. In a left pair only blue meets the marks. So that path starts and ends " +
          "blue, and has an odd number of edges.",
      ],
      task: "At which mark can it never end?",
      figure(state) {
        const pair = state.answer === "b" ? FIRST_PAIR : SECOND_PAIR;
        const lit = state.answer ? [pathFromA(pair, CORNERS)] : [];
        const shown =
          state.answer === "c"
            ? rings(
                BOARD,
                lit[0].vertices.filter((_, i) => i % 2),
              )
            : [];
        return [identity(KUO_SIDES, KUO.left[0]), bench(BOARD, CORNERS, pair, { lit, onH: shown })];
      },
      controls: (state) =>
        answers(state, "c", {
          b: "This path ends at b.",
          c:
            "Every edge joins black to white, so an odd number leads from a to a white mark, b or d. The swap takes a " +
            "and that mark from blue to orange, which gives a right pair.",
          d: "This path ends at d.",
        }),
    },
    {
      title: "Undo it",
      prose: ["A rule is *one-to-one* if no two left pairs give the same right pair."],
      task: "The rule made this right pair. Get the left pair back.",
      start: () => ({ pair: applyRule(SECOND_PAIR, CORNERS) }),
      figure: swapUntil(
        "",
        "H stays the same, so the rule undoes itself and is one-to-one. This proves only left ≤ right: it might miss some right pairs.",
      ),
    },
  ],
};
