// The controls. Every change goes through `update`.

function render() {
  const focused = document.activeElement?.id;
  settle();
  for (const draw of [drawHeader, drawMorePaths, drawBar, drawGuide, drawStage, drawBrowser, drawGallery]) draw();
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

function update(changes) {
  Object.assign(state, changes);
  render();
  writeAddress();
  // On a phone the figure and its words fit on the screen together only without the page's heading.
  if (changes.step && matchMedia("(max-width: 760px)").matches) byId("bar").scrollIntoView();
}

function goToH(place, changes = {}) {
  const places = passing();
  update({ h: places.at(place % places.length), row: 0, flips: "", guess: "", ...changes });
}

const moveH = (by, changes) => goToH(passing().indexOf(state.h) + by, changes);
const back = () => update({ step: Math.max(state.step - 1, 0) });
const next = () => (state.step < lastStep() ? update({ step: state.step + 1 }) : moveH(1, { step: 1 }));

const CLICKS = {
  back, next, download: downloadStage, link: copyLink,
  view: () => update({ tiling: 1 - state.tiling }), earlier: () => moveH(-1), later: () => moveH(1),
};
const KEYS = { ArrowLeft: back, ArrowRight: next, PageUp: back, PageDown: next, n: CLICKS.later, p: CLICKS.earlier };

for (const [id, action] of Object.entries(CLICKS)) byId(id).addEventListener("click", action);
byId("by-k").addEventListener("change", ({ target }) => update({ k: target.value, guess: "" }));
byId("by-ends").addEventListener("change", ({ target }) => update({ ends: target.value, guess: "" }));
byId("place").addEventListener("change", ({ target }) =>
  goToH(Math.min(Math.max(Math.round(target.value), 1), passing().length) - 1));
addEventListener("keydown", (event) => {
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey || event.target.matches?.("input, select")) return;
  event.preventDefault();
  action();
});
addEventListener("hashchange", () => { readAddress(); render(); });
addEventListener("resize", drawStage);

// A link to an exercise opens on the exercise, with the account of the strips folded away.
byId("strips-details").open = !location.hash;
drawStrips();
readAddress();
render();
// The layers may slide only once they have been laid out in their places. Otherwise they fly in from the corner.
requestAnimationFrame(() => requestAnimationFrame(() => stage.classList.add("settled")));
