// Chapter 4: the pairs that share one H.

const TWO_CYCLES = pairFrom(BOARD, {
  paths: [
    [0, 1, 2, 3],
    [15, 14, 13, 12],
  ],
  cycles: [
    [4, 5, 9, 8],
    [6, 7, 11, 10],
  ],
});

// Put the pair on the shelf, if it is a left pair that is not there yet.
function collect(state, piece) {
  if (lacked(state.pair[0], CORNERS) !== "") {
    return correct(state, "That is no left pair. Swap the path back.");
  }
  const isNew = !state.found.map(String).includes(String(state.pair));
  if (isNew) state.found.push(state.pair);
  if (state.found.length === 4) {
    return praise(
      state,
      "Each cycle flips on its own, so *k* cycles give 2^{k} left pairs. The rule leaves cycles alone, and gives as many right pairs.",
    );
  }
  const hint = !isNew && piece.kind === "cycle" ? " Try the other cycle." : "";
  return say(state, `${state.found.length} of 4.${hint}`);
}

function shelf(found) {
  const place = (pair, caption) => board(BOARD, caption, pair ? overlay(BOARD, CORNERS, pair) : gridLines(BOARD));
  return boards(
    "four",
    range(4).map((i) => place(found[i], found[i] ? `Left ${i + 1}` : "?")),
    found.length === 4 && found.map((pair, i) => place(applyRule(pair, CORNERS), `Right ${i + 1}`)),
  );
}

const CYCLES = {
  name: "Flip cycles",
  steps: [
    {
      title: "One H, many pairs",
      prose: ["H itself has no blue or orange. To *flip* a cycle is to exchange the two on it."],
      task: "Press the cycles to collect every left pair with this H.",
      start: () => ({ pair: TWO_CYCLES, found: [TWO_CYCLES] }),
      figure: (state) => [
        identity(KUO_SIDES, termOf(state.pair, CORNERS)),
        swappingBench(BOARD, CORNERS, state, (piece) => collect(state, piece)),
        shelf(state.found),
      ],
    },
  ],
};
