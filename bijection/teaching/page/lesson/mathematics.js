// All the mathematics of the lesson. Nothing here touches the page, and the tests compare it with the Python.
//
// A graph has `neighbours` (a list for each of the vertices 0, 1, …), `black` and `points`.
// A matching is a list that gives each vertex its mate, or NONE. A pair is a list of two matchings.
// `marks` lists the vertices a, b, c, d. A term is the letters that each factor lacks, such as ["ab", "cd"].

const NONE = -1;
const LETTERS = ["a", "b", "c", "d"];
const PAIRINGS = [
  ["ab", "cd"],
  ["ad", "bc"],
  ["ac", "bd"],
]; // the ways in which two paths can join four marks

const marked = (marks, letters) => [...letters].map((letter) => marks[LETTERS.indexOf(letter)]);
const lacked = (matching, marks) => LETTERS.filter((_, i) => matching[marks[i]] === NONE).join("");
const termOf = (pair, marks) => pair.map((matching) => lacked(matching, marks));
const edgesOf = (matching) => matching.flatMap((v, u) => (u < v ? [[u, v]] : []));
const sum = (numbers) => numbers.reduce((total, n) => total + n, 0n);

function matchingOf(graph, edges) {
  const matching = graph.neighbours.map(() => NONE);
  for (const [u, v] of edges) [matching[u], matching[v]] = [v, u];
  return matching;
}

// The perfect matchings of the graph less some vertices: their `count`, and the one `at` each place from 0 on.
// Vertices are matched in order. What can still happen depends only on the next vertex v and on `taken`, whose bit i
// says that v + i has a mate already. So the cost is exponential only in the length of a row, which is at most 30.
function matchings(graph, removed = []) {
  const order = graph.neighbours.length;
  const known = new Map();

  function choices(v, taken) {
    if (taken & 1 || removed.includes(v)) return [{ mate: NONE, taken: taken >> 1 }];
    return graph.neighbours[v]
      .filter((w) => w > v && !removed.includes(w) && !(taken & (1 << (w - v))))
      .map((w) => ({ mate: w, taken: (taken | (1 << (w - v))) >> 1 }));
  }

  function ways(v, taken) {
    if (v === order) return 1n;
    const key = taken * order + v;
    if (!known.has(key)) known.set(key, sum(choices(v, taken).map((choice) => ways(v + 1, choice.taken))));
    return known.get(key);
  }

  function at(place) {
    const edges = [];
    let taken = 0;
    for (let v = 0; v < order; v++) {
      for (const choice of choices(v, taken)) {
        const below = ways(v + 1, choice.taken);
        if (place < below) {
          if (choice.mate !== NONE) edges.push([v, choice.mate]);
          taken = choice.taken;
          break;
        }
        place -= below;
      }
    }
    return matchingOf(graph, edges);
  }

  return { count: ways(0, 0), at };
}

// The pairs of a term, likewise, with the `counts` of its two factors.
function pairs(graph, marks, term) {
  const [first, second] = term.map((letters) => matchings(graph, marked(marks, letters)));
  return {
    term,
    counts: [first.count, second.count],
    count: first.count * second.count,
    at: (place) => [first.at(place / second.count), second.at(place % second.count)],
  };
}

// The vertices met by leaving `start` along the two matchings in turn, until the walk ends or closes.
function walk(pair, start) {
  const trail = [start];
  let turn = pair[0][start] === NONE ? 1 : 0;
  for (let v = pair[turn][start]; v !== NONE && v !== start; v = pair[turn][v]) {
    trail.push(v);
    turn = 1 - turn;
  }
  return trail;
}

// The pieces of H, each with its `kind` and its `vertices` in order. The path from a comes first.
function superimpose(pair, marks) {
  const pieces = [];
  const seen = new Set();
  for (const start of [...marks, ...pair[0].keys()]) {
    if (seen.has(start)) continue;
    const vertices = walk(pair, start);
    for (const v of vertices) seen.add(v);
    const closedKind = vertices.length === 2 ? "doubled" : "cycle";
    pieces.push({ kind: marks.includes(start) ? "path" : closedKind, vertices });
  }
  return pieces;
}

// Exchange the two matchings on one piece of H.
function swap(pair, vertices) {
  return pair.map((matching, i) => matching.map((mate, v) => (vertices.includes(v) ? pair[1 - i][v] : mate)));
}

const endsOf = (path, marks) => [path[0], path.at(-1)].map((v) => LETTERS[marks.indexOf(v)]).join("");
const pathsOf = (pair, marks) =>
  superimpose(pair, marks)
    .filter(({ kind }) => kind === "path")
    .map(({ vertices }) => vertices);
