"""A numbered list of matchings that takes little memory."""

from collections.abc import Iterator
from functools import lru_cache

from bijection.dimers.bits import Bits, EdgeCode
from bijection.graphs.host import Host, Matching

EDGES_AT_HAND = 200_000


class MatchingTable:
    """A set of edges takes a kilobyte or two, and a factor may have millions of matchings.

    So the table stores each as bits, and keeps as sets only those that were used last.
    """

    def __init__(self, host: Host) -> None:
        self._code = EdgeCode(host)
        self._matchings: list[Bits] = []
        self._places: dict[Bits, int] = {}
        at_hand = 1 + EDGES_AT_HAND // (len(host.vertices) + 1)
        self.matching_at = lru_cache(at_hand)(self._matching_at)
        self.place_of = lru_cache(at_hand)(self._place_of)

    def __len__(self) -> int:
        return len(self._matchings)

    def __iter__(self) -> Iterator[Matching]:
        return map(self._code.decode, self._matchings)

    def add(self, matching: Matching) -> bool:
        """Put a matching at the end. The result is False if it is there already."""
        bits = self._code.encode(matching)
        if bits in self._places:
            return False
        self._places[bits] = len(self._matchings)
        self._matchings.append(bits)
        return True

    def _matching_at(self, place: int) -> Matching:
        return self._code.decode(self._matchings[place])

    def _place_of(self, matching: Matching) -> int:
        """Raises KeyError if it is not in the table."""
        return self._places[self._code.encode(matching)]
