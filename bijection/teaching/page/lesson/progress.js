// Keeping the student's work across a reload, in the browser's storage. Each step has an entry of its own.

// A short number for a text (the hash FNV-1a), which shows whether the text has changed.
function fingerprint(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

// All the pages of a site, or of a disk, may share one storage, and a state suits only the script that made it.
// So the names of the entries hold both the page's path and its script.
const ENTRY_PREFIX = `bijection lesson ${fingerprint(document.currentScript.textContent)} ${location.pathname} #`;
const entryOf = (step) => `${ENTRY_PREFIX}step ${STEPS.indexOf(step)}`;
const PLACE_ENTRY = `${ENTRY_PREFIX}place`;

let isRefused = false; // whether the browser refused the last attempt to store something
let isAsking = false; // whether "Start afresh" waits to be confirmed

// Any data in a form that JSON can hold: what JSON would lose becomes [its kind, its contents].
// A function, or an object of some other class, is no data, and raises an error.
function packed(value) {
  if (value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value)) return value;
  if (value === undefined) return ["undefined"];
  const kind = value.constructor.name;
  if (kind === "BigInt" || kind === "Number") return [kind, String(value)];
  if (kind === "Object") return [kind, Object.entries(value).map(packed)];
  if (/^(Set|Map|\w*Array)$/.test(kind)) return [kind, Array.from(value, packed)];
  throw new TypeError(`A ${kind} cannot be stored.`);
}

function unpacked(value) {
  if (!Array.isArray(value)) return value;
  const [kind, contents] = value;
  if (kind === "undefined") return undefined;
  if (typeof contents === "string") return globalThis[kind](contents);
  const items = contents.map(unpacked);
  if (kind === "Object") return Object.fromEntries(items);
  return kind === "Array" ? items : new globalThis[kind](items);
}

// An entry is a fingerprint and a text, so that damage is noticed before a step tries to draw it.
function store(entry, text) {
  try {
    localStorage.setItem(entry, `${fingerprint(entry + text)} ${text}`);
    isRefused = false;
  } catch {
    isRefused = true; // storage is switched off, or full
  }
}

// The text of an entry, or null if it is missing, damaged or refused.
function stored(entry) {
  try {
    const [, check, text] = localStorage.getItem(entry).match(/^(\w+) (.*)$/s);
    return check === fingerprint(entry + text) ? text : null;
  } catch {
    return null;
  }
}

// A step that has a link keeps that, and any other keeps its state. If that is not all data, the step will begin again,
// and only its being solved is kept.
function workAsText(step, state) {
  if (step.toLink) return JSON.stringify({ link: String(new URLSearchParams(step.toLink(state))) });
  try {
    return JSON.stringify({ state: packed(state) });
  } catch {
    return JSON.stringify({ solved: state.solved });
  }
}

const keepWork = (step, state) => store(entryOf(step), workAsText(step, state));
const keepPlace = (step) => store(PLACE_ENTRY, String(STEPS.indexOf(step)));
const keptPlace = () => STEPS[stored(PLACE_ENTRY)];

function recallWork(step) {
  const work = JSON.parse(stored(entryOf(step)));
  if (!work) states.delete(step);
  else if ("link" in work) states.set(step, step.fromLink(new URLSearchParams(work.link)));
  else if ("state" in work) states.set(step, unpacked(work.state));
  else states.set(step, { ...step.start?.(), solved: work.solved });
}

// The same lesson in another tab has changed an entry. Follow it, or this tab would later write older work over it.
addEventListener("storage", ({ key: entry }) => {
  const step = STEPS.find((other) => entryOf(other) === entry);
  if (!step) return;
  recallWork(step);
  draw();
});

function startAfresh() {
  try {
    for (const step of STEPS) localStorage.removeItem(entryOf(step));
  } catch {
    // Where storage is refused, nothing was kept.
  }
  states.clear();
  isAsking = false;
  goTo(STEPS[0]);
}

// The first button keeps its id, and so the keyboard's focus. A second press on it cancels, and so erases nothing.
function drawKeeping() {
  show(
    "keeping",
    button("afresh", isAsking ? "Keep my work" : "Start afresh", () => (isAsking = !isAsking)),
    isAsking && html("button", { id: "erase", click: startAfresh }, "Erase all my work"),
    isRefused && "This browser refuses to keep your work: a reload will lose it.",
  );
}
