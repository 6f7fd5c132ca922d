// What is being shown, and how the address bar records it.

const SUBJECT = JSON.parse(document.getElementById("data").textContent);
const [FIRST, SECOND, FIXED] = [0, 1, 2];
const SIDES = ["left", "right"];

// `flips` has one digit for each cycle: which matching holds its first edge.
const state = { h: 0, row: 0, flips: "", step: 0, tiling: 0, k: "", ends: "", guess: "" };

const currentH = () => SUBJECT.hs[state.h];
const joinsOf = (h) => h.joins.map((join) => join.join("–")).join(", ") || "none";

// With strips, the two factors of a term. The data lists the left terms first.
const factorsOf = ({ side, term }) => SUBJECT.factors?.[side * SUBJECT.left.length + term];

// One side's colouring of H in a row, or null if no term of that side is left for it.
function end(row, side) {
  return row[side] && { ...row[side], side, name: SUBJECT[SIDES[side]][row[side].term].name };
}

// The story runs from left to right, unless only the right side has a pair.
function journey() {
  const row = currentH().rows[state.row];
  const side = row[0] ? 0 : 1;
  return { from: end(row, side), to: end(row, 1 - side), there: SIDES[1 - side] };
}

// The places of the H that pass the filters.
function passing(k = state.k, ends = state.ends) {
  return SUBJECT.hs.flatMap((h, i) =>
    (k === "" || String(h.cycles.length) === k) && (ends === "" || joinsOf(h) === ends) ? [i] : []);
}

// Make any state a valid one, so that a damaged link still opens.
function settle() {
  const within = (value, size) => (Number.isInteger(+value) && value >= 0 && value < size ? +value : 0);
  state.h = within(state.h, SUBJECT.hs.length);
  if (!passing().length) state.k = state.ends = "";
  if (!passing().includes(state.h)) state.h = passing()[0];
  state.row = within(state.row, currentH().rows.length);
  state.flips = currentH().cycles.map((_, i) => (state.flips[i] === "1" ? 1 : 0)).join("");
  state.step = Math.min(within(state.step, STEPS.length), lastStep());
  state.tiling = within(state.tiling, SUBJECT.cells.length ? 2 : 1);
  if (state.guess !== "" && state.guess !== "none") {
    state.guess = String(within(state.guess, SUBJECT[journey().there].length));
  }
}

function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const key in state) state[key] = given.get(key) ?? "";
}

function writeAddress() {
  setAddress(Object.entries(state).filter(([, value]) => value !== 0 && value !== ""));
}
