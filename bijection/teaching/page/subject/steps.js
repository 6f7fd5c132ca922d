// The steps of the proof: what each shows and says.
// `scene` is "overview", "apart" or "together"; `swapped` shows the image instead of the pair.

const PREDICT = 5;
const lastStep = () => (journey().to ? STEPS.length - 1 : PREDICT);
const span = ([from, to]) => `${from} to ${to}`;
const lengthOf = (h, i) => h.paths[i].length - 1;
const swappedPaths = (h, { from, to }) => h.paths.flatMap((_, i) => (to && from.starts[i] !== to.starts[i] ? [i] : []));

const listed = (words) => new Intl.ListFormat("en-GB").format(words);
const stripNames = (places) => places.map((i) => SUBJECT.strips[i][0]);
const lacking = ({ lacks }) =>
  lacks.length ? `lacks the strip${lacks.length > 1 ? "s" : ""} ${listed(stripNames(lacks))}` : "lacks no strip";
const factorsText = (term) =>
  factorsOf(term)?.map((factor) => `${factor.name} ${lacking(factor)}, and counts the matchings of ${factor.region}.`).join(" ");

const STEPS = [
  {
    title: "The proof in one picture",
    scene: "overview",
    text: (h, { from, to }) => to
      ? `A pair of ${from.name} and a pair of ${to.name} lie on the very same edges, which we call H. ` +
        "They differ only in which matching has which edge. Walk through to see how one becomes the other."
      : `This pair of ${from.name} has no partner: its edges, which we call H, cannot be split to suit the ` +
        "other side. Walk through to see why.",
  },
  {
    title: "Take two matchings",
    scene: "apart",
    text: (h, { from }) =>
      `These two perfect matchings are one of the pairs that ${from.name} counts. ` +
      (factorsText(from) ?? "A hollow mark, with a dotted rim, has been removed from that graph."),
  },
  {
    title: "Slide them together",
    scene: "together",
    text: () =>
      "Together they make H, in which a shared edge counts twice. A vertex that both matchings cover has two edges. " +
      (SUBJECT.strips.length ? "Each vertex of a strip has a single edge, as a mark would, so a path ends there."
                             : "One that only one of them covers, such as a mark, has a single edge."),
  },
  {
    title: "Find the parts of H",
    scene: "together",
    parts: true,
    text: (h) =>
      `No vertex has more than two edges, so H falls into pieces: here ${plural(h.doubled.length, "doubled edge")}, ` +
      `${plural(h.cycles.length, "cycle")} (violet) and ${plural(h.paths.length, "path")} (yellow). ` +
      (h.paths.length > h.joins.length ? `Only ${h.joins.length} run from one strip to another, and have letters at their ends; the rest stay within a strip. ` : "") +
      (h.cycles.length ? "Click a cycle to flip its colours: the pair changes, but H does not."
                       : "With no cycle there is nothing to flip; try another H below."),
  },
  {
    title: "Trace the path",
    scene: "together",
    lit: (h) => h.joins.slice(0, 1).map((_, i) => i),
    text: (h) => {
      const noun = SUBJECT.strips.length ? "strip" : "mark";
      if (!h.joins.length) return `In this H no path runs from one ${noun} to another.`;
      const [start, stop] = h.joins[0];
      return `Start at ${start}. There is only ever one way on, and after ${plural(lengthOf(h, 0), "edge")} ` +
        `it ends at ${stop}. ` + (h.crossing
          ? "So the paths join opposite marks! Round a face, this path would cut the other two marks off from each other."
          : `When the ${noun}s go round a face it cannot end at the opposite ${noun}: it would cut the other two ${noun}s off from each other.`);
    },
  },
  {
    title: "Predict the term",
    scene: "together",
    lit: (h) => h.joins.map((_, i) => i),
    text: (h, { there }) =>
      `Which ${there} term can H be split into? The matchings alternate along a path, so an odd path has both its ` +
      "ends in one of them, and an even path has one end in each." +
      (SUBJECT.shaded.length ? " A path from black to white is odd." : ""),
  },
  {
    title: "Swap along the path",
    scene: "together",
    swapped: true,
    lit: swappedPaths,
    text: (h, way) => {
      const swapped = swappedPaths(h, way), long = swapped.filter((i) => i < h.joins.length);
      const paths = long.map((i) => span(h.joins[i])).join(" and from ");
      return [
        h.joins.length && !long.includes(0) && `The path from ${span(h.joins[0])} suits the new term as it is.`,
        paths && `Exchange blue and orange along the path from ${paths}: its ends pass to the other matching.`,
        swapped.length > long.length && "The short paths in the same strips pass with them, since a strip is removed whole.",
        way.to.starts.includes(FIXED) && "A grey edge is fixed: it lies in a corner that neither new graph has.",
        "The cycles keep their colours, and H is still the same.",
      ].filter(Boolean).join(" ");
    },
  },
  {
    title: "Slide them apart",
    scene: "apart",
    swapped: true,
    text: (h, { to }) => `Two perfect matchings again, but of other graphs. This is a pair of ${to.name}. ${factorsText(to) ?? ""}`,
  },
  {
    title: "And back again",
    scene: "together",
    lit: swappedPaths,
    text: (h, { from }) =>
      `The new pair has the same H, so it has the same paths. Swap once more, and we are back at our pair of ${from.name}. ` +
      (SUBJECT.inequality
        ? "So no two left pairs have the same partner. If each has one, the left side is no larger than the right."
        : "So the rule is one-to-one. That alone does not make the sides equal: it must also be onto. It is, if every " +
          "pair of both sides has a partner, and for Kuo's identities that is so when no H joins opposite marks."),
  },
];

function feedback(h, { to, there }) {
  if (state.step !== PREDICT || state.guess === "") return "";
  const facts = h.joins.map((join, i) => `${span(join)} is ${lengthOf(h, i) % 2 ? "odd" : "even"}`).join(", and ");
  const why = facts ? ` The path from ${facts}.` : "";
  const admits = (term) => h.rows.some((row) => String(row[SIDES.indexOf(there)]?.term) === term);
  if (!to) {
    const outcome = SUBJECT.inequality && there === "left" ? "which the inequality allows" : "and the proof fails here";
    return `${state.guess === "none" ? "Right" : "No"}: no term is left for this pair, ${outcome}.${why}`;
  }
  if (state.guess === String(to.term)) return `Right: ${to.name}.${why}`;
  if (admits(state.guess)) return "That term fits too, but another pair goes there. Terms that fit are matched in order.";
  return `Not that one.${why} Which marks must each matching cover?`;
}
