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
const WIDE_BOARD = makeRegion("squares", block(4, 6));
const WIDE_CORNERS = [0, 5, 23, 18];
const THREE_CYCLES = pairFrom(WIDE_BOARD, {
  paths: [
    [0, 1, 2, 3, 4, 5],
    [23, 22, 21, 20, 19, 18],
  ],
  cycles: [
    [6, 7, 13, 12],
    [8, 9, 15, 14],
    [10, 11, 17, 16],
  ],
});

const cyclesOf = (pair, marks) => superimpose(pair, marks).filter(({ kind }) => kind === "cycle");

// Put the pair on the shelf, if it is a left pair that is not there yet.
function collect(state, piece) {
  if (lacked(state.pair[0], CORNERS) !== "") {
    return correct(
      state,
      "A path has been swapped, so the hollow marks have changed. Swap it back: we are collecting left pairs.",
    );
  }
  const isNew = !state.found.map(String).includes(String(state.pair));
  if (isNew) state.found.push(state.pair);
  if (state.found.length === 4) {
    return praise(state, "All four, and below them the four right pairs that the rule gives. It leaves cycles alone.");
  }
  const hint = !isNew && piece.kind === "cycle" ? " You have this one already: try the other cycle." : "";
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
      prose: [
        "H does not remember which matching had which edge. To *flip* a cycle is to exchange blue and orange on it. That gives " +
          "another pair of the same term, with the same H.",
        "Write *k* for the number of cycles. Here k = 2.",
      ],
      task: "Press the cycles, and collect all the left pairs that have this H.",
      start: () => ({ pair: TWO_CYCLES, found: [TWO_CYCLES] }),
      figure: (state) => [
        identity(KUO_SIDES, termOf(state.pair, CORNERS)),
        swappingBench(BOARD, CORNERS, state, (piece) => collect(state, piece)),
        shelf(state.found),
      ],
    },
    {
      title: "And with three cycles?",
      prose: [
        "Within one term, the marks decide where a path is blue and where orange. A doubled edge is always both. Only the cycles leave a choice.",
      ],
      task: "How many left pairs have this H, with k = 3?",
      figure(state) {
        const cycles = cyclesOf(THREE_CYCLES, WIDE_CORNERS);
        if (!state.answer)
          return boards("one", board(WIDE_BOARD, "H", overlay(WIDE_BOARD, WIDE_CORNERS, THREE_CYCLES, cycles)));
        return boards(
          "six",
          range(8).map((bits) => {
            const flipped = cycles.filter((_, i) => bits & (1 << i));
            const pair = swap(
              THREE_CYCLES,
              flipped.flatMap(({ vertices }) => vertices),
            );
            return board(WIDE_BOARD, `Pair ${bits + 1}`, overlay(WIDE_BOARD, WIDE_CORNERS, pair, flipped));
          }),
        );
      },
      controls: (state) =>
        answers(state, "8", {
          4: "Here they all are, with the flipped cycles lit. Several cycles can be flipped at once.",
          6: "Here they all are, with the flipped cycles lit. The choices multiply; they do not add.",
          8:
            "2 · 2 · 2. A term that has this H at all has it 2^{k} times, on the left and on the right alike. " +
            "This is why the rule can leave the cycles alone. If it misses a right pair, the fault lies with the paths.",
        }),
    },
  ],
};