const pairingOf = (pair, marks) => pathsOf(pair, marks).map((path) => endsOf(path, marks));

// Whether paths with these ends can be shared out to suit the term. A path between unlike colours has odd length, so
// one matching has both its end edges, and the other lacks both ends. Between like colours each lacks one end.
function admits(graph, marks, term, pairing) {
  return pairing.every((ends) => {
    const [u, v] = marked(marks, ends);
    const lackedTogether = term[0].includes(ends[0]) === term[0].includes(ends[1]);
    return lackedTogether === (graph.black[u] !== graph.black[v]);
  });
}

// Kuo's map: the pair with the same H and cycles in the one of `terms` that admits H, or null if none does.
function partner(graph, marks, pair, terms) {
  const target = terms.find((term) => admits(graph, marks, term, pairingOf(pair, marks)));
  if (!target) return null;
  const misfits = pathsOf(pair, marks).filter(
    (path) => (pair[0][path[0]] === NONE) !== marked(marks, target[0]).includes(path[0]),
  );
  return swap(pair, misfits.flat());
}

// The theorem that the colours give, with its `left` and `right` terms; null if they leave every term empty.
// Each is the identity for plane graphs of even or of odd order, less the one term whose factors are unbalanced.
function theorem(graph, marks) {
  const surplusOf = (vertices) => vertices.reduce((total, v) => total + (graph.black[v] ? 1 : -1), 0);
  const surplus = surplusOf([...graph.black.keys()]);
  if (surplusOf(marks) !== 2 * surplus) return null;
  const even = [
    [
      ["", "abcd"],
      ["ac", "bd"],
    ],
    [
      ["ab", "cd"],
      ["ad", "bc"],
    ],
  ];
  const odd = [
    [
      ["a", "bcd"],
      ["c", "abd"],
    ],
    [
      ["b", "acd"],
      ["d", "abc"],
    ],
  ];
  const [left, right] = (surplus % 2 ? odd : even)
    .map((side) => side.filter((term) => surplusOf(marked(marks, term[0])) === surplus))
    .sort((one, other) => one.length - other.length);
  const alternating = graph.black[marks[0]] === graph.black[marks[2]];
  return { number: [alternating ? "2.1" : "2.3", "2.4", "2.5"][Math.abs(surplus)], left, right };
}

// The walk round each face of the drawing: on reaching a vertex, leave by the next edge round it.
function faces(graph) {
  const angle = (v, w) => Math.atan2(graph.points[w][1] - graph.points[v][1], graph.points[w][0] - graph.points[v][0]);
  const around = graph.neighbours.map((list, v) => [...list].sort((u, w) => angle(v, u) - angle(v, w)));
  const walked = new Set();
  const found = [];
  around.forEach((list, start) => {
    for (const second of list) {
      const face = [];
      let [u, v] = [start, second];
      while (!walked.has(`${u} ${v}`)) {
        walked.add(`${u} ${v}`);
        face.push(u);
        [u, v] = [v, around[v][(around[v].indexOf(u) + 1) % around[v].length]];
      }
      if (face.length) found.push(face);
    }
  });
  return found;
}

// Whether some face has the marks in order, either way round. Its walk may pass a vertex more than once.
function inOrderOnAFace(graph, marks) {
  const hasInOrder = (face) =>
    face.some((_, start) => {
      let met = 0;
      for (const v of [...face.slice(start), ...face.slice(0, start)]) if (v === marks[met]) met++;
      return met === marks.length;
    });
  return faces(graph).some((face) => hasInOrder(face) || hasInOrder([...face].reverse()));
}

function reachable(graph, start, barred = []) {
  const reached = new Set([start]);
  for (const v of reached) for (const w of graph.neighbours[v]) if (!barred.includes(w)) reached.add(w);
  return [...reached];
}

const freeNeighbours = (graph, v, used) => graph.neighbours[v].filter((w) => !used.includes(w));

// The edges forced, one after another, by a vertex with a single free neighbour.
function forcedEdges(graph, removed) {
  const edges = [];
  for (;;) {
    const used = [...removed, ...edges.flat()];
    const v = graph.neighbours.findIndex((_, u) => !used.includes(u) && freeNeighbours(graph, u, used).length === 1);
    if (v < 0) return edges;
    edges.push([v, freeNeighbours(graph, v, used)[0]]);
  }
}

// MacMahon's product, for the piles of cubes in an r × s × t box.
function macMahon(r, s, t) {
  let numerator = 1n;
  let denominator = 1n;
  for (let i = 1; i <= r; i++) {
    for (let j = 1; j <= s; j++) {
      numerator *= BigInt(i + j + t - 1);
      denominator *= BigInt(i + j - 1);
    }
  }
  return numerator / denominator;
}
