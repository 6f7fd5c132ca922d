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
    return correct(state, `A ${pieceName(piece, CORNERS)} has no mark on it, so the term stays the same.`);
  const inOrder = [...KUO.left, ...KUO.right].some(([first]) => graphName(first) === blue);
  const advice = inOrder
    ? "Try again."
    : "That is the lit term back to front: blue should be its first factor. Swap it back, and try the other path.";
  return say(state, `Now blue is a matching of ${blue}, and orange of ${orange}. ${advice}`);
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
        "To *swap* a path is to exchange blue and orange along it. Each vertex inside it still has one blue edge " +
          "and one orange. Only its two ends change hands.",
        "We start with a *left pair*, one that the left side of the identity counts. We want a *right pair*.",
      ],
      task: "Press the paths of H, and watch the hollow marks. Make blue a matching of G−ab.",
      start: () => ({ pair: FIRST_PAIR }),
      figure: swapUntil("ab", "A right pair, with the very same H. All that you did was to swap the path from a."),
    },
    {
      title: "Where can the path end?",
      prose: [
        "Our *rule* for turning a left pair into a right pair is this: swap the path from a.",
        "In a left pair only blue meets the marks. So the path from a starts blue and ends blue, and has an odd number of edges. Each edge goes from black to white, or back.",
      ],
      task: "At which mark can the path from a never end, in a left pair?",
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
          b: "Here is a left pair whose path ends at b.",
          c:
            "Every blue step lands on white, and c is black. So the path ends at b or at d, and the rule gives a pair " +
            "of M(G−ab) M(G−cd) or of M(G−ad) M(G−bc). That is why the right has two terms.",
          d: "This very path ends at d.",
        }),
    },
    {
      title: "Undo it",
      prose: [
        "The rule made this right pair from some left pair. It left H as it was, so the path from a is still there to be found.",
        "A rule is *one-to-one* if no two left pairs give the same right pair. One that can be undone must be so.",
      ],
      task: "Get the left pair back.",
      start: () => ({ pair: applyRule(SECOND_PAIR, CORNERS) }),
      figure: swapUntil(
        "",
        "The rule undoes itself. So it is one-to-one. " +
          "This proves left ≤ right, and no more: there might be right pairs that the rule never gives.",
      ),
    },
  ],
};
