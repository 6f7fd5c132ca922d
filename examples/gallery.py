"""Draw the pictures of the gallery. Run `python examples/gallery.py FOLDER`; they are kept in docs/guide/gallery."""

import sys
from pathlib import Path

from bijection import audit, condense, draw, recurrences
from bijection.claims.choosing_pairs import example_pair
from bijection.families import aztec, fortress, grid, hexagon


def write_gallery(folder):
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)

    draw(condense(grid(4, 4)), folder / "partitions.svg", show="partitions")

    draw(aztec(3), folder / "dominoes.svg", tiling=True)

    diamond = aztec(24)
    random_pair = example_pair(diamond, None, 1)
    draw(diamond, folder / "arctic.svg", show="matching", pair=random_pair, tiling=True, hide="marks")

    draw(hexagon(2, 2, 2, q="q"), folder / "macmahon.svg", tiling=True)

    draw(recurrences(aztec, 3)[0], folder / "recurrence.svg")

    draw(fortress(3), folder / "fortress.svg", show="graph")

    off_the_face = condense(grid(4, 4), [(0, 0), (0, 1), (2, 2), (1, 2)], anyway=True)
    draw(audit(off_the_face), folder / "opposite.svg")


if __name__ == "__main__":
    write_gallery(sys.argv[1] if len(sys.argv) > 1 else "gallery")
