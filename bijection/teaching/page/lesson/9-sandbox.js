// Chapter 9: any region, any marks, and whichever of the four theorems their colours give.

const THEOREM_TEXTS = {
  2.1: "as many black as white, and the marks alternate in colour",
  2.3: "as many black as white, and the marks come in twos of one colour",
  2.4: "one colour has one vertex more, and has three of the marks",
  2.5: "one colour has two vertices more, and has all four marks",
};

// Work out what the painting gives. `state.found` is null if it gives no identity, and the reply then says why.
function study(state) {
  const canvas = CANVASES[state.lattice];
  const places = allOf(canvas).filter((v) => state.painted.has(v));
  state.found = null;
  if (places.length < 4) return say(state, "Paint at least four cells.");
  const region = makeRegion(
    state.lattice,
    places.map((v) => canvas.cells[v]),
  );
  if (reachable(region, 0).length < places.length)
    return say(state, "The region is in several parts. Join them side to side.");
  if (state.marks.includes(NONE))
    return say(state, `Place ${LETTERS[state.marks.indexOf(NONE)]}: choose its button, then a cell.`);
  const marks = state.marks.map((v) => places.indexOf(v));
  const claim = theorem(region, marks);
  if (!claim) return correct(state, colourAdvice(region, marks));
  const sides = countedSides(region, marks, claim);
  const onAFace = inOrderOnAFace(region, marks);
  state.found = { region, marks, claim, sides, onAFace };
  choosePair(state, total(sides[0]) / 3n); // the very first pair tends to be all doubled edges
  const [left, right] = sides.map(total);
  const counts = `${number(left)} ${left === right ? "=" : "≠"} ${number(right)}`;
  if (!onAFace)
    return correct(
      state,
      `The colours suit Theorem ${claim.number}, but no face here has a, b, c, d in order, so nothing is promised: ${counts}.`,
    );
  return praise(state, `*Theorem ${claim.number}* of Kuo's paper: ${THEOREM_TEXTS[claim.number]}. Here ${counts}.`);
}

function colourAdvice(region, marks) {
  const black = region.black.filter(Boolean).length;
  const white = region.black.length - black;
  const facts = `With ${black} black cells and ${white} white, every term is 0`;
  if (Math.abs(black - white) > 2) return `${facts}. The two numbers may differ by at most 2.`;
  return `${facts} unless the number of black marks is ${2 + black - white}. You have ${marks.filter((v) => region.black[v]).length}.`;
}

// The pairs are numbered through the left side and on through the right.
function choosePair(state, place) {
  const terms = state.found.sides.flat();
  Object.assign(state, { place: place >= 0n && place < total(terms) ? place : 0n, pair: null, lit: [] });
  let rest = state.place;
  for (const { count, at } of terms) {
    if (rest >= 0n && rest < count) state.pair = at(rest);
    rest -= count;
  }
  if (state.pair) state.lit = superimpose(state.pair, state.found.marks).filter(({ kind }) => kind === "path");
}

// The `tool` is Paint, or the letter of a mark in hand. Once that mark is put down, painting goes on.
function takeTool(state, tool) {
  state.tool = tool;
  return tool === "Paint" ? study(state) : say(state, `Press a cell to put ${tool} there.`);
}

function putMark(state, letter, v) {
  const mark = LETTERS.indexOf(letter);
  if (state.marks.includes(v) && state.marks[mark] !== v) return refuseMark(state, v);
  if (!state.painted.has(v)) return correct(state, `The mark ${letter} needs a painted cell.`);
  state.marks[mark] = v;
  return study(Object.assign(state, { tool: "Paint", example: "Your own" }));
}

// Do to v what the `stroke` does: Paint, Erase, or move the mark with that letter.
function continueStroke(state, v) {
  if (LETTERS.includes(state.stroke)) return putMark(state, state.stroke, v);
  if (state.stroke === "Paint") state.painted.add(v);
  else if (state.marks.includes(v)) return correct(state, "A cell with a mark cannot be erased. Move the mark first.");
  else state.painted.delete(v);
  return study(Object.assign(state, { example: "Your own" }));
}

