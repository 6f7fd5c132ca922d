// Turning the pages. A chapter has a `name` and `steps`. A step has a `title`, paragraphs of `prose`, a `task`, and
// functions of its state: `start` makes it, and `figure`, `controls` and `more` draw it.

const CHAPTERS = [TILINGS, OVERLAYING, SWAPPING, CYCLES, THE_PLANE, OFF_THE_FACE, AZTEC, CUBES, SANDBOX];
const STEPS = CHAPTERS.flatMap((chapter) => chapter.steps);
const states = new Map(); // the student's work on each step that has been opened
let current = STEPS[0];

const chapterOf = (step) => CHAPTERS.find((chapter) => chapter.steps.includes(step));
const stepBy = (distance) => STEPS[STEPS.indexOf(current) + distance];

// In prose, *stars* enclose a word that is being defined, and ^{braces} an exponent. A short product or equation
// is kept on one line.
function typeset(text) {
  return text
    .replace(/(\w) ([·=×]) (?=\d)/g, "$1\u00a0$2\u00a0")
    .split(/(\*.+?\*|\^\{.+?\})/)
    .map((part) => {
      if (part.startsWith("*")) return html("dfn", {}, part.slice(1, -1));
      return part.startsWith("^") ? html("sup", {}, part.slice(2, -1)) : part;
    });
}

function drawNavigation(state) {
  const chapter = chapterOf(current);
  show(
    "chapters",
    CHAPTERS.map((other, i) =>
      html(
        "button",
        {
          id: `chapter-${i + 1}`,
          title: other.name,
          "aria-current": other === chapter && "page",
          class: other.steps.every((step) => states.get(step)?.solved) && "solved",
          click: () => goTo(other.steps[0]),
        },
        i + 1,
        html("span", {}, ` ${other.name}`),
      ),
    ),
  );
  const progress =
    chapter.steps.length > 1 && ` · step ${chapter.steps.indexOf(current) + 1} of ${chapter.steps.length}`;
  show("place", `Chapter ${CHAPTERS.indexOf(chapter) + 1}: ${chapter.name}`, progress);
  const following = chapterOf(stepBy(1));
  show("next", following === chapter ? "Next →" : `On to ${CHAPTERS.indexOf(following) + 1}: ${following?.name} →`);
  byId("next").className = state.solved ? "primary" : "";
  byId("onward").hidden = !following;
  byId("back").disabled = !stepBy(-1);
}

function render() {
  if (!states.has(current)) states.set(current, current.start?.() ?? {});
  const state = states.get(current);
  const focused = document.activeElement?.id;
  drawNavigation(state);
  show("title", current.title);
  show(
    "prose",
    current.prose.map((text) => html("p", {}, typeset(text))),
  );
  show("task", typeset(current.task));
  show("figure", current.figure(state));
  show("controls", current.controls?.(state));
  show("more", current.more?.(state));
  // A screen reader would repeat a reply that was written again.
  const reply = html("span", {}, typeset(state.reply ?? ""));
  if (reply.textContent !== byId("feedback").textContent) show("feedback", reply);
  byId("feedback").className = state.tone ?? "";
  if (focused) byId(focused)?.focus({ preventScroll: true });
  if (!onDrag) writeAddress(); // some browsers limit how often the address may change
}

function writeAddress() {
  const chapter = chapterOf(current);
  const place = { lesson: CHAPTERS.indexOf(chapter) + 1, step: chapter.steps.indexOf(current) + 1 };
  setAddress({ ...place, ...current.toLink?.(states.get(current)) });
}

function goTo(step) {
  if (!step) return;
  current = step;
  render();
  byId("title").focus({ preventScroll: true });
  scrollTo(0, 0);
}

function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const chapter = CHAPTERS[given.get("lesson") - 1] ?? CHAPTERS[0];
  current = chapter.steps[given.get("step") - 1] ?? chapter.steps[0];
  if (current.fromLink) states.set(current, current.fromLink(given));
  render();
}

byId("back").addEventListener("click", () => goTo(stepBy(-1)));
byId("next").addEventListener("click", () => goTo(stepBy(1)));
addEventListener("keydown", (event) => {
  const distance = { PageUp: -1, PageDown: 1 }[event.key];
  if (!distance || event.ctrlKey || event.target.matches("input, select") || !stepBy(distance)) return;
  event.preventDefault();
  goTo(stepBy(distance));
});
addEventListener("pointerup", writeAddress);
addEventListener("hashchange", readAddress);
readAddress();
