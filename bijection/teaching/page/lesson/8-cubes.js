// Chapter 8: piles of cubes are tilings of a hexagon, and the identity gives MacMahon's formula.

// As in `bijection explore hexagon:R,S,T`, the lower right side is r, the lower left s, and the vertical t.
const hexagon = (r, s, t) => makeRegion("triangles", hexagonCells(s, r, t), true);
const SMALL_BOX = hexagon(2, 2, 2);
const LARGE_BOX = hexagon(3, 3, 3);
// On four sides in a row, a triangle that touches the side with a corner only. One with an edge on the side would
// force no strip. These are the marks of `bijection explore hexagon:3,3,3`.
const BOX_MARKS = [
  [5, 2],
  [3, -1],
  [1, 0],
  [0, 2],
].map(LARGE_BOX.vertexAt);

// The six triangles round each inner point. A cube comes or goes where three lozenges fill such a spot.
const SPOTS = faces(SMALL_BOX).filter((face) => face.length === 6);
const spotCentre = (spot) => centreOf(spot.map((v) => SMALL_BOX.points[v]));
const isFilled = (tiling, spot) => spot.every((v) => spot.includes(tiling[v]));

// The level lozenge is the top of a cube if it lies above the centre, and otherwise the floor where one could stand.
function holdsCube(tiling, spot) {
  const height = (v) => SMALL_BOX.points[v][1];
  return height(spot.find((v) => Math.abs(height(v) - height(tiling[v])) < 0.01)) < spotCentre(spot)[1];
}

function turnSpot(tiling, spot) {
  return tiling.map((mate, v) =>
    spot.includes(v) ? SMALL_BOX.neighbours[v].find((w) => spot.includes(w) && w !== mate) : mate,
  );
}

function emptyBox(tiling = matchings(SMALL_BOX).at(0n)) {
  const spot = SPOTS.find((other) => isFilled(tiling, other) && holdsCube(tiling, other));
  return spot ? emptyBox(turnSpot(tiling, spot)) : tiling;
}

function pressSpot(state, spot) {
  state.wrong = isFilled(state.tiling, spot) ? [] : spot;
  if (state.wrong.length) {
    return correct(state, "Lozenges stick out of the red hexagon. A cube needs support on three sides.");
  }
  state.cubes += holdsCube(state.tiling, spot) ? -1 : 1;
  state.tiling = turnSpot(state.tiling, spot);
  if (state.cubes < 8) return say(state, `${plural(state.cubes, "cube")}.`);
  return praise(state, "Full. This hexagon has P(2,2,2) = 20 tilings, one for each pile.");
}

// `share`, from 0 up to 1, is how far along the list of all tilings the one on show stands.
const chooseBox = (sides) => ({ sides, share: Math.random() });

function sixBoxes(state) {
  return [
    formula("P(3,3,3) · 50 = 175 · 175 + 105 · 175"),
    reducedBoards(LARGE_BOX, BOX_MARKS, state.tilings, [
      "P(3,3,3)",
      "P(2,2,3) = 50",
      "P(2,3,3) = 175",
      "P(3,2,3) = 175",
      "P(2,2,4) = 105",
      "P(3,3,2) = 175",
    ]),
    state.answer && balance(Number(state.answer), 50, 49000, "175 · 175 + 105 · 175"),
  ];
}

