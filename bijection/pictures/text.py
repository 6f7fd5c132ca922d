"""Pictures in characters, for graphs that are drawn on the square lattice."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from bijection.graphs.drawing import positions
from bijection.graphs.host import Host
from bijection.graphs.labels import Edge, Vertex

Picture = list[str]

FIRST, SECOND, DOUBLED, FIXED, TRACED = "─│", "┄┆", "═║", "~≀", "━┃"  # across, and down
MAX_SIDE = 60


class Lattice:
    """The places of a graph's vertices on a sheet of characters."""

    def __init__(self, host: Host, cells: list[tuple[int, int]], letters: Mapping[Vertex, str]) -> None:
        self.host, self.cells, self.letters = host, cells, letters

    @classmethod
    def of(cls, host: Host, letters: Mapping[Vertex, str]) -> "Lattice | None":
        """None unless the graph is small and each of its edges is a unit step across or down."""
        points = positions(host.graph)
        if not points or not all(x.is_integer() for point in points for x in point):
            return None
        left, top = min(x for x, _ in points), max(y for _, y in points)
        cells = [(int(top - y), int(x - left)) for x, y in points]
        lengths = {abs(cells[u][0] - cells[v][0]) + abs(cells[u][1] - cells[v][1]) for u, v in host.ends}
        return cls(host, cells, letters) if lengths <= {1} and max(map(max, cells)) < MAX_SIDE else None

    def draw(self, layers: Sequence[tuple[frozenset[Edge], str]]) -> Picture:
        """Each set of edges in its style, later ones on top."""
        rows, columns = (max(cell[i] for cell in self.cells) for i in (0, 1))
        sheet = [[" "] * (4 * columns + 1) for _ in range(2 * rows + 1)]
        for v, (row, column) in zip(self.host.vertices, self.cells, strict=True):
            sheet[2 * row][4 * column] = self.letters.get(v, "·")
        for edges, style in layers:
            for u, v in self.host.numbered_ends(edges):
                row, column = min(self.cells[u], self.cells[v])
                if self.cells[u][0] == self.cells[v][0]:
                    sheet[2 * row][4 * column + 1 : 4 * column + 4] = style[0] * 3
                else:
                    sheet[2 * row + 1][4 * column] = style[1]
        return ["".join(line) for line in sheet]


def side_by_side(pictures: Mapping[str, Picture], width: int = 100) -> Picture:
    """Pictures under their captions: in a row if they fit, and else one below the other."""
    panels = [[caption, *picture] for caption, picture in pictures.items()]
    column_width = max(len(line) for panel in panels for line in panel) + 6
    if column_width * len(panels) > width:
        return [line.rstrip() for panel in panels for line in [*panel, ""]][:-1]
    return ["".join(part.ljust(column_width) for part in row).rstrip() for row in zip_longest(*panels, fillvalue="")]
