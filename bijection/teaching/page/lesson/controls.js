// What the student can press. Every action is followed by drawing the step afresh.

const lastPlace = {}; // for each board, the one place that Tab reaches

const acting = (action) => (event) => {
  const id = event?.currentTarget?.id;
  action(event);
  render();
  uncover(byId(id));
  uncover(document.querySelector("#controls .primary")); // which the reply may ask for
};

const button = (id, label, action, attributes = {}) =>
  html("button", { id, click: acting(action), ...attributes }, label);

// The place nearest to `from` in the direction of an arrow key.
function placeToward(points, from, key) {
  const [dx, dy] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key];
  const ahead = points
    .map(([x, y], place) => ({ place, x: x - points[from][0], y: y - points[from][1] }))
    .filter(({ x, y }) => x * dx + y * dy > 0.6);
  const cost = ({ x, y }) => x * dx + y * dy + 2 * Math.abs(x * dy - y * dx);
  return ahead.sort((one, other) => cost(one) - cost(other))[0]?.place ?? from;
}

// One button for each place of a board. `press` is for a tap, a click or Enter. If there is a `drag`, it is for each
// place that a held pointer enters, after `grab` for the first. Whatever dragging does, pressing can do too.
function targets(name, { points, outlines }, { label, press, drag = null, grab = press }) {
  return points.map((point, place) => {
    const shape = outlines ? { points: outlines[place].join(" ") } : { cx: point[0], cy: point[1], r: 0.8 };
    const choose = acting(() => {
      lastPlace[name] = place;
      press(place);
    });
    return svg(outlines ? "polygon" : "circle", {
      ...shape,
      id: `${name}-${place}`,
      class: drag ? "target drags" : "target",
      "data-place": place,
      role: "button",
      "aria-label": label(place),
      tabindex: place === (lastPlace[name] ?? 0) % points.length ? 0 : -1,
      pointerdown: drag && ((event) => holdPointer(event, place, { grab, drag })),
      click: (event) => endsADrag(event) || choose(event),
      keydown(event) {
        if (isPress(event)) choose(event);
        else if (event.key.startsWith("Arrow")) byId(`${name}-${placeToward(points, place, event.key)}`).focus();
        else return;
        event.preventDefault();
      },
    });
  });
}

const cellName = (region, v) =>
  `${colourOf(region, v)}, row ${region.cells[v][0] + 1}, column ${region.cells[v][1] + 1}`;

function pieceName({ kind, vertices }, marks) {
  if (kind === "path") return `path from ${[...endsOf(vertices, marks)].join(" to ")}`;
  return kind === "cycle" ? `cycle of ${vertices.length} edges` : "doubled edge";
}

// One button for each piece of H.
function pieceTargets(region, marks, pair, press) {
  return superimpose(pair, marks).map((piece, i) => {
    const choose = acting(() => press(piece));
    // A small cycle can be pressed in its middle too. A large one may have other pieces there.
    const style = piece.kind === "cycle" && piece.vertices.length === 4 && "fill: transparent";
    return svg("polyline", {
      id: `piece-${i}`,
      points: pointsOf(region, course(piece)),
      class: "target",
      style,
      role: "button",
      tabindex: 0,
      "aria-label": pieceName(piece, marks),
      click: choose,
      keydown(event) {
        if (!isPress(event)) return;
        event.preventDefault();
        choose(event);
      },
    });
  });
}

// Each step has a `state`. These put the page's reply into it.
const say = (state, text) => Object.assign(state, { reply: text, tone: "" });
const correct = (state, text) => Object.assign(state, { reply: text, tone: "bad" });
const praise = (state, text) => Object.assign(state, { reply: text, tone: "good", solved: true });

const refuseMark = (state, v) =>
  correct(state, `The mark ${LETTERS[state.marks.indexOf(v)]} is there already. Each mark needs a place of its own.`);

// The buttons of a question. `replies` has a reply to each answer, and the figure reads `state.answer`.
function answers(state, right, replies) {
  return Object.entries(replies).map(([answer, reply], i) =>
    button(
      `answer-${i}`,
      answer,
      () => {
        state.answer = answer;
        (answer === right ? praise : correct)(state, reply);
      },
      { "aria-pressed": String(state.answer === answer) },
    ),
  );
}

function menu(id, label, options, chosen, action) {
  return html(
    "label",
    {},
    `${label} `,
    html(
      "select",
      { id, change: acting((event) => action(event.target.value)) },
      options.map((option) => html("option", { selected: option === chosen }, option)),
    ),
  );
}
