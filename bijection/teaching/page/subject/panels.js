// Everything round the stage: the identity, the invariants, the guide, the filters and the gallery.

const GALLERY_EDGES = 12000; // edges that the gallery may draw

// What the paper's names mean, by their letter.
const PAPER_NAMES = {
  "A(": "A(n) counts the tilings of the Aztec diamond of order n.",
  "P(": "P(r,s,t) counts the piles of cubes in an r × s × t box; with weights, a pile of n cubes counts qⁿ.",
  "N(": "N(r,t) counts the tilings of the (r,t)-semihexagon.",
};

const STRIP_MARKS = new Map(SUBJECT.strip_marks?.map((v, i) => [v, "abcd"[i]]));

function smallFigure(description, caption, ...layers) {
  const picture = svg("svg", { viewBox: `0 0 ${SUBJECT.size.join(" ")}`, role: "img", "aria-label": description }, layers);
  return html("div", { class: "small-figure" }, picture, html("p", {}, caption));
}

// A factor as the region that it leaves, beside the strips that it lacks, with their marks and forced tiles.
function factorFigure(factor) {
  const { name, lacks, region, forced } = factor, lacked = new Set(lacks.flatMap((i) => SUBJECT.strips[i][1]));
  const rest = [...SUBJECT.cells.keys()].filter((v) => !lacked.has(v));
  const marks = new Map([...STRIP_MARKS].filter((_, i) => lacks.includes(i)));
  return smallFigure(`The region of ${name}`, [html("b", {}, name), ` ${lacking(factor)}: ${region.replaceAll(" × ", "\u00a0×\u00a0")}`],
    holes(), strips(lacks), lines(rest.map((v) => closed(cell(v))), { ...pen(CARD, 0.04), fill: TINTS[FIRST][1], class: "rest" }),
    svg("g", { ...pen(INK, 0.04), class: "forced" }, (forced ?? []).map((edge) => tile(edge, FIXED, 0.88, false))),
    vertices(marks, [], true), lacks.map(stripLabel));
}

// The name of a strip, just outside its middle.
function stripLabel(i) {
  const [name, members] = SUBJECT.strips[i], size = 0.62 * zoom();
  if (!members.length || name === "abcd"[i] && STRIP_MARKS.size) return null; // its mark has the same letter
  const [x, y] = centreOf(members.map(point)), [dx, dy] = [x - SUBJECT.size[0] / 2, y - SUBJECT.size[1] / 2];
  const outward = (1 + 0.9 * size) / (Math.hypot(dx, dy) || 1);
  return label(x + outward * dx, y + outward * dy, name, size);
}

// How the strips come from marks, and what each factor is. None of it depends on the state.
function drawStrips() {
  byId("strips").hidden = !SUBJECT.factors;
  if (!SUBJECT.factors) return;
  const names = SUBJECT.strips.map(([name]) => name);
  const meanings = Object.entries(PAPER_NAMES).filter(([start]) => SUBJECT.paper[0][0]?.startsWith(start));
  show("strips-text", [
    STRIP_MARKS.size
      ? "As in chapters 7 and 8 of the lesson, taking a mark away forces the tiles along its side, outlined here. " +
        "The mark and these tiles fill a strip. Forced tiles change no count, so this page takes the whole strip away."
      : "Where the lesson takes a mark away, this page takes a whole strip of cells along one side.",
    names[0] !== "a" && `The strips of ${listed([..."abcd"])} are called ${listed(names)}.`,
    ...SUBJECT.strips.map(([name, members]) => members.length === 1 && `The strip ${name} is only one cell.`),
    "Each M counts the tilings of a blue region.",
    ...meanings.map(([, text]) => text),
  ].filter(Boolean).join(" "));
  show("factors", SUBJECT.factors.map((factors, i) =>
    html("div", { class: "product" }, html("span", { class: "sign" }, i === 0 ? "" : i === SUBJECT.left.length ? "=" : "+"),
      factors.map(factorFigure))));
}

