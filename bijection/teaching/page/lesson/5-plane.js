// Chapter 5: every right pair comes from a left pair, because two paths cannot join opposite marks.
// That gives the theorem and its proof.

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
  if (!BOARD.neighbours[path.at(-1)].includes(v)) return state.solved ? state : say(state, "Go to a ringed vertex.");
  if (isWalled(state) && state.wall.includes(v)) {
    state.wrong = [v];
    return praise(
      state,
      "Blocked: paths of H share no vertex. The dashed line through the face closes your path into a loop, with b " +
        "inside and d outside, whichever way you go. No edge crosses that line. So no path of H joins a to c.",
    );
  }
  if (!isWalled(state) && (v === MARK_B || v === MARK_D)) {
    state.wrong = [v];
    return correct(state, "A mark has one edge: no path passes through it.");
  }
  path.push(v);
  if (v === MARK_C) return say(state, "Now start from b.");
  return state.solved ? state : say(state, "");
}

// A right pair whose path from a ends at b.
const RIGHT_PAIR = applyRule(
  pairFrom(BOARD, {
    paths: [
      [0, 4, 8, 9, 5, 1, 2, 3],
      [15, 14, 13, 12],
    ],
    cycles: [[6, 7, 11, 10]],
  }),
  CORNERS,
);

// The faces of the board, each as the walk round it, with a margin in which the outside can be seen and pressed.
const BOARD_FACES = faces(BOARD).sort((one, other) => one.length - other.length);
const WITH_MARGIN = { ...BOARD, box: [-0.4, -0.4, 4.8, 4.8] };
const isOutside = (face) => face === BOARD_FACES.at(-1);
const marksOn = (face) => LETTERS.filter((_, i) => face.includes(CORNERS[i]));

// The outside is a frame: once round the margin, and then back the other way round the board.
function faceOutline(face) {
  if (!isOutside(face)) return face.map((v) => BOARD.points[v]);
  const square = (low, high) =>
    closed([
      [low, low],
      [high, low],
      [high, high],
      [low, high],
    ]);
  return [...square(-0.35, 4.35), ...square(0.5, 3.5).reverse()];
}

function chooseFace(state, i) {
  state.face = i;
  const marks = marksOn(BOARD_FACES[i]);
  if (marks.length < 4) return correct(state, `That face has ${plural(marks.length, "mark")}. Look beyond the squares.`);
  return praise(state, "The outside is a face too. Walking along the edges round it, you meet a, b, c, d *in order*.");
}

// Ways to mark the board. Each wrong one breaks just one condition of the theorem.
const MARKINGS = [
  { marks: [0, 3, 10, 12], fault: "No face has all four marks." },
  { marks: [0, 1, 3, 15], fault: "Here c is white and d is black." },
  { marks: [5, 6, 10, 9], fault: null },
  { marks: [0, 3, 2, 12], fault: "Round the outside, the order is a, c, b, d." },
];

function chooseMarking(state, i) {
  state.chosen = i;
  const { fault } = MARKINGS[i];
  if (fault) return correct(state, fault);
  return praise(state, "Any face will do, even a small square. Nor does it matter which colour is called black.");
}

const THE_PLANE = {
  name: "The plane",
  steps: [
    {
      title: "Start from the right",
      prose: [
        "The rule is *onto* if it gives every right pair.",
        "Take a right pair in which blue lacks a and b, so their edges are orange. Along the path from a, orange edges " +
          "lead to white, and blue edges to black.",
      ],
      task: "Which mark do these colours rule out as its end?",
      figure(state) {
        const pair = state.answer === "d" ? applyRule(RIGHT_PAIR, CORNERS) : RIGHT_PAIR;
        const lit = state.answer === "c" || !state.answer ? [] : [pathFromA(pair, CORNERS)];
        const onH = rings(BOARD, marked(CORNERS, state.answer ?? ""));
        return [identity(KUO_SIDES, termOf(pair, CORNERS)), bench(BOARD, CORNERS, pair, { lit, onH })];
      },
      controls: (state) =>
        answers(state, "d", {
          b: "This path ends at b.",
          c: "A blue edge can lead to c, which is black.",
          d:
            "d is white, but its edge is blue. A path that ends at b swaps to a left pair, as shown. " +
            "But c is black and its edge is blue: could a path end there?",
        }),
    },
    {
      title: "Faces",
      prose: ["A graph drawn without crossings cuts the plane into parts, its *faces*. No edge enters a face."],
      task: "Press the face that touches all four marks.",
      start: () => ({ face: NONE }),
      figure(state) {
        const outlines = BOARD_FACES.map(faceOutline);
        const points = BOARD_FACES.map((face, i) => (isOutside(face) ? [2, 0] : centreOf(outlines[i])));
        const label = (i) => (isOutside(BOARD_FACES[i]) ? "Outside" : `Square at row ${points[i][1]}, column ${points[i][0]}`);
        return boards(
          "one",
          board(
            WITH_MARGIN,
            "",
            state.face !== NONE && polygon(outlines[state.face], { class: "face" }),
            svg("g", { class: "between-faces" }, gridLines(BOARD)),
            dots(BOARD),
            badges(BOARD, CORNERS),
            targets("face", { points, outlines }, { label, press: (i) => chooseFace(state, i) }),
          ),
        );
      },
    },
    {
      title: "Try to join opposite marks",
      prose: ["If one path of H joins a to c, the other must join b to d."],
      task: "Draw both, starting from a. Drag, or press vertex after vertex.",
      start: () => ({ wall: [MARK_A], attempt: [MARK_B], wrong: [] }),
      figure(state) {
        const path = isWalled(state) ? state.attempt : state.wall;
        // The wall is not barred: stepping onto it is how the student learns that there is no way through.
        const barred = isWalled(state) ? state.attempt : [...state.wall, MARK_B, MARK_D];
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
            targets("cell", BOARD, { label: (v) => cellName(BOARD, v), press: extend, drag: (v) => state.wrong.length || extend(v) }),
          ),
        );
      },
      controls: (state) =>
        button("again", "Try another way", () =>
          say(Object.assign(state, { wall: [MARK_A], attempt: [MARK_B], wrong: [] }), ""),
        ),
    },
    {
      title: "Kuo's theorem",
      prose: HYPOTHESES.with(-1, `${HYPOTHESES.at(-1)} Then the identity holds.`),
      task: "Press the board that meets every condition.",
      start: () => ({ chosen: NONE }),
      figure: (state) => [
        kuoIdentity(),
        boards(
          "markings",
          MARKINGS.map(({ marks, fault }, i) =>
            button(
              `marking-${i}`,
              board(
                BOARD,
                "",
                state.chosen === i && !fault && polygon(faceOutline(marks), { class: "face" }),
                gridLines(BOARD),
                dots(BOARD),
                badges(BOARD, marks),
              ),
              () => chooseMarking(state, i),
              {
                "aria-label": marks.map((v, j) => `${LETTERS[j]}: ${cellName(BOARD, v)}`).join("; "),
                "aria-pressed": String(state.chosen === i),
              },
            ),
          ),
        ),
      ],
    },
    WHOLE_PROOF,
  ],
};
