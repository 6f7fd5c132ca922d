// Random tilings of large Aztec diamonds, by the domino shuffling of Elkies, Kuperberg, Larsen and Propp.
// A domino is [row, column, flat], by its upper left square. Rows and columns count from the centre of the diamond.

// Tosses of a coin that depend only on the seed, so that a step need keep nothing else. The generator is Mulberry32.
function seededCoin(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return (bits ^ (bits >>> 14)) < 0;
  };
}

// From a tiling of this order, one of the next. If the first is uniformly random, so is the second.
function shuffleDominoes(dominoes, order, coin) {
  const square = (row, column) => row * (2 * order + 3) + column; // a number for each square
  const isFlatAt = new Map(dominoes.map(([row, column, flat]) => [square(row, column), flat]));
  const next = [];
  const covered = new Set();
  function lay(row, column, flat) {
    next.push([row, column, flat]);
    covered.add(square(row, column)).add(flat ? square(row, column + 1) : square(row + 1, column));
  }

  // Each domino slides one square sideways, as the colour of its first square says. Two that would change places vanish.
  for (const [row, column, flat] of dominoes) {
    const way = (row + column + order) % 2 === 0 ? 1 : -1;
    const target = flat ? [row + way, column] : [row, column + way];
    if (isFlatAt.get(square(...target)) !== flat) lay(...target, flat);
  }

  // The gaps are blocks of 2 × 2 squares, and a toss decides how each is filled.
  for (let row = -order - 1; row <= order; row++) {
    const reach = order + 1.5 - Math.abs(row + 0.5);
    for (let column = -reach; column < reach; column++) {
      if (covered.has(square(row, column))) continue;
      const flat = coin();
      lay(row, column, flat);
      lay(flat ? row + 1 : row, flat ? column : column + 1, flat);
    }
  }
  return next;
}

const shuffledDiamond = (order, coin) =>
  range(order).reduce((dominoes, smaller) => shuffleDominoes(dominoes, smaller, coin), []);

// Thousands of dominoes as two shapes, the flat and the upright, since an element for each would be slow to draw.
function brickwork(dominoes) {
  return [true, false].map((wanted) =>
    svg("path", {
      class: `tile brickwork ${wanted ? "level" : "falling"}`,
      d: dominoes
        .filter(([, , flat]) => flat === wanted)
        .map(([row, column]) => `M${column} ${row}${wanted ? "h2v1h-2z" : "h1v2h-1z"}`)
        .join(""),
    }),
  );
}
