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


def find(typed: str, graph: "nx.Graph[Any]") -> Vertex:
    """The vertex with this name or `label`. Spaces, brackets and quotes may differ if only one vertex fits.

    >>> find("0,3", nx.path_graph(["(0, 2)", "(0, 3)"]))
    '(0, 3)'
    """
    text, names = printable(typed), dict(zip(graph, distinct_names(list(graph)), strict=True))
    fits: list[Vertex] = (
        [v for v in graph if names[v] == text]
        or [v for v in graph if names[v] == text.strip()]
        or [v for v in graph if bare(names[v]) == bare(text)]
        or [v for v in graph if (label := graph.nodes[v].get("label")) and bare(name_of(label)) == bare(text)]
    )
    if len(fits) > 1:
        choices = some([names[v] for v in fits])
        raise InputError(f"{text.strip()} could be any of the vertices  {choices}\nGive the name exactly.")
    if not fits:
        choices = some(list(names.values()))
        raise InputError(f"there is no vertex {text.strip()} in the graph.\nChoose among  {choices}")
    return fits[0]


def bare(name: str) -> str:
    return re.sub(r"""[\s()\[\]'"]""", "", unicodedata.normalize("NFC", name))


def some(names: Sequence[str], most: int = 12, between: str = "  ") -> str:
    """The names in a row, less the middle ones if there are many."""
    if len(names) > most:
        names = [*names[: most - 3], f"({len(names) - most + 1:,} more)", *names[-2:]]
    return between.join(names)
