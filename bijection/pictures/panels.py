"""One picture of the graph: bare, with a matching, with a pair, or with H."""

from collections.abc import Collection, Iterable, Sequence
from math import dist

from bijection.claims.strips import Strip, joins
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.forced import Reduction
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.colours import two_colouring
from bijection.graphs.crossings import Point
from bijection.graphs.host import Matching
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.pictures.output.scene import (
    BLUE,
    GLOW,
    GREY,
    INK,
    ORANGE,
    PALE,
    WHITE,
    Dot,
    Drawable,
    Line,
    Scene,
    Text,
    column,
    words,
)
from bijection.pictures.placing.barriers import Barriers, barriers
from bijection.pictures.placing.board import Board
from bijection.pictures.placing.labels import Labeller, Places, beside_edge, exactly_at, round_vertex
from bijection.pictures.strips import band, bracket, drawn_strips, outer_side
from bijection.pictures.tiles import TINTS, tile
from bijection.typesetting import Formula, formula, text_width
from bijection.weights.reading import written

MATCHED_WIDTH = 0.1  # of an edge of a matching
DOUBLED_OFFSET = 0.085  # how far each of the two lines of a doubled edge lies from its middle
VERTEX_RADIUS = 0.095
MARK_RADIUS = 0.24
LABEL_SIZE = 0.27  # of a name or a weight
LONE_LABEL_SIZE = 0.38  # of a weight, where only the edges in use have labels
NAME_COLOUR = "52606D"
DARK_CELL = "C5CCD3"
HOLE_COLOUR = "6B5B4E"  # a dark brown, which no cell or tile has
WALL_WIDTH = 0.16
SMALLEST_CAPTION, SMALLEST_MARK = 8.0, 4.4  # in points, on paper: the size of the type, and the radius

MAX_NAMED_VERTICES = 60  # a larger graph is shown without names, unless they are asked for
MAX_WEIGHTED_VERTICES = 150  # a larger graph is shown without weights
MAX_DOTTED_VERTICES = 600  # a larger graph is crowded, and is shown without dots and unused edges


