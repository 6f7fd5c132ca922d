// Everything round the stage: the identity, the invariants, the guide, the filters and the gallery.

const GALLERY_EDGES = 12000; // edges that the gallery may draw

// What the paper's names mean, by their letter.
const PAPER_NAMES = {
  "A(": "A(n) counts the tilings of the Aztec diamond of order n.",
  "P(": "P(r,s,t) counts the piles of cubes in an r × s × t box; with weights, a pile of n cubes counts qⁿ.",
  "N(": "N(r,t) counts the tilings of the (r,t)-semihexagon.",
};

function stripsText() {
  const paper = SUBJECT.paper[0][0];
  const meanings = Object.entries(PAPER_NAMES).filter(([start]) => paper?.startsWith(start)).map(([, text]) => text);
  return [
    `Each of ${SUBJECT.strips.map(([name]) => name).join(", ")} is a whole strip of vertices along one side, tinted in`,
    "the figure. Its letter stands where a long path ends.",
    ...(paper === null ? [] : ["Under each term is its name in the paper.", ...meanings]),
  ].join(" ");
}

function drawHeader() {
  show("strips", SUBJECT.strips.length > 0 && stripsText());
  show("source", `${SUBJECT.source}.`);
  show("marks", SUBJECT.marks.map(([, letter, name]) => `${letter} = ${name}`).join(";  "));
}

// A name such as "q^2 P(1,2,2)", with its exponents raised.
const raised = (text) => text.split(/\^(-?\d+)/).map((part, i) => (i % 2 ? html("sup", {}, part) : part));

function drawBar() {
  const h = currentH(), { from, to } = journey(), step = STEPS[state.step];
  const live = step.scene === "overview" ? [from, to] : [step.swapped ? to : from];
  const terms = (side) => SUBJECT[SIDES[side]].flatMap(({ name, pairs }, i) => {
    const paper = SUBJECT.paper[side][i];
    const lit = live.some((end) => end?.side === side && end.term === i);
    const paperName = paper !== null && html("small", { class: "paper" }, raised(paper));
    const count = html("small", {}, pairs === null ? "" : plural(pairs, "pair"));
    return [...(i ? ["+"] : []), html("span", { class: lit ? "term live" : "term", "aria-current": lit }, name, paperName, count)];
  });
  const total = (side) => SUBJECT[side].reduce((sum, { pairs }) => sum + Number(pairs?.replaceAll(",", "")), 0);
  const excess = total("left") - total("right");
  const sign = SUBJECT.inequality ? (excess > 0 ? ">" : "≤") : (Math.abs(excess) > 0 ? "≠" : "=");
  show("identity", terms(0), sign, terms(1));
  const above = (side) => {
    const terms = h.rows.filter((row) => row[side]).length, k = h.cycles.length;
    return terms && k > 20 ? `${terms > 1 ? `${terms} × ` : ""}2^${k}` : terms * 2 ** k;
  };
  const facts = {
    paths: joinsOf(h), cycles: `k = ${h.cycles.length}`, doubled: h.doubled.length,
    "pairs above H": `${above(0)} left, ${above(1)} right`, ...(h.weight && { weight: h.weight }),
  };
  show("invariants", Object.entries(facts).map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value))));
}

function drawGuide() {
  const h = currentH(), way = journey(), step = STEPS[state.step];
  show("steps", STEPS.map(({ title }, i) => html("button", {
    id: `step-${i}`, title, "aria-label": `${i}. ${title}`, "aria-current": i === state.step && "step",
    disabled: i > lastStep(), click: () => update({ step: i }),
  }, i)));
  show("step-title", step.title);
  show("step-text", step.text(h, way));
  show("feedback", feedback(h, way));
  const answers = [...SUBJECT[way.there].map(({ name }, i) => [String(i), name]), ["none", "None of them"]];
  show("choices", state.step !== PREDICT ? [] : answers.map(([guess, name]) =>
    html("button", { id: `guess-${guess}`, "aria-pressed": String(state.guess === guess), click: () => update({ guess }) }, name)));
  byId("back").disabled = state.step === 0;
  show("next", state.step === 0 ? "Walk through it →" : state.step < lastStep() ? "Next →" : "Try another H →");
  byId("view").hidden = !SUBJECT.cells.length;
  byId("view").setAttribute("aria-pressed", state.tiling === 1);
  byId("fixed-key").hidden = !h.rows.flat().some((side) => side?.starts.includes(FIXED));
  show("link", "Copy link");
}

function drawBrowser() {
  const { hs, total } = SUBJECT, places = passing();
  const options = (id, values, chosen, possible) => {
    const all = ["", ...[...new Set(values)].sort((a, b) => a.localeCompare(b, "en", { numeric: true }))];
    show(id, all.map((value) => html("option", { value, disabled: !possible(value) }, value || "any")));
    byId(id).value = chosen;
  };
  options("by-k", hs.map((h) => String(h.cycles.length)), state.k, (k) => passing(k).length);
  options("by-ends", hs.map(joinsOf), state.ends, (ends) => passing(state.k, ends).length);
  Object.assign(byId("place"), { max: places.length, value: places.indexOf(state.h) + 1 });
  show("of", `of ${places.length}`);
  show("holds", total === hs.length
    ? `This page holds every H: there are ${total.toLocaleString("en")}.`
    : `This page holds only ${hs.length.toLocaleString("en")} of the ${total?.toLocaleString("en") ?? "many"} different H.`);
}

function drawGallery() {
  const h = currentH(), k = h.cycles.length, [width, height] = SUBJECT.size;
  const most = Math.min(64, Math.floor(GALLERY_EDGES / 4 / (SUBJECT.edges.length + 1))), cards = [];
  const picture = (side, flips) => svg("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true },
    side ? overlay(h, side, flips) : label(width / 2, height / 2, "?", height / 3, GREY));
  for (let i = 0; i < Math.min(Math.max(most, 1), h.rows.length * 2 ** k); i++) {
    const row = Math.floor(i / 2 ** k), flips = k ? (i % 2 ** k).toString(2).padStart(k, "0") : "";
    const both = [0, 1].map((side) => end(h.rows[row], side)), [left, right] = both.map((side) => side?.name ?? "no partner");
    cards.push(html("button", {
      id: `card-${i}`,
      "aria-current": row === state.row && flips === state.flips && "true", click: () => update({ row, flips }),
    }, picture(both[0], flips), "↔", picture(both[1], flips), html("span", {}, left), html("span"), html("span", {}, right)));
  }
  show("gallery", cards);
  show("fibre-text",
    `The paths leave no choice, and each cycle can be coloured in two ways. With ${plural(k, "cycle")}, a term that fits H has 2`,
    html("sup", {}, k), k <= 20 ? ` = ${plural(2 ** k, "pair")}` : " pairs", " above it. ",
    h.rows.flat().includes(null) ? "Here the two sides do not fit equally often, so some pairs have no partner."
                                 : "Each left pair stands beside its image.",
    cards.length < h.rows.length * 2 ** k ? ` Only the first ${cards.length} are shown.` : "");
}
