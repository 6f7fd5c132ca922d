"""One picture of the graph: bare, with a matching, with a pair, or with H."""

from collections.abc import Iterable, Mapping
from itertools import cycle
from math import dist

from bijection.claims.identity import Identity
from bijection.claims.strips import joins, letters
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.forced import Reduction
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.drawing import Point
from bijection.graphs.host import Matching
from bijection.graphs.labels import Edge, Vertex
from bijection.graphs.weights import written
from bijection.pictures.board import Board
from bijection.pictures.scene import (
    BLUE,
    GLOW,
    GREY,
    INK,
    ORANGE,
    PALE,
    WHITE,
    Dot,
    Line,
    Scene,
    Shape,
    Text,
    column,
    row,
    words,
)

MATCHED_WIDTH = 0.1  # of an edge of a matching
DOUBLED_OFFSET = 0.085  # how far each of the two lines of a doubled edge lies from its middle
NAME_COLOUR = "52606D"
CELL_COLOUR = "F7F9FA"

# The fill of a tile, by the colour of its matching and then by its direction.
TINTS = {
    BLUE: ["CFE6F5", "8FC3E6", "5BA3D4"],
    ORANGE: ["FBE0CB", "F3B88A", "E8934F"],
    GREY: [PALE, PALE, PALE],
}
MAX_NAMED_VERTICES = 60  # a larger graph is shown without names and weights
MAX_DOTTED_VERTICES = 600  # a larger graph is crowded, and is shown without dots and unused edges


