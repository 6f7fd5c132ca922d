// The large figure. Its layers stay in the page from step to step, so that they can slide.

const stage = document.getElementById("stage");
const layers = Object.fromEntries(
  ["under", "first", "second", "over", "start", "middle", "finish", "captions"].map((name) =>
    [name, stage.appendChild(svg("g", { class: "layer", id: name }))]));
stage.append(svg("defs", {}, hatching()));
stage.setAttribute("font-family", "Helvetica, Arial, sans-serif");

// Where `count` boards stand side by side.
function slots(count) {
  const { width, height } = stage.getBoundingClientRect(), [w, h] = SUBJECT.size;
  const font = Math.min(parseFloat(getComputedStyle(stage).fontSize), width / 11 / count);
  const gap = count > 2 ? 1.6 * font : 0;
  const scale = Math.min((width - gap * (count - 1)) / count / (w + 0.2), (height - 2.6 * font) / h);
  stage.setAttribute("viewBox", `0 0 ${width} ${height}`);
  return Array.from({ length: count }, (_, i) => {
    const x = width / 2 + (i - (count - 1) / 2) * (scale * w + gap), top = (height - scale * h - 1.6 * font) / 2;
    return { x, y: top + scale * h + 0.5 * font, middle: top + scale * h / 2, font, gap, half: scale * w / 2,
             transform: `translate(${x - scale * w / 2}px, ${top}px) scale(${scale})` };
  });
}

function fill(name, slot, ...children) {
  layers[name].replaceChildren(...children.flat());
  layers[name].style.opacity = children.length ? 1 : 0;
  if (slot) layers[name].style.transform = slot.transform;
}

function cycleButtons(h) {
  return h.cycles.map((cycle, i) => {
    const flip = () => update({ flips: [...state.flips].map((digit, j) => (i === j ? 1 - digit : digit)).join("") });
    return svg("polygon", {
      points: pointsOf(SUBJECT, cycle), fill: "transparent", ...pen("transparent", 0.45),
      class: "cycle", id: `cycle-${i}`,
      role: "button", tabindex: 0, "aria-label": `Flip cycle ${i + 1}`, "aria-pressed": String(state.flips[i] === "1"),
      click: flip,
      keydown: (event) => isPress(event) && (event.preventDefault(), flip()),
    });
  }).sort((p, q) => q.points.length - p.points.length); // an inner cycle lies on top
}

function overlay(h, side, flips, lit = []) {
  const glows = lit.map((i) => glow(h.paths[i])), both = bothMatchings(h, singleEdges(h, side.starts, flips));
  return [ground(), ...(state.tiling ? [both, glows] : [glows, both]), vertices(lettersOf(h))].flat();
}

function drawStage() {
  const h = currentH(), way = journey(), step = STEPS[state.step];
  const shown = step.swapped ? way.to : way.from, singles = singleEdges(h, shown.starts, state.flips);
  // Three boards in a row are too small on a phone, where the overview leaves out the middle one.
  const narrow = stage.getBoundingClientRect().width < 480;
  const [centre] = slots(1), two = slots(2), three = narrow ? [two[0], centre, two[1]] : slots(3);
  const caption = (slot, text, colour) => label(slot.x, slot.y, text, slot.font, colour);
  const [firstSlot, secondSlot] = step.scene === "together" ? [centre, centre] : two;
  for (const [name, slot] of Object.entries({ first: firstSlot, second: secondSlot, under: centre, over: centre })) fill(name, slot);
  ["start", "middle", "finish"].forEach((name, i) => fill(name, three[i]));
  stage.setAttribute("aria-label", `${step.title}: a pair of ${shown.name}`);

  if (step.scene === "overview") {
    const lit = swappedPaths(h, way), [w, height] = SUBJECT.size;
    fill("start", null, overlay(h, way.from, state.flips, lit), cycleButtons(h));
    if (!narrow) fill("middle", null, ground(), h.joins.map((_, i) => glow(h.paths[i])), uncoloured(h), vertices(lettersOf(h)));
    fill("finish", null, way.to ? overlay(h, way.to, state.flips, lit) : label(w / 2, height / 2, "?", height / 3, GREY));
    fill("captions", null,
      [way.from.name, "H", way.to?.name ?? "no partner"].map((text, i) => (narrow && i === 1 ? "" : caption(three[i], text))),
      three.slice(0, narrow ? 0 : 2).map((slot) => label(slot.x + slot.half + slot.gap / 2, slot.middle, "→", 1.5 * slot.font, GREY)));
  } else if (step.scene === "apart") {
    const factors = shown.name.split(" ");
    for (const owner of [FIRST, SECOND]) {
      fill(OWNERS[owner], null, ground(factorsOf(shown)?.[owner].lacks), matching(h, singles, owner, false),
        owner === FIRST ? matching(h, singles, FIXED, false) : [], vertices(lettersOf(h), [...singles[owner], ...doubledEdges(h)]));
    }
    fill("captions", null, two.map((slot, i) => caption(slot, factors[i], COLOURS[i])));
  } else {
    const moving = step.title.startsWith("Trace") ? { class: "tracing", pathLength: 1 } : {};
    const glows = step.parts
      ? [...h.paths.map((path) => glow(path)), ...h.cycles.map((cycle) => glow(closed(cycle), VIOLET))]
      : (step.lit?.(h, way) ?? []).map((i) => glow(h.paths[i], GLOW, moving));
    fill("under", null, ground(), state.tiling ? [] : glows, matching(h, singles, FIXED, true));
    fill("first", null, matching(h, singles, FIRST, true), state.tiling ? glows : []);
    fill("second", null, matching(h, singles, SECOND, true));
    fill("over", null, cycleButtons(h), vertices(lettersOf(h)));
    fill("captions", null, caption(centre, `H, coloured as ${shown.name}`));
  }
}

function downloadStage() {
  const copy = stage.cloneNode(true), { width, height } = stage.viewBox.baseVal;
  copy.querySelectorAll(".cycle").forEach((button) => button.remove());
  for (const layer of copy.querySelectorAll(".layer")) {
    layer.setAttribute("transform", layer.style.transform.replaceAll("px", "") || "scale(1)");
    layer.removeAttribute("style");
  }
  copy.prepend(svg("rect", { width, height, fill: "white" }));
  const text = new XMLSerializer().serializeToString(copy).replace(/var\(--[\w-]+, (#\w+)\)/g, "$1");
  download(`condensation-step-${state.step}.svg`, "image/svg+xml", text);
}