// The first cell decides what a stroke does. It moves the mark that is there, or else the mark in hand.
function beginStroke(state, v) {
  if (state.marks.includes(v)) state.stroke = LETTERS[state.marks.indexOf(v)];
  else if (state.tool !== "Paint") state.stroke = state.tool;
  else state.stroke = state.painted.has(v) ? "Erase" : "Paint";
  return continueStroke(state, v);
}

function pressCanvas(state, v) {
  if (state.tool !== "Paint") return putMark(state, state.tool, v);
  if (state.marks.includes(v)) return takeTool(state, LETTERS[state.marks.indexOf(v)]);
  return beginStroke(state, v);
}

function chordDiagram(region, marks, pairing) {
  const circle = {
    points: [
      [-0.6, -0.6],
      [0.6, -0.6],
      [0.6, 0.6],
      [-0.6, 0.6],
    ],
    black: marks.map((v) => region.black[v]),
    box: [0, 0, 2, 2],
  };
  return svg(
    "svg",
    { class: "board", viewBox: "-1 -1 2 2", role: "img", "aria-label": pairing.join(" and ") },
    svg("circle", { r: 0.85, class: "grid", fill: "none" }),
    pairing.map((ends) => trail(circle, marked(range(4), ends), "plain")),
    badges(circle, range(4)),
  );
}

function chordTable({ region, marks, claim, onAFace }) {
  const rows = ["left", "right"].flatMap((side) =>
    claim[side].map((term) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, `${side}: ${termName(term)}`),
        PAIRINGS.map((pairing) => html("td", {}, admits(region, marks, term, pairing) ? "✓" : "–")),
      ),
    ),
  );
  return html(
    "section",
    { class: "card" },
    html("h3", {}, "Why: the chord diagrams"),
    html(
      "p",
      {},
      typeset(
        "A *chord diagram* shows only which marks the two paths join. A tick says that the colours let " +
          "a term have such paths. The first two columns each have one tick on the left and one on the right, so their " +
          `pairs correspond. The last joins opposite marks, which ${onAFace ? "the face forbids" : "only a face would forbid"}.`,
      ),
    ),
    html(
      "table",
      {},
      html(
        "tr",
        {},
        html("th", { scope: "col" }, "Term"),
        PAIRINGS.map((pairing) => html("th", { scope: "col" }, chordDiagram(region, marks, pairing))),
      ),
      rows,
    ),
  );
}

function journey(state) {
  const { region, marks, claim, sides } = state.found;
  if (!state.pair) return html("p", { class: "card" }, "Neither side has any pairs, so there is none to follow.");
  const isLeft = (pair) => claim.left.some((term) => sameTerm(term, termOf(pair, marks)));
  const image = partner(region, marks, state.pair, isLeft(state.pair) ? claim.right : claim.left);
  const joined = pairingOf(state.pair, marks)
    .map((ends) => [...ends].join(" to "))
    .join(" and ");
  const outcome = image
    ? `Its partner is in ${termName(termOf(image, marks))}.`
    : "They join opposite marks, so it has no partner.";
  const all = total(sides.flat());
  const goToPartner = () => {
    state.lit = superimpose(state.pair, marks).filter(({ vertices: [v] }) => state.pair[0][v] !== image[0][v]);
    state.pair = image;
  };
  const choose = (event) => choosePair(state, /^\d+$/.test(event.target.value) ? BigInt(event.target.value) - 1n : 0n);
  return html(
    "section",
    { class: "card", id: "journey" },
    html("h3", {}, "One pair's way through the proof"),
    html(
      "div",
      { class: "row" },
      html(
        "label",
        {},
        "Pair ",
        html("input", { id: "pair", inputmode: "numeric", value: state.place + 1n, change: acting(choose) }),
        ` of ${number(all)}`,
      ),
      button("random", "Any pair", () => choosePair(state, randomBelow(all))),
      button("partner", "Swap to its partner", goToPartner, { disabled: !image }),
    ),
    html(
      "p",
      { role: "status" },
      `This is a ${isLeft(state.pair) ? "left" : "right"} pair. Its paths join ${joined}. ${outcome}`,
    ),
    identity(sides, termOf(state.pair, marks)),
    swappingBench(region, marks, state, () => {}),
    key("Press any path or cycle of H to swap it yourself."),
  );
}