class Panels:
    """Makes pictures of one graph, all of the same size. With `tiling` they show tiles in place of edges.

    Attributes:
        hidden: The parts that are to be left out, such as "marks".
        letters: The letter of each marked vertex that is shown.
        strips: The strips that are shown, if there are strips in place of marks.
        meanings: What has been drawn so far that the legend should explain.
        left_out: The names and weights for which there was no room, each as a vertex or an edge of the board.
    """

    def __init__(
        self, board: Board, strips: Sequence[Strip], tiling: bool, hidden: Collection[str], names: bool
    ) -> None:
        self.board = board
        self.host = board.host
        self.marks_or_strips = strips
        self.tiling = tiling
        self.hidden = hidden
        self.named = names and "names" not in hidden
        self.weighted = "weights" not in hidden and len(board.points) <= MAX_WEIGHTED_VERTICES
        self.zoom = max(1, max(board.width, board.height) / 9)  # text and marks grow with a large board
        self.font = 0.38 * max(1, max(board.width, board.height) / 6.5)
        self.mark_radius = max(MARK_RADIUS * self.zoom, 0.36 if tiling else 0)  # a cell has room for a larger one
        self.crowded = len(board.points) > MAX_DOTTED_VERTICES
        self.weight_of = dict(zip(self.host.edges, self.host.weights, strict=True))
        self.drawn_edges = [edge for edge, weight in self.weight_of.items() if weight != 0]
        self.letters: dict[int, str] = {}
        self.strips = []
        if "marks" not in hidden and all(len(strip.vertices) == 1 for strip in strips):
            self.letters = {self.host.number[v]: strip.name for strip in strips for v in strip.vertices}
        elif "marks" not in hidden:
            self.strips = drawn_strips(board, strips)
        self.white = self._white_vertices()
        self.barriers = barriers(board) if tiling else Barriers([], [])
        self.meanings: set[str] = set()
        self.left_out: set[int | Edge] = set()

    def enlarge_type(self, points_per_unit: float) -> bool:
        """Make captions and marks legible in a figure that is printed at this scale. False if they are already."""
        if self.font * points_per_unit >= SMALLEST_CAPTION:
            return False
        self.font = SMALLEST_CAPTION / points_per_unit
        largest_mark = 0.42 * self.zoom  # with any more, neighbouring marks would touch
        self.mark_radius = max(self.mark_radius, min(SMALLEST_MARK / points_per_unit, largest_mark))
        self.left_out.clear()
        return True

    def graph(self) -> Scene:
        """With its two colours and its weights. A small graph has its names, unless they are mere coordinates."""
        vertices = self.host.vertices
        are_coordinates = all(isinstance(vertex, tuple) for vertex in vertices)
        named = len(vertices) <= MAX_NAMED_VERTICES and not are_coordinates and "names" not in self.hidden
        shapes = self._chessboard() if self.tiling else self._edges(self.drawn_edges, NAME_COLOUR, 0.03)
        return self._panel(shapes, self.drawn_edges, named=named, bare=True)

    def matching(self, edges: Matching, colour: str, fixed: Collection[Edge] = ()) -> Scene:
        """Fixed edges are grey."""
        if fixed:
            self.meanings.add("fixed tile" if self.tiling else "fixed edge")
        shapes = self._edges_or_tiles(edges, colour) + self._edges_or_tiles(fixed, GREY)
        covered = {v for edge in self.host.numbered_ends([*edges, *fixed]) for v in edge}
        return self._panel(shapes, [*edges, *fixed], present=covered)

    def region(self, region: Subgraph, reduction: Reduction | None) -> Scene:
        """A region with its core in blue and its forced edges in grey. The reduction is None if it has no matching."""
        shapes: list[Drawable] = []
        if reduction and self.tiling and self.board.cells:
            shapes += [Line(self.board.cells[v], TINTS[BLUE][2], 0.02, fill=TINTS[BLUE][1]) for v in reduction.core]
        elif reduction:
            in_core = [self.host.incident[v][w] for v, around in reduction.core.items() for w in around if v < w]
            shapes += self._edges([self.host.edges[edge] for edge in in_core], BLUE, 0.05)
        if reduction and reduction.forced:
            self.meanings.add("forced tile" if self.tiling else "forced edge")
            shapes += self._edges_or_tiles(reduction.forced, GREY)
        return self._panel(shapes, [], present=set(self.host.numbers(region.vertices)))

    def overlay(self, pair: Pair, highlighted: frozenset[Edge] = frozenset()) -> Scene:
        """Both matchings in their colours. A path that has an edge in `highlighted` is highlighted whole."""
        h = superimpose(pair)
        self.meanings |= {"first matching", "second matching"}
        if pair.term.fixed:
            self.meanings.add("fixed edge")
        shapes: list[Drawable] = []
        for edges, colour, offset in (pair.first, BLUE, -DOUBLED_OFFSET), (pair.second, ORANGE, DOUBLED_OFFSET):
            shapes += self._edges(edges & h.single, colour)
            shapes += self._edges(edges & h.doubled, colour, 0.075, offset)
        shapes += self._edges(pair.term.fixed, GREY)
        paths = [path.vertices for path in h.path_trails if path.edges & highlighted]
        return self._panel(shapes, h.single | h.doubled, paths=paths, as_edges=True)

    def superposition(self, h: Superposition) -> Scene:
        """H has no colours. Its paths between marks are highlighted."""
        paths = joins(self.marks_or_strips, h) if self.marks_or_strips else h.path_trails
        shapes = self._edges(h.single, GREY if self.crowded else INK, 0.08)
        for offset in -DOUBLED_OFFSET, DOUBLED_OFFSET:
            shapes += self._edges(h.doubled, GREY, 0.06, offset)
        if self.crowded:  # only the paths are dark, or they would be lost among the cycles
            path_edges = [edge for path in paths for edge in path.edges]
            shapes += self._edges(path_edges, INK, 0.045 * self.zoom)
        return self._panel(shapes, h.single | h.doubled, paths=[path.vertices for path in paths], as_edges=True)

    def captioned(self, scene: Scene, *lines: str | Formula) -> Scene:
        if "captions" in self.hidden:
            return scene
        return column([scene, *(words(line, self.font) for line in lines)])

    def _white_vertices(self) -> set[int]:
        """The smaller colour class; if they are equally large, the one without the first mark."""
        colours = two_colouring(self.host)
        if colours is None:
            return set()
        black = +1
        marks = [v for strip in self.marks_or_strips if len(strip.vertices) == 1 for v in strip.vertices]
        if sum(colours) == 0 and marks:
            black = colours[self.host.number[marks[0]]]
        return {v for v, colour in enumerate(colours) if colour != black}

    def _chessboard(self) -> list[Drawable]:
        cells = enumerate(self.board.cells or [])
        return [Line(cell, NAME_COLOUR, 0.02, fill=WHITE if v in self.white else DARK_CELL) for v, cell in cells]

    def _edges_or_tiles(self, edges: Iterable[Edge], colour: str) -> list[Drawable]:
        if not self.tiling:
            return self._edges(edges, colour)
        outlined = len(self.board.points) <= 4 * MAX_DOTTED_VERTICES  # finer outlines would only darken the colours
        return [tile(self.board, u, v, colour, outlined) for u, v in self.host.numbered_ends(edges)]

    def _edges(
        self, edges: Iterable[Edge], colour: str, width: float = MATCHED_WIDTH, offset: float = 0
    ) -> list[Drawable]:
        """A line for each edge, moved by `offset` at right angles to it."""
        lines: list[Drawable] = []
        for u, v in self.host.numbered_ends(edges):
            # Sorted by place, so that parallel edges are moved to the same side.
            start, end = sorted([self.board.points[u], self.board.points[v]])
            start_x, start_y = start
            end_x, end_y = end
            length = dist(start, end)
            dx = offset * (start_y - end_y) / length
            dy = offset * (end_x - start_x) / length
            moved = [(start_x + dx, start_y + dy), (end_x + dx, end_y + dy)]
            # The second matching is dashed, so that the two can be told apart without colour.
            lines.append(Line(moved, colour, width, dashed=colour == ORANGE))
        return lines

    def _panel(
        self,
        shapes: list[Drawable],
        used_edges: Collection[Edge],
        *,
        present: set[int] | None = None,
        paths: Sequence[Sequence[Vertex]] = (),
        named: bool = False,
        bare: bool = False,
        as_edges: bool = False,
    ) -> Scene:
        """The shapes, with the strips and the pale graph under them, and the vertices and the labels over them.

        The used edges show their weights, and the paths are highlighted. Vertices that are not `present` are faint.
        A `bare` panel draws the whole graph itself. One that is `as_edges` has no tiles, even among tilings.
        """
        board = self.board
        in_tiles = self.tiling and not as_edges
        absent = set() if present is None else set(range(len(board.points))) - present
        named = named or self.named
        across, down = self._margins(named)

        ground = [*self._holes(), *self._ground(bare)]
        shapes = [*shapes, *self._walls()]
        width = max(0.4, 0.16 * self.zoom)
        glow = [Line([board.points[v] for v in self.host.numbers(path)], GLOW, width) for path in paths]
        over = self._marks(absent)
        if not (in_tiles or self.crowded):
            over = [self._vertex(v, v in absent) for v in range(len(board.points)) if v not in self.letters] + over
        if self.tiling:
            over += [bracket(board, strip, self.zoom) for strip in self.strips]
        pale_edges = []
        if not (self.tiling or self.crowded):
            pale_edges = self._edges(set(self.drawn_edges) - set(used_edges), PALE, 0.035)

        labels = self._strip_letters()
        wanted = self._weights(used_edges, in_tiles, bare)
        if named:
            wanted |= self._names(in_tiles)
        if wanted:
            corner = (-across, -down)
            opposite = (board.width + across, board.height + down)
            labeller = Labeller([*pale_edges, *shapes, *over, *labels], corner, opposite)
            size = LABEL_SIZE if bare or named else LONE_LABEL_SIZE
            largest = size if bare or named else max(size, 0.9 * self.font)
            for owner, (text, colour, places) in wanted.items():
                label = labeller.place(text, largest, colour, places, smallest=0.55 * size)
                if label:
                    labels.append(label)
                else:
                    self.left_out.add(owner)
        layers = [*ground, *glow, *pale_edges, *shapes, *over, *labels]
        scene = Scene(board.width + 2 * across, board.height + 2 * down, layers)
        return scene._replace(shapes=scene.moved(across, down))

    def _margins(self, named: bool) -> tuple[float, float]:
        """Room across and down for what stands out from the board: enlarged marks, and letters and labels."""
        down = 0.25 * (self.zoom - 1)
        if self.strips:
            down = 0.3 * self.zoom + 1.25 * self._strip_letter_size - 0.35
        widths = [text_width(_short(name)) for name in self.host.names] if named else []
        if self.weighted and self.host.weighted:
            texts = {written(weight) for weight in self.host.weights}
            widths += [min(8, text_width(formula(text))) for text in texts]
        if not widths:
            return down, down
        return max(down, LABEL_SIZE * max(widths)), max(down, 0.25)

    def _ground(self, bare: bool) -> list[Drawable]:
        """The bands of the strips; or the cells, of which those in a strip are tinted."""
        if not self.tiling:
            return [band(self.board, strip) for strip in self.strips]
        if bare:
            return []
        tint_of = {v: strip.tint for strip in self.strips for v in strip.vertices}
        return [
            Line(cell, PALE, 0.025, fill=tint_of.get(v, WHITE))
            for v, cell in enumerate(self.board.cells or [])
            if v in tint_of or not self.crowded
        ]

    def _holes(self) -> list[Drawable]:
        if self.barriers.holes:
            self.meanings.add("hole")
        return [Line(outline, HOLE_COLOUR, 0.02, fill=HOLE_COLOUR) for outline in self.barriers.holes]

    def _walls(self) -> list[Drawable]:
        if self.barriers.walls:
            self.meanings.add("wall, which no tile crosses")
        return [Line(ends, INK, WALL_WIDTH) for ends in self.barriers.walls]

    def _vertex(self, v: int, absent: bool) -> Drawable:
        point = self.board.points[v]
        if absent:
            self.meanings.add("removed")
            return absent_dot(point, VERTEX_RADIUS)
        return Dot(point, VERTEX_RADIUS, WHITE if v in self.white else INK)

    def _marks(self, absent: set[int]) -> list[Drawable]:
        """Each mark is a disc of its own colour, with its letter in it."""
        radius = self.mark_radius
        shapes: list[Drawable] = []
        for v, letter in self.letters.items():
            point = self.board.points[v]
            if v in absent:
                self.meanings.add("removed")
                disc, ink = absent_dot(point, radius), NAME_COLOUR
            elif v in self.white:
                disc, ink = Dot(point, radius, WHITE), INK
            else:
                disc, ink = Dot(point, radius, INK), WHITE
            text = formula(letter)
            shapes += [disc, Text(point, text, 1.5 * radius / max(1, text_width(text)), ink)]
        return shapes

    @property
    def _strip_letter_size(self) -> float:
        return max(0.48 * self.zoom, 0.9 * self.font)

    def _strip_letters(self) -> list[Drawable]:
        letters: list[Drawable] = []
        for strip in self.strips:
            start, end = outer_side(self.board, strip, self.tiling)
            distance = (0.24 if self.tiling else 0.06) * self.zoom + 0.75 * self._strip_letter_size
            centre = (start + end) / 2 + distance * strip.outward
            letters.append(Text((centre.real, centre.imag), formula(strip.name), self._strip_letter_size))
        return letters

    def _weights(self, edges: Iterable[Edge], in_tiles: bool, bare: bool) -> "_Wanted":
        """Each weight other than 1: in the middle of its tile, or beside its edge."""
        wanted: _Wanted = {}
        for edge in self.host.edges_in_order(edges if self.weighted else []):
            if self.weight_of[edge] != 1:
                start, end = (self.board.points[v] for v in self.host.numbers(edge))
                middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
                if in_tiles and not bare:
                    places = exactly_at(middle)
                elif in_tiles:  # the edge is the side that two cells share, so the weight goes next to that
                    across = (start[1] - end[1]) / 2
                    down = (end[0] - start[0]) / 2
                    places = beside_edge((middle[0] - across, middle[1] - down), (middle[0] + across, middle[1] + down))
                else:
                    places = beside_edge(start, end)
                wanted[edge] = (formula(written(self.weight_of[edge])), INK, places)
        return wanted

    def _names(self, in_tiles: bool) -> "_Wanted":
        wanted: _Wanted = {}
        for v, name in enumerate(self.host.names):
            point = self.board.points[v]
            if v in self.letters:
                places = round_vertex(point, 1.1 * self.mark_radius)
            elif in_tiles:
                places = exactly_at(point)
            else:
                places = round_vertex(point, 1.1 * VERTEX_RADIUS)
            wanted[v] = (_short(name), NAME_COLOUR, places)
        return wanted


# For each vertex or edge that is to be labelled: the text, its colour, and where it may stand.
_Wanted = dict[int | Edge, tuple[str | Formula, str, Places]]


def absent_dot(at: Point, radius: float) -> Dot:
    """A removed vertex has neither colour, and a broken outline."""
    return Dot(at, radius, WHITE, GREY, dashed=True)


def _short(text: str) -> str:
    return text if len(text) <= 12 else text[:11] + "…"