const CUBES = {
  name: "Cubes",
  steps: [
    {
      title: "Pile cubes in a corner",
      prose: [
        "A *pile* is cubes pushed into the corner of a box, with no gap below or behind any. A box r by s, of height t, has *P(r,s,t)* piles.",
        "Seen flat, a pile is a hexagon tiled by *lozenges*, each of two triangles: a matching of the triangles.",
      ],
      task: "Fill the box. Press a gold dot to add a cube, or a cube's front corner to remove it.",
      start: () => ({ tiling: emptyBox(), cubes: 0, wrong: [] }),
      figure: (state) =>
        boards(
          "two",
          board(
            SMALL_BOX,
            "The pile",
            tiles(SMALL_BOX, edgesOf(state.tiling)),
            border(SMALL_BOX, state.wrong, "wrong"),
            SPOTS.filter((spot) => isFilled(state.tiling, spot) && !holdsCube(state.tiling, spot)).map((spot) =>
              disc(spotCentre(spot), 0.24, { class: "spot" }),
            ),
            targets(
              "spot",
              { points: SPOTS.map(spotCentre) },
              {
                label(i) {
                  if (!isFilled(state.tiling, SPOTS[i])) return "No cube fits here";
                  return holdsCube(state.tiling, SPOTS[i]) ? "Remove a cube" : "Add a cube";
                },
                press: (i) => pressSpot(state, SPOTS[i]),
              },
            ),
          ),
          board(
            SMALL_BOX,
            "The matching",
            cells(SMALL_BOX, allOf(SMALL_BOX), "blank"),
            strokes(SMALL_BOX, state.tiling, "first"),
            dots(SMALL_BOX),
          ),
        ),
    },
    {
      title: "Six boxes",
      prose: [
        "Triangles that point left are black. The marks alternate in colour, and each touches its side of the hexagon " +
          "at one point only. Such a mark forces a strip.",
        "So the theorem gives P(3,3,3) from five boxes with a smaller r + s + t, which can be worked out first.",
      ],
      task: "Press a and b to take them away, then each triangle whose lozenge is forced. Then find P(3,3,3).",
      start: () => ({ ...startForcing(""), showsSix: false, tilings: someTilings(LARGE_BOX, BOX_MARKS) }),
      figure: (state) =>
        state.showsSix
          ? sixBoxes(state)
          : forcingBoard(LARGE_BOX, BOX_MARKS, state, () =>
              say(state, "A smaller hexagon remains: M(G−ab) = P(2,3,3). Now see all six."),
            ),
      controls: (state) => [
        state.showsSix &&
          answers(state, "980", {
            490: "The left bar is too short.",
            980: "49,000 ÷ 50 = 980, without listing them.",
            1400: "The left bar is too long.",
          }),
        button(
          "six",
          state.showsSix ? "Back to G−ab" : "All six boxes",
          () => Object.assign(say(state, ""), { showsSix: !state.showsSix }),
          { class: !state.showsSix && !tilesToLay(LARGE_BOX, BOX_MARKS, state) && "primary" },
        ),
      ],
    },
    {
      title: "MacMahon's formula",
      prose: [
        "For any box, the six hexagons give",
        "P(r,s,t)\u00a0P(r−1,s−1,t) = P(r−1,s,t)\u00a0P(r,s−1,t) + P(r−1,s−1,t+1)\u00a0P(r,s,t−1).",
        "A box with a side of 0 has one pile, the empty one. From there this equation fixes every P. " +
          "*MacMahon's formula* multiplies (i+j+t−1)/(i+j−1) over the squares (i, j) of the floor. Some algebra " +
          "shows that it obeys the same equation, so it is P.",
      ],
      task: "Change the box. Compare the product with the count.",
      start: () => chooseBox([2, 3, 3]),
      figure({ sides: [r, s, t], share }) {
        const region = hexagon(r, s, t);
        const { count, at } = matchings(region);
        const tiling = at(BigInt(Math.floor(share * Number(count))));
        const fractions = block(r, s).map(([i, j]) => `${i + j + t + 1}/${i + j + 1}`);
        return [
          boards("one", board(region, `Counted: P(${r},${s},${t}) = ${number(count)}`, tiles(region, edgesOf(tiling)))),
          formula(`${fractions.join(" · ")} = ${number(macMahon(r, s, t))}`),
        ];
      },
      controls: (state) =>
        [..."rst"].map((letter, i) =>
          menu(`side-${letter}`, letter, ["1", "2", "3", "4"], String(state.sides[i]), (side) => {
            Object.assign(state, chooseBox(state.sides.with(i, Number(side))));
            praise(state, `Both are ${number(macMahon(...state.sides))}.`);
          }),
        ),
      more: () => sequel("hexagon:3,3,3"),
    },
  ],
};
