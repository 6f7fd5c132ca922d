// Chapter 5: every right pair comes from a left pair, because two paths cannot join opposite marks.

const [MARK_A, MARK_B, MARK_C, MARK_D] = CORNERS;
const isWalled = (state) => state.wall.at(-1) === MARK_C;

// Extend the path that is being drawn to v, or cut it back to v. The `wall` runs from a to c, the `attempt` from b.
function extendPath(state, v) {
  const path = isWalled(state) ? state.attempt : state.wall;
  state.wrong = [];
  if (path.includes(v)) {
    path.length = path.indexOf(v) + 1;
    return state;
  }
  if (!BOARD.neighbours[path.at(-1)].includes(v)) return say(state, "Go one edge at a time, to a ringed vertex.");
  if (isWalled(state) && state.wall.includes(v)) {
    state.wrong = [v];
    return praise(
      state,
      "Blocked: the pieces of H share no vertex. The dashed line closes your first path into a loop, round the " +
        "outside, where there are no edges. The loop has b inside and d outside, whichever path you take.",
    );
  }
  if (!isWalled(state) && (v === MARK_B || v === MARK_D)) {
    state.wrong = [v];
    return correct(state, "A mark has only one edge in H, so no path can pass through it.");
  }
  path.push(v);
  if (v === MARK_C) return say(state, "Now the other path must join b to d. Draw it, starting from b.");
  return state.solved ? state : say(state, "");
}

// The two parts into which a path from a to c cuts the board.
function twoSides(wall) {
  return [
    ["side-b", "4,0"],
    ["side-d", "0,4"],
  ].map(([kind, corner]) => svg("polygon", { class: kind, points: `0,0 ${pointsOf(BOARD, wall)} 4,4 ${corner}` }));
}

// From c back to a through the outer face, round b.
const closingLine = () => svg("polyline", { class: "closing", points: "3.5,3.5 3.95,3.95 3.95,0.05 0.05,0.05 0.5,0.5" });

// A rule between two sets of dots. It is one-to-one either way, and onto only if no dot is `spare`.
function arrows(caption, spare) {
  const points = [...range(4).map((i) => [0.8, 0.5 + 0.7 * i]), ...range(4 + spare).map((i) => [3.2, 0.5 + 0.7 * i])];
  const sets = { points, box: [0, 0, 4, 3.9] };
  return board(
    sets,
    caption,
    range(4).map((i) => trail(sets, [i, i + 4], "plain")),
    points.map((point) => disc(point, 0.16, { class: "vertex white" })),
    rings(sets, spare ? [8] : [], "wrong"),
  );
}

const THE_PROOF = [
  "In a left pair the path from a has odd length, so it ends at a white mark, b or d. Swapping it gives a right pair.",
  "Swapping it again gives the left pair back. So the rule is one-to-one.",
  "In a right pair it cannot end at c, for the other path could not then join b to d. So it ends at the white mark " +
    "that blue lacks. Swapping it gives blue both ends, and so a left pair. So the rule is onto.",
];

const THE_PLANE = {
  name: "The plane",
  steps: [
    {
      title: "Start from the right",
      prose: [
        "The rule is *onto* if every right pair comes from some left pair. To see whether it is, take any right pair " +
          "and swap its path from a.",
        "In a right pair blue lacks a, so the path starts orange, and every orange step lands on white. Blue also " +
          "lacks one white mark, b or d, and only that one has an orange edge to end on. So the path ends there, or else at c.",
      ],
      task: "Find the left pair that this right pair comes from.",
      start: () => ({
        pair: applyRule(
          pairFrom(BOARD, {
            paths: [
              [0, 4, 8, 9, 5, 1, 2, 3],
              [15, 14, 13, 12],
            ],
            cycles: [[6, 7, 11, 10]],
          }),
          CORNERS,
        ),
      }),
      figure: swapUntil(
        "",
        "It worked because the path ended at b. Had it ended at c, the swap would have left blue " +
          "without b and c, and that is no left pair. Can that happen?",
      ),
    },
    {
      title: "Try to join opposite marks",
      prose: [
        "Black and white do not forbid a path from a to c in a right pair. But then the other path would have to join b to d, without touching the first.",
      ],
      task: "Draw a path from a to c, and then one from b to d. Drag, or press vertex after vertex.",
      start: () => ({ wall: [MARK_A], attempt: [MARK_B], wrong: [] }),
      figure(state) {
        const path = isWalled(state) ? state.attempt : state.wall;
        const barred = [...state.wall, ...state.attempt, ...(isWalled(state) ? [] : [MARK_D])];
        const extend = (v) => extendPath(state, v);
        return boards(
          "one",
          board(
            BOARD,
            "",
            isWalled(state) && [twoSides(state.wall), closingLine()],
            gridLines(BOARD),
            trail(BOARD, state.wall, "plain"),
            trail(BOARD, state.attempt, "plain"),
            state.wrong.map((v) => trail(BOARD, [path.at(-1), v], "wrong")),
            dots(BOARD),
            badges(BOARD, CORNERS),
            rings(BOARD, freeNeighbours(BOARD, path.at(-1), barred)),
            rings(BOARD, state.wrong, "wrong"),
            targets("cell", BOARD, { label: (v) => cellName(BOARD, v), press: extend, drag: extend }),
          ),
        );
      },
      controls: (state) =>
        button("again", "Try another way", () =>
          say(Object.assign(state, { wall: [MARK_A], attempt: [MARK_B], wrong: [] }), ""),
        ),
    },
    {
      title: "The whole proof",
      prose: [
        "A graph drawn without crossings cuts the plane into *faces*; the outside is one. Our marks stand round one " +
          "face in the order a, b, c, d. Close a path from a to c into a loop by a line through that face. " +
          "Then b and d lie on opposite sides of the loop. No edge enters a face, so a path from b to d would have to meet the first path.",
        "*Kuo's theorem.* Let such a graph have as many black vertices as white, every edge joining the two colours. " +
          "If a, c are black and b, d white, in order round a face, the identity holds. (Without as many of each, both sides are 0.)",
      ],
      task: "Swapping the path from a is one-to-one and onto. Which of the two needed the face?",
      figure: (state) => [
        identity(KUO_SIDES),
        state.answer === "One-to-one"
          ? boards("two", arrows("One-to-one, but not onto", 1), arrows("One-to-one and onto", 0))
          : boards(
              "small",
              board(
                BOARD,
                "A path from a to c separates b from d",
                twoSides([0, 1, 5, 9, 10, 11, 15]),
                closingLine(),
                gridLines(BOARD),
                trail(BOARD, [0, 1, 5, 9, 10, 11, 15], "plain"),
                dots(BOARD),
                badges(BOARD, CORNERS),
              ),
            ),
        html(
          "ol",
          {},
          THE_PROOF.map((line) => html("li", {}, line)),
        ),
      ],
      controls: (state) =>
        answers(state, "Onto", {
          "One-to-one":
            "A swap can be undone in any graph. But a rule that can be undone may still miss something, " +
            "as it misses the ringed dot. The face is what rules that out.",
          Onto:
            "A rule that is both is a *bijection*: it gives each left pair its own right pair, with none over. " +
            "So the two sides are equal, and the theorem is proved.",
        }),
    },
  ],
};
