"""How vertices are written for people, and found again from what people type."""

import re
import unicodedata
from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, TypeAlias

import networkx as nx

from bijection.errors import InputError
from bijection.wording import printable, some

Vertex: TypeAlias = Hashable
Edge: TypeAlias = tuple[Vertex, Vertex]

_SPACE_BRACKET_OR_QUOTE = re.compile(r"""[\s()\[\]'"]""")


def name_of(vertex: Vertex) -> str:
    """The vertex as it is printed and typed. Two vertices may share a name; `distinct_names` tells them apart.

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

    Where a name is shared or empty, a text gets its quotes, and primes are added until the name is new.

    >>> distinct_names([1, "1", "x"])
    ['1', "'1'", 'x']
    """
    names = [name_of(vertex) for vertex in vertices]
    uses = Counter(names)
    taken = {name for name in names if name and uses[name] == 1}
    for i, name in enumerate(names):
        if name and uses[name] == 1:
            continue
        if isinstance(vertices[i], str):
            name = printable(repr(vertices[i]))
        while not name or name in taken:
            name += "'"
        taken.add(name)
        names[i] = name
    return names


class VertexFinder:
    """Finds a vertex by its name or `label`. Spaces, brackets and quotes may differ if only one vertex fits.

    >>> VertexFinder(nx.path_graph(["(0, 2)", "(0, 3)"])).find("0,3")
    '(0, 3)'
    """

    def __init__(self, graph: "nx.Graph[Any]") -> None:
        self._names = dict(zip(graph, distinct_names(list(graph)), strict=True))
        self._by_name: dict[str, Vertex] = {name: v for v, name in self._names.items()}
        self._by_bare_name: dict[str, list[Vertex]] = {}
        self._by_bare_label: dict[str, list[Vertex]] = {}
        for v, name in self._names.items():
            self._by_bare_name.setdefault(bare(name), []).append(v)
            if label := graph.nodes[v].get("label"):
                self._by_bare_label.setdefault(bare(name_of(label)), []).append(v)

    def knows(self, typed: str) -> bool:
        """Whether that is the exact name of a vertex."""
        return printable(typed).strip() in self._by_name

    def find(self, typed: str) -> Vertex:
        text = printable(typed)
        for name in text, text.strip():
            if name in self._by_name:
                return self._by_name[name]
        fits = self._by_bare_name.get(bare(text))
        if not fits:
            fits = self._by_bare_label.get(bare(text))
        if not fits:
            choices = some(list(self._names.values()))
            raise InputError(f"there is no vertex {text.strip()} in the graph.\nChoose among  {choices}")
        if len(fits) > 1:
            choices = some([self._names[v] for v in fits])
            raise InputError(f"{text.strip()} could be any of the vertices  {choices}\nGive the name exactly.")
        return fits[0]


def bare(name: str) -> str:
    """The name without spaces, brackets and quotes, and with its accents in one form."""
    return _SPACE_BRACKET_OR_QUOTE.sub("", unicodedata.normalize("NFC", name))
