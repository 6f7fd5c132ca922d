"""Pictures in characters, for regions of squares or triangles. Triangles stand in rows, like bricks in a wall."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from bijection.graphs.host import Host
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.regions.recognising import as_rows_and_columns

Picture = list[str]

# Each style is the character for an edge across, and then that for an edge down.
FIRST = "─│"
SECOND = "┄┆"
DOUBLED = "═║"
FIXED = "~≀"
TRACED = "━┃"

MAX_SIDE = 60  # vertices in a row or a column


class Sheet:
    """The places of a graph's vertices on a sheet of characters.

    `cells[v]` is the row and column of vertex number v, from the top left. A step down takes two lines and a step
    across four characters, which looks about square.
    """

    def __init__(self, host: Host, cells: list[tuple[int, int]], letters: Mapping[Vertex, str]) -> None:
        self.host = host
        self.cells = cells
        self.letters = letters

    @classmethod
    def of(cls, host: Host, letters: Mapping[Vertex, str]) -> "Sheet | None":
        """None unless the graph is small, and is a region of a lattice."""
        if len(host.vertices) > MAX_SIDE**2:
            return None
        cells = as_rows_and_columns(host)
        if not cells or any(max(cell) >= MAX_SIDE for cell in cells):
            return None
        return cls(host, cells, letters)

    @property
    def width(self) -> int:
        """In characters."""
        return 4 * max(column for _, column in self.cells) + 1

    def draw(self, layers: Sequence[tuple[frozenset[Edge], str]]) -> Picture:
        """Each set of edges in its style, later ones on top."""
        last_row = max(row for row, _ in self.cells)
        sheet = [[" "] * self.width for _ in range(2 * last_row + 1)]
        for v, (row, column) in zip(self.host.vertices, self.cells, strict=True):
            sheet[2 * row][4 * column] = self.letters.get(v, "·")
        for edges, style in layers:
            across, down = style[0], style[1]
            for u, v in self.host.numbered_ends(edges):
                (row, column), (other_row, _) = sorted([self.cells[u], self.cells[v]])
                if row == other_row:
                    sheet[2 * row][4 * column + 1 : 4 * column + 4] = across * 3
                else:
                    sheet[2 * row + 1][4 * column] = down
        return ["".join(line) for line in sheet]


def side_by_side(pictures: Mapping[str, Picture], width: int) -> Picture:
    """Pictures under their captions: in a row if they fit, and else one below the other."""
    panels = [[caption, *picture] for caption, picture in pictures.items()]
    column_width = max(len(line) for panel in panels for line in panel) + 6
    if column_width * len(panels) > width:
        lines: Picture = []
        for panel in panels:
            if lines:
                lines.append("")
            lines += panel
    else:
        rows = zip_longest(*panels, fillvalue="")
        lines = ["".join(part.ljust(column_width) for part in row) for row in rows]
    return [line.rstrip() for line in lines]
