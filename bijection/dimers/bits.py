"""Sets of edges as whole numbers, on which the listing works, and a table of matchings that stores them so."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import compress, count
from struct import Struct
from typing import TypeAlias

from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Edge

Bits: TypeAlias = int  # bit i stands for edge i, so & | ^ are the operations on sets

_NO_EDGES: Matching = frozenset()

EDGES_AT_HAND = 200_000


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


class MatchingTable:
    """A set of edges takes a kilobyte or two, and a factor may have millions of matchings.

    So the table stores each as bits, and keeps as sets only some that were used lately.
    """

    def __init__(self, host: Host) -> None:
        self._code = EdgeCode(host)
        self._matchings: list[Bits] = []
        self._places: dict[Bits, int] = {}
        self._most_at_hand = 1 + EDGES_AT_HAND // (len(host.vertices) + 1)
        self._matchings_at_hand: dict[int, Matching] = {}
        self._places_at_hand: dict[Matching, int] = {}

    def __len__(self) -> int:
        return len(self._matchings)

    def __iter__(self) -> Iterator[Matching]:
        return map(self._code.decode, self._matchings)

    def add(self, matching: Matching) -> bool:
        """Put a matching at the end. The result is False if it is there already."""
        bits = self._code.encode(matching)
        if bits in self._places:
            return False
        place = len(self._matchings)
        self._places[bits] = place
        self._matchings.append(bits)
        self._keep_at_hand(matching, place)
        return True

    def matching_at(self, place: int) -> Matching:
        matching = self._matchings_at_hand.get(place)
        if matching is None:
            matching = self._code.decode(self._matchings[place])
            self._keep_at_hand(matching, place)
        return matching

    def place_of(self, matching: Matching) -> int:
        """Raises KeyError if it is not in the table."""
        place = self._places_at_hand.get(matching)
        if place is None:
            place = self._places[self._code.encode(matching)]
            self._keep_at_hand(matching, place)
        return place

    def _keep_at_hand(self, matching: Matching, place: int) -> None:
        if len(self._places_at_hand) == self._most_at_hand:
            self._matchings_at_hand.clear()
            self._places_at_hand.clear()
        self._matchings_at_hand[place] = matching
        self._places_at_hand[matching] = place
