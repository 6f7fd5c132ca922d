// Turning the pages. A chapter has a `name` and `steps`. A step has a `title`, paragraphs of `prose`, a `task`, and
// functions of its state: `start` makes it, and `figure`, `controls` and `more` draw it. A step whose work goes into
// the address also has `toLink` and `fromLink`.

const CHAPTERS = [TILINGS, OVERLAYING, SWAPPING, CYCLES, THE_PLANE, OFF_THE_FACE, AZTEC, CUBES, SANDBOX];
const STEPS = CHAPTERS.flatMap((chapter) => chapter.steps);
const states = new Map(); // the student's work on each step that has been opened
let current = STEPS[0];

// The page writes `chapter=5&step=3`. Links that begin `lesson=` number some steps otherwise, and must keep working.
// For each such chapter, this lists the steps that their numbers 1, 2, … open.
const LESSON_LINK_STEPS = { 2: [1, 1, 2, 2], 5: [1, 3, 5] };

const chapterOf = (step) => CHAPTERS.find((chapter) => chapter.steps.includes(step));
const placeOf = (step) => ({
  chapter: CHAPTERS.indexOf(chapterOf(step)) + 1,
  step: chapterOf(step).steps.indexOf(step) + 1,
});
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

function currentState() {
  if (!states.has(current)) states.set(current, current.start?.() ?? {});
  return states.get(current);
}

// After each action of the student's. Work that comes from another tab is only drawn, since it has been kept already.
function render() {
  keepWork(current, currentState());
  draw();
}

function draw() {
  const state = currentState();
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
  drawKeeping();
  if (focused) byId(focused)?.focus({ preventScroll: true });
  if (!onDrag) writeAddress(); // some browsers limit how often the address may change
}

function writeAddress() {
  setAddress({ ...placeOf(current), ...current.toLink?.(states.get(current)) });
}

function goTo(step) {
  if (!step) return;
  current = step;
  keepPlace(step);
  render();
  byId("title").focus({ preventScroll: true });
  scrollTo(0, 0);
}

// The step that an address names, or the nearest one. It is undefined if the address names no chapter.
function stepAt(given) {
  const chapter = given.get("chapter") ?? given.get("lesson");
  const steps = CHAPTERS[parseInt(chapter, 10) - 1]?.steps;
  const asked = parseInt(given.get("step"), 10) || 1;
  const renumbered = given.has("chapter") ? [] : (LESSON_LINK_STEPS[chapter] ?? []);
  return steps?.[Math.max(1, Math.min(renumbered[asked - 1] ?? asked, steps.length)) - 1];
}

// What the address says wins over what was kept. If it names only a step, the work on that step stays.
function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const named = stepAt(given);
  current = named ?? keptPlace() ?? STEPS[0];
  const holdsWork = [...given.keys()].some((name) => !["chapter", "lesson", "step"].includes(name));
  if (named?.fromLink && holdsWork) states.set(current, current.fromLink(given));
  keepPlace(current);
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
STEPS.forEach(recallWork);
readAddress();