class Panels:
    """Makes pictures of one graph, all of the same size. With `tiling` they show tiles in place of edges."""

    def __init__(self, board: Board, identity: Identity | None, tiling: bool) -> None:
        self.board = board
        self.host = board.host
        self.identity = identity
        self.tiling = tiling
        self.zoom = max(1, max(board.width, board.height) / 9)  # text and marks grow with a large board
        self.font = 0.34 * self.zoom
        self.drawn_edges = [
            edge for edge, weight in zip(self.host.edges, self.host.weights, strict=True) if weight != 0
        ]
        self.crowded = len(board.points) > MAX_DOTTED_VERTICES

    def graph(self) -> Scene:
        """With each strip tinted and named at its middle; if the graph is small, with names and weights."""
        points = self.board.points
        shapes: list[Shape] = [] if self.tiling else self._edges(self.drawn_edges, GREY, 0.04)
        strips = self.identity.strips if self.identity else ()
        strip_names: dict[int, str] = {}
        for strip, tint in zip(strips, cycle([GLOW, TINTS[BLUE][0]])):
            vertices = sorted(self.host.numbers(strip.vertices), key=lambda v: points[v])
            if len(vertices) > 1:
                shapes += [Dot(points[v], 0.3, tint, tint) for v in vertices]
            if vertices:
                middle = vertices[len(vertices) // 2]
                strip_names[middle] = strip.name
        if len(points) <= MAX_NAMED_VERTICES:
            shapes += self._vertex_names(strip_names)
            shapes += self._weights()
        return self._panel(shapes, strip_names)

    def _vertex_names(self, letters: Mapping[int, str]) -> list[Shape]:
        """Each name stands below its vertex: lower if the vertex bears a letter, and a short one to the right."""
        shapes: list[Shape] = []
        for v, name in enumerate(self.host.names):
            x, y = self.board.points[v]
            right = 0.2 if len(name) < 4 else 0
            down = 0.4 if v in letters else 0.22
            shapes.append(Text((x + right, y + down), _short(name), 0.18, NAME_COLOUR))
        return shapes

    def _weights(self) -> list[Shape]:
        """Each weight other than 0 and 1, on a white disc that hides the middle of its edge."""
        shapes: list[Shape] = []
        for (u, v), weight in zip(self.host.ends, self.host.weights, strict=True):
            if weight not in (0, 1):
                ux, uy = self.board.points[u]
                vx, vy = self.board.points[v]
                middle = ((ux + vx) / 2, (uy + vy) / 2)
                shapes.append(Dot(middle, 0.15, WHITE, WHITE))
                shapes.append(Text(middle, _short(written(weight)), 0.2, ORANGE))
        return shapes

    def matching(
        self, edges: Matching, colour: str, h: Superposition | None = None, fixed: Iterable[Edge] = ()
    ) -> Scene:
        """A mark that the matching leaves out is hollow. Fixed edges are grey."""
        shapes = self._edges_or_tiles(edges, colour) + self._edges_or_tiles(fixed, GREY)
        covered = {v for edge in self.host.numbered_ends(edges) for v in edge}
        return self._panel(shapes, self._letters(h) if h else {}, covered)

    def region(self, region: Subgraph, reduction: Reduction | None) -> Scene:
        """A region with its core in blue and its forced edges in grey. A mark that it lacks is hollow.

        The reduction is None if it has no matching.
        """
        present = self.host.numbers(region.vertices)
        shapes: list[Shape] = []
        if reduction and self.tiling and self.board.cells:
            shapes += [Line(self.board.cells[v], TINTS[BLUE][1], 0.025, fill=TINTS[BLUE][0]) for v in reduction.core]
        elif reduction:
            in_core = [self.host.incident[v][w] for v, around in reduction.core.items() for w in around if v < w]
            shapes += self._edges([self.host.edges[edge] for edge in in_core], BLUE, 0.05)
        if reduction:
            shapes += self._edges_or_tiles(reduction.forced, GREY)
        return self._panel(shapes, self._letters_at_marks(), set(present))

    def _letters_at_marks(self) -> dict[int, str]:
        if self.identity is None:
            return {}
        marks = self.host.numbers(self.identity.marks)
        return {v: strip.name for v, strip in zip(marks, self.identity.strips, strict=False)}

    def _edges_or_tiles(self, edges: Iterable[Edge], colour: str) -> list[Shape]:
        if not self.tiling:
            return self._edges(edges, colour)
        tiles: list[Shape] = []
        for u, v in self.host.numbered_ends(edges):
            outline = self.board.tile(u, v, shrink=0.93)
            tint = TINTS[colour][self.board.direction(u, v)]
            tiles.append(Line(outline, colour, 0.045, dashed=_is_dashed(colour), fill=tint))
        return tiles

    def overlay(self, pair: Pair, highlighted: frozenset[Edge] = frozenset()) -> Scene:
        """Both matchings in their colours. A path that has an edge in `highlighted` is highlighted whole."""
        h = superimpose(pair)
        shapes = self._highlights(path.vertices for path in h.path_trails if path.edges & highlighted)
        for edges, colour, offset in (pair.first, BLUE, -DOUBLED_OFFSET), (pair.second, ORANGE, DOUBLED_OFFSET):
            shapes += self._edges(edges & h.single, colour)
            shapes += self._edges(edges & h.doubled, colour, 0.075, offset)
        shapes += self._edges(pair.term.fixed, GREY)
        return self._panel(shapes, self._letters(h))

    def superposition(self, h: Superposition) -> Scene:
        """H has no colours. Its paths between marks are highlighted."""
        paths = joins(self.identity.strips, h) if self.identity else h.path_trails
        shapes = self._highlights(path.vertices for path in paths)
        shapes += self._edges(h.single, GREY if self.crowded else INK)
        for offset in -DOUBLED_OFFSET, DOUBLED_OFFSET:
            shapes += self._edges(h.doubled, GREY, 0.06, offset)
        if self.crowded:  # only the paths are dark, or they would be lost among the cycles
            path_edges = [edge for path in paths for edge in path.edges]
            shapes += self._edges(path_edges, INK, 0.045 * self.zoom)
        return self._panel(shapes, self._letters(h))

    def captioned(self, scene: Scene, caption: str) -> Scene:
        return column([scene, words(caption, self.font)])

    def legend(self, fixed: bool) -> Scene:
        entries = [("first matching", BLUE), ("second matching", ORANGE)]
        if fixed:
            entries.append(("fixed edge", GREY))
        width = 0.8 * self.zoom
        height = self.zoom / 2
        keys = []
        for name, colour in entries:
            ends = [(0, height / 2), (width, height / 2)]
            line = Line(ends, colour, MATCHED_WIDTH * self.zoom, dashed=_is_dashed(colour))
            keys.append(row([Scene(width, height, [line]), words(name, 0.85 * self.font)]))
        return row(keys, 0.4 * self.zoom)

    def _letters(self, h: Superposition) -> dict[int, str]:
        """The letter at each mark. Without an identity the ends of the paths get blank ones, if they are few."""
        if not self.identity:
            ends = self.host.numbers(end for path in h.paths for end in (path[0], path[-1]))
            return dict.fromkeys(ends, "") if len(ends) <= 8 else {}
        named = letters(self.identity.strips, self.identity.marks, h)
        return {self.host.number[v]: letter for v, letter in named.items()}

    def _edges(
        self, edges: Iterable[Edge], colour: str, width: float = MATCHED_WIDTH, offset: float = 0
    ) -> list[Shape]:
        """A line for each edge, moved by `offset` at right angles to it."""
        lines: list[Shape] = []
        for u, v in self.host.numbered_ends(edges):
            # Sorted by place, so that parallel edges are moved to the same side.
            start, end = sorted([self.board.points[u], self.board.points[v]])
            start_x, start_y = start
            end_x, end_y = end
            length = dist(start, end)
            dx = offset * (start_y - end_y) / length
            dy = offset * (end_x - start_x) / length
            moved = [(start_x + dx, start_y + dy), (end_x + dx, end_y + dy)]
            lines.append(Line(moved, colour, width, dashed=_is_dashed(colour)))
        return lines

    def _highlights(self, paths: Iterable[Iterable[Vertex]]) -> list[Shape]:
        width = max(0.42, 0.16 * self.zoom)
        return [Line([self.board.points[v] for v in self.host.numbers(path)], GLOW, width) for path in paths]

    def _panel(self, shapes: list[Shape], letters: Mapping[int, str], covered: set[int] | None = None) -> Scene:
        """The shapes, with the pale graph under them and the vertices over them.

        If `covered` is given, the vertices outside it are hollow.
        """
        board = self.board

        def is_hollow(v: int) -> bool:
            return covered is not None and v not in covered

        under: list[Shape] = []
        over: list[Shape] = []
        if not self.crowded:
            if self.tiling:
                under += [Line(cell, PALE, 0.025, fill=CELL_COLOUR) for cell in board.cells or []]
            else:
                under += self._edges(self.drawn_edges, PALE, 0.035)
                over += [Dot(point, 0.065, WHITE if is_hollow(v) else INK) for v, point in enumerate(board.points)]
        for v, letter in letters.items():
            radius = 0.24 if letter else 0.14
            over += _lettered_dot(board.points[v], letter, radius * self.zoom, is_hollow(v))
        margin = 0.25 * (self.zoom - 1)  # room for the enlarged marks on the border
        scene = Scene(board.width + 2 * margin, board.height + 2 * margin, under + shapes + over)
        return scene._replace(shapes=scene.moved(margin, margin))


def _is_dashed(colour: str) -> bool:
    """The second matching is dashed, so that the two can be told apart without colour."""
    return colour == ORANGE


def _short(text: str) -> str:
    return text if len(text) <= 12 else text[:11] + "…"


def _lettered_dot(at: Point, letter: str, radius: float, hollow: bool) -> list[Shape]:
    fill = WHITE if hollow else INK
    ink = INK if hollow else WHITE
    font_scale = 1.4 if len(letter) == 1 else 1.15
    return [Dot(at, radius, fill), Text(at, letter, radius * font_scale, ink)]
