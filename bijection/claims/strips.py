"""The marks, or the strips that stand in for them, and which of them the paths of an H join."""

from collections.abc import Sequence
from typing import NamedTuple

from bijection.condensation.superposition import Superposition
from bijection.graphs.vertex_names import Edge, Vertex


class Strip(NamedTuple):
    """Where a path of H may end: one marked vertex, or in the paper's regions a row of vertices."""

    name: str
    vertices: frozenset[Vertex]


class Join(NamedTuple):
    """A path of H from one strip to a later one."""

    start: str  # the name of the strip
    end: str
    vertices: tuple[Vertex, ...]
    edges: frozenset[Edge]

    def __str__(self) -> str:
        return f"{self.start} to {self.end}"


def strip_numbers(strips: Sequence[Strip]) -> dict[Vertex, int]:
    """For each vertex of a strip, the place of that strip: 0 for a, 1 for b, and so on."""
    return {v: i for i, strip in enumerate(strips) for v in strip.vertices}


def joins(strips: Sequence[Strip], h: Superposition) -> list[Join]:
    """The paths of H that run from one strip to another, beginning with the path from a."""
    strip_of = strip_numbers(strips)
    found = []
    for path in h.path_trails:
        for vertices in path.vertices, path.vertices[::-1]:
            start, end = strip_of.get(vertices[0]), strip_of.get(vertices[-1])
            if start is not None and end is not None and start < end:
                rank = start, end, h.host.number[vertices[0]]
                found.append((rank, Join(strips[start].name, strips[end].name, vertices, path.edges)))
    return [join for _, join in sorted(found)]


def letters(strips: Sequence[Strip], marks: Sequence[Vertex], h: Superposition) -> dict[Vertex, str]:
    """What the proof calls the marks, and the ends of the paths between strips."""
    named = {mark: strip.name for mark, strip in zip(marks, strips, strict=False)}
    for join in joins(strips, h):
        named[join.vertices[0]] = join.start
        named[join.vertices[-1]] = join.end
    return named
