// Kuo's theorem and its whole proof, which the student puts together from the steps of chapters 2 to 5.

const HYPOTHESES = [
  "Let G be a finite graph drawn without crossings, with as many black vertices as white, every edge joining black to white.",
  "Let a walk along the edges round one face meet four different marks a, b, c, d in order, with a, c black and b, d white.",
];

const NOTATION =
  "M counts perfect matchings, and G−ab is G without a and b. The two sides count left pairs and right pairs: a blue " +
  "matching of a term's first graph, with an orange one of its second.";

// A line has a `claim` and its `reason`. It `needs` other lines before it, and any order that respects this is a proof.
// `from` is the title of the step that found it, and `question` is put to a student who needs it and has left it out.
const PROOF_LINES = {
  edges: {
    claim: "In H, each mark has one edge, and every other vertex two.",
    reason:
      "H is the edges of both matchings of a pair, a shared edge counting twice. In every term a mark is in just one " +
      "of the two graphs, so orange has the marks that blue lacks. Any other vertex is in both.",
    needs: [],
    from: "Lay one over the other",
    question: "How many edges meet at a vertex?",
  },
  paths: {
    claim: "H has exactly two paths.",
    reason:
      "It never branches, so it falls into separate paths, cycles and doubled edges, alternately blue and orange. " +
      "The ends of the paths are exactly the four marks.",
    needs: ["edges"],
    from: "Walk along H",
    question: "Why are there paths?",
  },
  swap: {
    claim: "Swapping the path from a gives two matchings with the same H.",
    reason:
      "This is the *rule*: exchange blue and orange along that path. Inner vertices keep one edge of each, and only " +
      "its two ends pass to the other matching.",
    needs: ["paths"],
    from: "Trade blue for orange",
    question: "What does a swap do?",
  },
  left: {
    claim: "The rule turns left pairs into right pairs.",
    reason:
      "Only blue meets the marks, so the path from a starts and ends blue, and has an odd number of edges. Every edge " +
      "joins black to white, so it ends at b or d. The swap takes a and that mark from blue to orange.",
    needs: ["swap"],
    from: "Where can the path end?",
    question: "What becomes of a left pair?",
  },
  oneToOne: {
    claim: "The rule is one-to-one.",
    reason: "H and its path from a stay the same, so swapping again gives the pair back.",
    needs: ["left"],
    from: "Undo it",
    question: "Could two left pairs give one right pair?",
  },
  plane: {
    claim: "No path of H joins a to c.",
    reason:
      "Otherwise close it into a loop by a line through the face, from where the walk meets c to where it meets a. " +
      "The walk meets b on one side of that line and d on the other, so one is inside the loop and one outside. " +
      "The other path joins b to d, so it " +
      "must meet the loop. (That a loop has an inside and an outside is the Jordan curve theorem, which we assume.) " +
      "But edges neither cross nor enter a face, and the two paths share no vertex.",
    needs: ["paths"],
    from: "Try to join opposite marks",
    question: "Could the path end at c?",
  },
  right: {
    claim: "In a right pair, the path from a ends at the white mark that blue lacks.",
    reason:
      "Blue lacks a, so the path starts orange. It does not end at c, so it ends on white, after an odd number " +
      "of edges. So its last edge is orange, and the mark there is one that blue lacks.",
    needs: ["plane"],
    from: "Start from the right",
    question: "Where does a right pair's path end?",
  },
  onto: {
    claim: "The rule is onto.",
    reason:
      "In a right pair, swapping the path from a takes both marks that blue lacks from orange to blue. That makes a " +
      "left pair, which the rule swaps back to the right pair.",
    needs: ["left", "right"],
    from: "Start from the right",
    question: "Is any right pair missed?",
  },
  equal: {
    claim: "The two sides are equal.",
    reason: "Each right pair comes from exactly one left pair: the rule is a *bijection*.\u00a0∎",
    needs: ["oneToOne", "onto"],
  },
};

// Claims that students take for true, and which would make the face needless.
const FALSE_LINES = {
  colours: {
    claim: "Black and white alone forbid any path from a to c.",
    reason: "They do in a left pair. In a right pair they allow a path from a to c.",
    from: "Start from the right",
  },
  undone: {
    claim: "Any rule that can be undone is onto.",
    reason: "Doubling whole numbers can be undone, but never gives 3.",
    from: "Undo it",
  },
};

// The claims as they are offered, in an order that gives nothing away.
const OFFERED = ["onto", "paths", "colours", "left", "equal", "plane", "edges", "undone", "oneToOne", "right", "swap"];

const lineNamed = (name) => PROOF_LINES[name] ?? FALSE_LINES[name];
const stepTitled = (title) => STEPS.find((step) => step.title === title);
const stepNumber = (step) => Object.values(placeOf(step)).join(".");
const isProved = (state) => state.lines.length === Object.keys(PROOF_LINES).length;

