"""How vertices are written for people, and found again from what people type."""

import re
import unicodedata
from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, TypeAlias

import networkx as nx

from bijection.errors import InputError

Vertex: TypeAlias = Hashable
Edge: TypeAlias = tuple[Vertex, Vertex]


def printable(text: str) -> str:
    """The text with control characters spelled out, so that a terminal cannot obey them."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quoted(value: object, width: int = 60) -> str:
    """A short, harmless rendering of a user's value, for a message."""
    text = printable(repr(value))
    return text if len(text) <= width else text[: width - 3] + "..."


def name_of(vertex: Vertex) -> str:
    """
    >>> name_of((0, 3)), name_of("north"), name_of(((0, 1), "x"))
    ('0,3', 'north', '(0,1),x')
    """
    if isinstance(vertex, tuple):
        return ",".join(f"({name_of(part)})" if isinstance(part, tuple) else name_of(part) for part in vertex)
    if isinstance(vertex, frozenset):  # its own order depends on the hash seed
        return "{" + ",".join(sorted(map(name_of, vertex))) + "}"
    return printable(str(vertex))


def distinct_names(vertices: Sequence[Vertex]) -> list[str]:
    """A different name for each vertex.

    >>> distinct_names([1, "1", "x"])
    ['1', "'1'", 'x']
    """
    names = [name_of(vertex) for vertex in vertices]
    uses = Counter(names)
    taken = {name for name in names if uses[name] == 1 and name}
    for i, name in enumerate(names):
        if uses[name] > 1 or not name:
            name = printable(repr(vertices[i])) if isinstance(vertices[i], str) else name
            while name in taken or not name:
                name += "'"
            taken.add(name)
            names[i] = name
    return names


class Finder:
    """Finds a vertex by its name or `label`. Spaces, brackets and quotes may differ if only one vertex fits.

    >>> Finder(nx.path_graph(["(0, 2)", "(0, 3)"])).find("0,3")
    '(0, 3)'
    """

    def __init__(self, graph: "nx.Graph[Any]") -> None:
        self._names = dict(zip(graph, distinct_names(list(graph)), strict=True))
        self._exact = {name: [v] for v, name in self._names.items()}
        self._bare: dict[str, list[Vertex]] = {}
        self._labelled: dict[str, list[Vertex]] = {}
        for v, name in self._names.items():
            self._bare.setdefault(bare(name), []).append(v)
            if label := graph.nodes[v].get("label"):
                self._labelled.setdefault(bare(name_of(label)), []).append(v)

    def find(self, typed: str) -> Vertex:
        text = printable(typed)
        exact = self._exact.get(text) or self._exact.get(text.strip())
        fits = exact or self._bare.get(bare(text)) or self._labelled.get(bare(text))
        if not fits:
            choices = some(list(self._names.values()))
            raise InputError(f"there is no vertex {text.strip()} in the graph.\nChoose among  {choices}")
        if len(fits) > 1:
            choices = some([self._names[v] for v in fits])
            raise InputError(f"{text.strip()} could be any of the vertices  {choices}\nGive the name exactly.")
        return fits[0]


def bare(name: str) -> str:
    return re.sub(r"""[\s()\[\]'"]""", "", unicodedata.normalize("NFC", name))


def some(names: Sequence[str], most: int = 12, between: str = "  ") -> str:
    """The names in a row, less the middle ones if there are many."""
    if len(names) > most:
        names = [*names[: most - 3], f"({len(names) - most + 1:,} more)", *names[-2:]]
    return between.join(names)
