// Chapter 6: without the face, some right pairs have no partner.

const hasPartner = (pair, marks) => partner(BOARD, marks, pair, KUO.left) !== null;

function rightPairs(marks) {
  return KUO.right.flatMap((term) => {
    const all = pairs(BOARD, marks, term);
    return range(Number(all.count)).map((place) => all.at(BigInt(place)));
  });
}

// Pick a mark up, or put the one in hand on v. It keeps to its own colour, so that only the face is at stake.
function moveMark(state, v) {
  state.wrong = [];
  if (state.marks.includes(v)) {
    state.held = state.marks.indexOf(v);
    return say(state, `Move ${LETTERS[state.held]} to a ringed vertex.`);
  }
  if (BOARD.black[v] !== BOARD.black[state.marks[state.held]]) {
    state.wrong = [v];
    return correct(state, `Keep ${LETTERS[state.held]} on its own colour, or every term is 0.`);
  }
  state.marks[state.held] = v;
  const [left, right] = countedSides(BOARD, state.marks, KUO).map(total);
  if (left < right)
    return praise(state, `${left} on the left, but ${right} on the right. No face has the marks in order now.`);
  return say(
    state,
    inOrderOnAFace(BOARD, state.marks)
      ? `${left} = ${right}: the marks are still in order round a face. Try the middle of the board.`
      : `${left} = ${right}, by luck: no right pair here joins a to c. Try another place.`,
  );
}

// A dragged mark passes over the other colour, since it could get nowhere otherwise.
function dragMark(state, v) {
  const from = state.marks[state.held];
  if (v === from) return state;
  if (state.marks.includes(v)) return refuseMark(state, v);
  return BOARD.black[v] === BOARD.black[from] ? moveMark(state, v) : state;
}

// Six right pairs with different H, of which just one has no partner. They use the student's marks if those will do.
function lineUp() {
  for (const marks of [states.get(OFF_THE_FACE.steps[0])?.marks ?? CORNERS, [0, 3, 10, 12]]) {
    const all = rightPairs(marks);
    const byH = new Map(all.map((pair) => [String(pair.flatMap(edgesOf).map(String).sort()), pair]));
    const partnered = [...byH.values()].filter((pair) => hasPartner(pair, marks));
    const lonely = all.filter((pair) => !hasPartner(pair, marks));
    if (!lonely.length || partnered.length < 5) continue;
    const shown = range(5).map((i) => partnered[Math.floor((i * partnered.length) / 5)]);
    shown.splice(4, 0, lonely[0]);
    return { marks: [...marks], shown, lonely: lonely.length, right: all.length, chosen: NONE };
  }
}

function chooseH(state, i) {
  state.chosen = i;
  const pair = state.shown[i];
  if (hasPartner(pair, state.marks)) {
    return correct(
      state,
      `Its path from a ends at ${pairingOf(pair, state.marks)[0][1]}. Swapped, as it is now shown, it is a left pair.`,
    );
  }
  return praise(
    state,
    "Its paths join opposite marks, a to c and b to d, and no left pair does that. " +
      `Exactly ${state.lonely} right pairs are like it: ${state.right} − ${state.lonely} = ${state.right - state.lonely}, ` +
      "the left side. The rule is still one-to-one, but it is not onto.",
  );
}

const OFF_THE_FACE = {
  name: "Off the face",
  steps: [
    {
      title: "Break the theorem",
      prose: ["The proof needed the marks to stand in order round one face. Does the identity need that too?"],
      task: "Drag a mark, or press it and then its new place, until the two sides differ.",
      start: () => ({ marks: [...CORNERS], held: 2, wrong: [] }),
      figure(state) {
        const isOpen = (v) => !state.marks.includes(v) && BOARD.black[v] === BOARD.black[state.marks[state.held]];
        return [
          identity(countedSides(BOARD, state.marks, KUO)),
          boards(
            "one",
            board(
              BOARD,
              "",
              gridLines(BOARD),
              dots(BOARD),
              badges(BOARD, state.marks),
              state.reply !== undefined && rings(BOARD, allOf(BOARD).filter(isOpen)),
              rings(BOARD, state.wrong, "wrong"),
              targets("cell", BOARD, {
                label: (v) => `${LETTERS[state.marks.indexOf(v)] ?? "Vertex"}: ${cellName(BOARD, v)}`,
                press: (v) => moveMark(state, v),
                drag: (v) => dragMark(state, v),
              }),
            ),
          ),
        ];
      },
    },
    {
      title: "Find the H with no partner",
      prose: [
        "The *partner* of a right pair is the left pair that it comes from. The right side is now too large, so some right pairs have none. Here are six right pairs, each drawn as its H.",
      ],
      task: "Press the one that has no partner. Follow the path from a.",
      start: lineUp,
      figure: (state) => [
        identity(countedSides(BOARD, state.marks, KUO)),
        boards(
          "six",
          state.shown.map((pair, i) => {
            const chosen = state.chosen === i;
            const image = chosen ? partner(BOARD, state.marks, pair, KUO.left) : null;
            const lit = chosen ? superimpose(pair, state.marks).slice(0, image ? 1 : 2) : [];
            const verdict = image ? "Its partner" : "No partner";
            return button(
              `h-${i}`,
              board(BOARD, chosen ? verdict : `H ${i + 1}`, overlay(BOARD, state.marks, image ?? pair, lit)),
              () => chooseH(state, i),
            );
          }),
        ),
      ],
    },
  ],
};