// The identity without counts, for any graph. A narrow screen breaks it between terms.
function kuoIdentity() {
  const [left, first, second] = [...KUO.left, ...KUO.right].map(termName);
  return html(
    "div",
    { class: "identity" },
    [left, `= ${first}`, `+ ${second}`].map((part) => html("span", {}, part)),
  );
}

// Of the lines that `name` rests on, one that is missing and can be added now. It is `name` itself if none is missing.
function firstMissing(name, lines) {
  const missing = PROOF_LINES[name].needs.find((need) => !lines.includes(need));
  return missing ? firstMissing(missing, lines) : name;
}

// `state.help` is the title of the step to look back at after a wrong move.
function addLine(state, name) {
  if (name in FALSE_LINES) {
    state.help = FALSE_LINES[name].from;
    return correct(state, `False. ${FALSE_LINES[name].reason}`);
  }
  const missing = firstMissing(name, state.lines);
  if (missing !== name) {
    state.help = PROOF_LINES[missing].from;
    return correct(state, `True, but too soon. ${PROOF_LINES[missing].question}`);
  }
  state.help = null;
  state.lines.push(name);
  if (isProved(state)) return praise(state, "The theorem is proved.");
  return say(state, `${Object.keys(PROOF_LINES).length - state.lines.length} to go.`);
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

function proofPictures() {
  const withPath = (pair, caption) => board(BOARD, caption, overlay(BOARD, CORNERS, pair, [pathFromA(pair, CORNERS)]));
  const wall = [0, 1, 5, 9, 10, 11, 15];
  const loop = [twoSides(wall), closingLine(), gridLines(BOARD), trail(BOARD, wall, "plain")];
  return html(
    "div",
    { class: "pictures" },
    withPath(FIRST_PAIR, "Left pair"),
    withPath(applyRule(FIRST_PAIR, CORNERS), "Right pair"),
    board(BOARD, "The loop", loop, dots(BOARD), badges(BOARD, CORNERS)),
  );
}

function writtenLine(name, withReason) {
  const { claim, reason } = PROOF_LINES[name];
  return html("li", {}, html("b", {}, claim), withReason && [" ", typeset(reason)]);
}

// The page that is printed. Until the student has finished it is only printed, so that a teacher need not solve it first.
function proofSheet(state) {
  const lines = isProved(state) ? state.lines : Object.keys(PROOF_LINES);
  return html(
    "article",
    { id: "proof", class: !isProved(state) && "only-printed" },
    html("p", {}, html("b", {}, "Kuo's theorem. "), HYPOTHESES.join(" "), " Then"),
    kuoIdentity(),
    html("p", {}, html("b", {}, "Proof. "), NOTATION),
    html(
      "ol",
      {},
      lines.map((name) => writtenLine(name, true)),
    ),
    proofPictures(),
  );
}

// The claim that was pressed has left its place. Pass the keyboard's focus to a neighbour, and show what was written.
function followNewLine(place) {
  (byId(`claim-${place}`) ?? byId(`claim-${place - 1}`) ?? byId("print")).focus({ preventScroll: true });
  document.querySelector("#unfinished li:last-child, #proof:not(.only-printed) p").scrollIntoView({ block: "nearest" });
}

// The lines so far, the last with its reason, and the claims that are left.
function unfinishedProof(state) {
  const left = OFFERED.filter((name) => !state.lines.includes(name));
  const choose = (name, place) => {
    addLine(state, name);
    if (state.lines.includes(name)) queueMicrotask(() => followNewLine(place)); // once the step has been drawn afresh
  };
  return html(
    "div",
    { id: "unfinished" },
    state.lines.length > 0 &&
      html(
        "ol",
        {},
        state.lines.map((name) => writtenLine(name, name === state.lines.at(-1))),
      ),
    html(
      "div",
      { class: "claims", role: "group", "aria-label": "Claims" },
      left.map((name, i) => button(`claim-${i}`, lineNamed(name).claim, () => choose(name, i))),
    ),
  );
}

const WHOLE_PROOF = {
  title: "The whole proof",
  prose: [],
  task: "Press the claims so that each follows from those before. Two are false.",
  start: () => ({ lines: [], help: null }),
  figure: (state) => [!isProved(state) && unfinishedProof(state), proofSheet(state)],
  controls(state) {
    const earlier = stepTitled(state.help);
    return [
      earlier && html("button", { id: "look-back", click: () => goTo(earlier) }, `See step ${stepNumber(earlier)}`),
      button("again", "Clear", () => say(Object.assign(state, WHOLE_PROOF.start()), "")),
      isProved(state) && html("button", { id: "print", click: () => print() }, "Print"),
    ];
  },
};