function keeping(state) {
  const command = auditCommand(state);
  const checked = needsSample(state.found) ? "random pairs" : "every pair";
  return html(
    "section",
    { class: "card" },
    html("h3", {}, "Keep it"),
    html(
      "div",
      { class: "row" },
      html("button", { id: "link", click: copyLink }, "Copy link"),
      html(
        "button",
        { id: "save", click: () => download("region.txt", "text/plain", paintingToFile(state, command)) },
        "Save region.txt",
      ),
    ),
    html(
      "p",
      {},
      `With the Python package kuo-bijection, which made this page, this command checks ${checked} of the saved region: `,
      html("code", { id: "command" }, command),
    ),
  );
}

function openSandbox(example, work = EXAMPLES[example]()) {
  return study({ ...work, example, tool: "Paint" });
}

const SANDBOX = {
  name: "Sandbox",
  steps: [
    {
      title: "Your own region",
      prose: [
        "Kuo has four theorems, for four ways to colour the marks. You have proved the one numbered 2.1 in his " +
          "paper. The others have other terms on the left and right, but the idea is the same: lay the matchings over " +
          "each other, and swap whichever paths make them a pair of the other side. The table below shows that this can " +
          "always be done. The face may be a hole, too.",
      ],
      task: "Paint or erase cells, and drag the marks. The examples show all four theorems.",
      start: () => openSandbox("Colours in twos (2.3)"),
      toLink: (state) => ({ ...paintingToLink(state), pair: state.place ?? 0 }),
      fromLink(given) {
        if (!given.has("cells")) return this.start();
        const state = openSandbox("Your own", paintingFromLink(given));
        if (state.found && /^\d+$/.test(given.get("pair"))) choosePair(state, BigInt(given.get("pair")));
        return state;
      },
      figure(state) {
        const canvas = CANVASES[state.lattice];
        const empty = allOf(canvas).filter((v) => !state.painted.has(v));
        return [
          boards(
            "one",
            board(
              canvas,
              "",
              holes(canvas, empty),
              cells(canvas, [...state.painted]),
              border(canvas, [...state.painted], "plain"),
              badges(canvas, state.marks),
              targets("cell", canvas, {
                label: (v) =>
                  `${LETTERS[state.marks.indexOf(v)] ?? (state.painted.has(v) ? "Painted" : "Empty")}: ${cellName(canvas, v)}`,
                press: (v) => pressCanvas(state, v),
                grab: (v) => beginStroke(state, v),
                drag: (v) => continueStroke(state, v),
              }),
            ),
          ),
          state.found && identity(state.found.sides),
        ];
      },
      controls: (state) => [
        html(
          "div",
          { class: "row", role: "group", "aria-label": "Tool" },
          ["Paint", ...LETTERS].map((tool) =>
            button(`tool-${tool}`, tool, () => takeTool(state, tool), { "aria-pressed": String(state.tool === tool) }),
          ),
        ),
        menu("example", "Example", ["Your own", ...Object.keys(EXAMPLES)], state.example, (name) => {
          if (name in EXAMPLES) Object.assign(state, openSandbox(name));
        }),
      ],
      more: (state) => state.found && [chordTable(state.found), journey(state), keeping(state)],
    },
  ],
};