// The paths between the marks, for two matchings that are given as lists of edges.
function pathsBetweenMarks(both) {
  const mates = both.map((edges) => new Map(edges.flatMap(([u, v]) => [[u, v], [v, u]])));
  const paths = [...STRIP_MARKS.keys()].map((mark) => {
    const path = [mark];
    for (let turn = mates[FIRST].has(mark) ? FIRST : SECOND; mates[turn].has(path.at(-1)); turn = 1 - turn) {
      path.push(mates[turn].get(path.at(-1)));
    }
    return path;
  });
  return paths.filter((path) => path[0] < path.at(-1));
}

// The H on show with its forced edges put back, as the lesson would have it, and as it is here.
function drawMorePaths() {
  if (!SUBJECT.factors) return;
  const h = currentH(), { from } = journey(), singles = singleEdges(h, from.starts, state.flips);
  const ends = `each of the ${2 * h.paths.length} cells of the strips has one edge, as only a mark had before. ` +
    `So H has ${plural(h.paths.length, "path")}, of which ${h.joins.length} go from one strip to another.`;
  show("paths-text", html("b", {}, "Why so many paths? "), STRIP_MARKS.size
    ? `With marks, two matchings laid over each other make an H with two paths. ` +
      `Rub out the forced edges, and H falls into smaller pieces: ${ends}`
    : `In H, which is two matchings laid over each other, ${ends}`);
  if (!STRIP_MARKS.size) return;
  const forced = factorsOf(from).map((factor) => factor.forced);
  const inInk = (edges) => lines(edges.map((edge) => edge.map(point)), pen(INK, 0.07));
  const doubled = svg("g", pen(GREY, 0.06), doubledEdges(h).flatMap((edge) => [line(edge, -0.085), line(edge, 0.085)]));
  const paths = pathsBetweenMarks(forced.map((edges, owner) => [...edges, ...singles[owner], ...doubledEdges(h)]));
  // A forced edge steps aside where the other matching has it too.
  const name = ([u, v]) => `${Math.min(u, v)} ${Math.max(u, v)}`;
  const edgeNames = forced.map((edges, owner) => new Set([...edges, ...singles[owner]].map(name)));
  const forcedLines = forced.map((edges, owner) =>
    edges.map((edge) => line(edge, edgeNames[1 - owner].has(name(edge)) ? 0.15 * (2 * owner - 1) : 0)));
  show("more-paths",
    smallFigure("H with marks", `With marks: ${plural(paths.length, "path")}. Forced edges are dotted.`,
      strips(), paths.map((path) => glow(path)), doubled, inInk([...singles[FIRST], ...singles[SECOND]]),
      svg("g", pen(INK, 0.08, true), forcedLines), vertices(STRIP_MARKS, null, false)),
    smallFigure("H with strips", `With strips: ${plural(h.paths.length, "path")}.`,
      strips(), h.paths.map((path) => glow(path)), doubled, inInk(singles.flat()), vertices(lettersOf(h), null, false)));
}

function drawHeader() {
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
    "pairs with this H": `${above(0)} left, ${above(1)} right`, ...(h.weight && { weight: h.weight }),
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
  byId("wall-key").hidden = !(state.tiling && WALLS.length);
  byId("hole-key").hidden = !(state.tiling && HOLES.length);
  byId("link").hidden = location.protocol === "about:"; // in a notebook the page has no address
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
    html("sup", {}, k), k <= 20 ? ` = ${plural(2 ** k, "pair")}` : " pairs", " with it. ",
    h.rows.flat().includes(null) ? "Here the two sides do not fit equally often, so some pairs have no partner."
                                 : "Each left pair stands beside its partner.",
    cards.length < h.rows.length * 2 ** k ? ` Only the first ${cards.length} are shown.` : "");
}
