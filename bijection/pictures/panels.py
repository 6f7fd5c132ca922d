"""One picture of the graph: bare, with a matching, with a pair, or with H."""

from collections.abc import Iterable, Mapping
from itertools import cycle
from math import dist

from bijection.claims.identity import Identity
from bijection.claims.strips import joins, letters
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import Superposition, superimpose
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

THICK, GAP = 0.1, 0.085
TINTS = {BLUE: ["CFE6F5", "8FC3E6", "5BA3D4"], ORANGE: ["FBE0CB", "F3B88A", "E8934F"]}  # by direction
TINTS[GREY] = [PALE] * 3
CROWDED = 600  # vertices, past which dots and unused edges are left out


class Panels:
    def __init__(self, board: Board, identity: Identity | None, tiling: bool) -> None:
        self.board, self.host, self.identity, self.tiling = board, board.host, identity, tiling
        self.zoom = max(1, max(board.width, board.height) / 9)  # text and marks grow with a large board
        self.font = 0.34 * self.zoom
        self.drawn_edges = [
            edge for edge, weight in zip(self.host.edges, self.host.weights, strict=True) if weight != 0
        ]
        self.crowded = len(board.points) > CROWDED

    def graph(self) -> Scene:
        """With each strip tinted and named at its middle; if the graph is small, with names and weights."""
        points = self.board.points
        shapes: list[Shape] = [] if self.tiling else self._edges(self.drawn_edges, GREY, 0.04)
        names: dict[int, str] = {}
        for strip, tint in zip(self.identity.strips if self.identity else (), cycle([GLOW, TINTS[BLUE][0]])):
            vertices = sorted(self.host.numbers(strip.vertices), key=points.__getitem__)
            shapes += [Dot(points[v], 0.3, tint, tint) for v in vertices if len(vertices) > 1]
            if vertices:
                names[vertices[len(vertices) // 2]] = strip.name
        if len(points) <= 60:
            for v, ((x, y), name) in enumerate(zip(points, self.host.names, strict=True)):
                aside = 0.2 if len(name) < 4 else 0
                shapes.append(Text((x + aside, y + (0.4 if v in names else 0.22)), _short(name), 0.18, "52606D"))
            for (u, v), weight in zip(self.host.ends, self.host.weights, strict=True):
                if weight not in (0, 1):
                    x, y = ((p + q) / 2 for p, q in zip(points[u], points[v], strict=True))
                    shapes += [Dot((x, y), 0.15, WHITE, WHITE), Text((x, y), _short(written(weight)), 0.2, ORANGE)]
        return self._panel(shapes, names)

    def matching(
        self, edges: Matching, colour: str, h: Superposition | None = None, fixed: Iterable[Edge] = ()
    ) -> Scene:
        """A mark that the matching leaves out is hollow. Fixed edges are grey."""
        shapes = self._pieces(edges, colour) + self._pieces(fixed, GREY)
        covered = {v for edge in self.host.numbered_ends(edges) for v in edge}
        return self._panel(shapes, self._letters(h) if h else {}, covered)

    def _pieces(self, edges: Iterable[Edge], colour: str) -> list[Shape]:
        if not self.tiling:
            return self._edges(edges, colour)
        return [
            Line(
                self.board.tile(u, v, 0.93), colour, 0.045, colour == ORANGE, TINTS[colour][self.board.direction(u, v)]
            )
            for u, v in self.host.numbered_ends(edges)
        ]

    def overlay(self, pair: Pair, lit: frozenset[Edge] = frozenset()) -> Scene:
        """Both matchings in their colours. The paths that have an edge in `lit` glow."""
        h = superimpose(pair)
        shapes = self._glow(path.vertices for path in h.path_trails if path.edges & lit)
        for edges, colour, side in (pair.first, BLUE, -GAP), (pair.second, ORANGE, GAP):
            shapes += self._edges(edges & h.single, colour)
            shapes += self._edges(edges & h.doubled, colour, 0.075, side)
        return self._panel(shapes + self._edges(pair.term.fixed, GREY), self._letters(h))

    def superposition(self, h: Superposition) -> Scene:
        """H has no colours. Its paths between marks glow."""
        paths = joins(self.identity.strips, h) if self.identity else h.path_trails
        shapes = self._glow(path.vertices for path in paths) + self._edges(h.single, GREY if self.crowded else INK)
        for side in -GAP, GAP:
            shapes += self._edges(h.doubled, GREY, 0.06, side)
        if self.crowded:
            shapes += self._edges([edge for path in paths for edge in path.edges], INK, 0.045 * self.zoom)
        return self._panel(shapes, self._letters(h))

    def captioned(self, scene: Scene, caption: str) -> Scene:
        return column([scene, words(caption, self.font)])

    def legend(self, fixed: bool) -> Scene:
        entries = [("first matching", BLUE), ("second matching", ORANGE)]
        if fixed:
            entries.append(("fixed edge", GREY))
        z, keys = self.zoom, []
        for name, colour in entries:
            key = Scene(0.8 * z, z / 2, [Line([(0, z / 4), (0.8 * z, z / 4)], colour, THICK * z, colour == ORANGE)])
            keys.append(row([key, words(name, 0.85 * self.font)]))
        return row(keys, 0.4 * z)

    def _letters(self, h: Superposition) -> dict[int, str]:
        if not self.identity:
            ends = self.host.numbers(end for path in h.paths for end in (path[0], path[-1]))
            return dict.fromkeys(ends, "") if len(ends) <= 8 else {}
        named = letters(self.identity.strips, self.identity.marks, h)
        return {self.host.number[v]: letter for v, letter in named.items()}

    def _edges(self, edges: Iterable[Edge], colour: str, width: float = THICK, aside: float = 0) -> list[Shape]:
        lines: list[Shape] = []
        for u, v in self.host.numbered_ends(edges):
            (ux, uy), (vx, vy) = ends = sorted(self.board.points[w] for w in (u, v))
            dx, dy = (aside * d / dist(*ends) for d in (uy - vy, vx - ux))
            lines.append(Line([(ux + dx, uy + dy), (vx + dx, vy + dy)], colour, width, colour == ORANGE))
        return lines

    def _glow(self, paths: Iterable[Iterable[Vertex]]) -> list[Shape]:
        width = max(0.42, 0.16 * self.zoom)
        return [Line([self.board.points[v] for v in self.host.numbers(path)], GLOW, width) for path in paths]

    def _panel(self, shapes: list[Shape], letters: Mapping[int, str], covered: set[int] | None = None) -> Scene:
        board = self.board
        under: list[Shape] = []
        over: list[Shape] = []
        if self.tiling:
            under += [Line(cell, PALE, 0.025, fill="F7F9FA") for cell in board.cells or [] if not self.crowded]
        elif not self.crowded:
            under += self._edges(self.drawn_edges, PALE, 0.035)
            over += [
                Dot(p, 0.065, INK if covered is None or v in covered else WHITE) for v, p in enumerate(board.points)
            ]
        for v, letter in letters.items():
            fill, ink = (INK, WHITE) if covered is None or v in covered else (WHITE, INK)
            over += _badge(board.points[v], letter, (0.24 if letter else 0.14) * self.zoom, fill, ink)
        pad = 0.25 * (self.zoom - 1)
        scene = Scene(board.width + 2 * pad, board.height + 2 * pad, under + shapes + over)
        return scene._replace(shapes=scene.moved(pad, pad))


def _short(text: str) -> str:
    return text if len(text) <= 12 else text[:11] + "…"


def _badge(at: Point, letter: str, radius: float, fill: str, ink: str) -> list[Shape]:
    return [Dot(at, radius, fill), Text(at, letter, radius * (1.4 if len(letter) == 1 else 1.15), ink)]
