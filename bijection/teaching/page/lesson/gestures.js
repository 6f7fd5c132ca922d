// Dragging over the places of a board, by mouse or by finger, and keeping what was pressed in view.
//
// Nothing is drawn afresh until the pointer has moved. A browser asks the element under a finger whether the page may
// scroll, and if that element has already been replaced, it scrolls and cancels the drag.

const TAP_DISTANCE = 6; // pixels that a pointer may move in a press that is no drag
const SAMPLE_DISTANCE = 3; // pixels between the points at which a drag looks for a place

let onDrag = null; // while a pointer is held on a board: its last `point` and `place`, and what to do with them
let hasDragged = false; // whether the pointer has dragged since it last went down

// If the pointer goes on to drag, `grab` hears of this place, and `drag` of each place that it then enters.
function holdPointer(event, place, { grab, drag }) {
  if (event.button !== 0 || !event.isPrimary) return;
  onDrag = { pointer: event.pointerId, point: [event.clientX, event.clientY], place, grab, drag };
}

// A browser may end a short drag with a click. A screen reader clicks without a pointer, and so with no `detail`.
const endsADrag = (click) => hasDragged && click.detail > 0;

// The places along a straight line. A quick pointer crosses several between two of its events.
function placesBetween([x, y], [toX, toY]) {
  const steps = Math.ceil(Math.hypot(toX - x, toY - y) / SAMPLE_DISTANCE);
  return range(steps)
    .map((i) => (i + 1) / steps)
    .map((part) => document.elementFromPoint(x + part * (toX - x), y + part * (toY - y)))
    .filter((found) => found?.matches(".drags"))
    .map((found) => Number(found.dataset.place));
}

function movePointer(event) {
  if (event.pointerId !== onDrag?.pointer) return;
  const [from, to] = [onDrag.point, [event.clientX, event.clientY]];
  let hasActed = false;
  if (!hasDragged) {
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < TAP_DISTANCE) return;
    hasDragged = hasActed = true;
    document.body.setPointerCapture(event.pointerId); // the board is about to be replaced
    // If the page grew shorter it might scroll, and the board would move under the pointer.
    document.body.style.minHeight = `${document.body.offsetHeight}px`;
    onDrag.grab(onDrag.place);
  }
  onDrag.point = to;
  for (const place of placesBetween(from, to)) {
    if (place === onDrag.place) continue;
    onDrag.place = place;
    onDrag.drag(place);
    hasActed = true;
  }
  if (hasActed) render();
}

function releasePointer(event) {
  if (event.pointerId !== onDrag?.pointer) return;
  onDrag = null;
  document.body.style.minHeight = "";
  if (!hasDragged) return;
  render();
  uncover(document.querySelector(".drags"));
}

// The style sheet holds the reply on the screen, where it may lie over a control, and a figure that grows may push a
// control off the screen. Then the page scrolls until the control is above the reply, with its board if it is on one.
function uncover(control) {
  const reply = byId("feedback");
  if (!control?.closest("#figure, #controls") || !reply.textContent) return;
  const over = reply.getBoundingClientRect();
  const under = (control.closest("figure") ?? control).getBoundingClientRect();
  if (under.left >= over.right || under.bottom <= over.top) return;
  scrollBy(0, Math.min(under.bottom - over.top, Math.max(under.top, 0)));
}

addEventListener("pointerdown", (event) => event.isPrimary && (hasDragged = false), { capture: true });
addEventListener("pointermove", movePointer);
addEventListener("pointerup", releasePointer);
addEventListener("pointercancel", releasePointer);
addEventListener("keyup", (event) => event.key === "Tab" && uncover(document.activeElement));
