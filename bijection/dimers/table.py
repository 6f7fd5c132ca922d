"""A numbered list of matchings that takes little memory."""

from collections.abc import Iterator

from bijection.dimers.bits import Bits, EdgeCode
from bijection.graphs.host import Host, Matching

EDGES_AT_HAND = 200_000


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
