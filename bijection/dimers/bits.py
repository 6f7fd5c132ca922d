"""Sets of edges as whole numbers. The listing works on these, and they are small to store."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import compress, count
from struct import Struct
from typing import TypeAlias

from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Edge

Bits: TypeAlias = int  # bit i stands for edge i, so & | ^ are the operations on sets

_NO_EDGES: Matching = frozenset()


class EdgeCode:
    """Translates between the bits and the user's edges, for one graph.

    The matchings of a graph are much alike. So the bits are cut into words of 32, the edges of each word are
    remembered, and a matching is the union of a few such sets.
    """

    def __init__(self, host: Host) -> None:
        self._host = host
        self._words = Struct(f"<{len(host.edges) // 32 + 1}I")

    def encode(self, edges: Iterable[Edge]) -> Bits:
        return sum(1 << self._host.edge_number[edge] for edge in edges)

    def decode(self, bits: Bits) -> Matching:
        words = self._words.unpack(bits.to_bytes(self._words.size, "little"))
        return _NO_EDGES.union(*map(self._remembered, count(0, 32), words))

    @cached_property
    def _remembered(self) -> Callable[[int, Bits], Matching]:
        return lru_cache(2**14)(self._edges_of_word)

    def _edges_of_word(self, first_edge: int, word: Bits) -> Matching:
        return frozenset(compress(self._host.edges[first_edge : first_edge + 32], _binary_digits(word)))


def _binary_digits(word: int) -> Iterator[bool]:
    """From the lowest up."""
    return map("1".__eq__, reversed(f"{word:b}"))
