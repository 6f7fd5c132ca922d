"""The sum of the shards that the reference engine has finished. It is all that a checkpoint has to hold."""

import base64
import zlib
from collections import Counter
from itertools import count

from attrs import Factory, define

from bijection.auditing.checkpoint import State
from bijection.auditing.reference.shards import Findings


class Reached:
    """A set of places of right pairs, with one bit for each."""

    def __init__(self, bits: bytes) -> None:
        self.bits = bytearray(bits)

    def __contains__(self, place: int) -> bool:
        byte, bit = divmod(place, 8)
        return bool(self.bits[byte] & (1 << bit))

    def add(self, place: int) -> None:
        byte, bit = divmod(place, 8)
        self.bits[byte] |= 1 << bit

    def first_missing(self) -> int:
        return next(place for place in count() if place not in self)


@define
class Tally:
    reached: Reached | None  # None if an inverse makes it needless
    next_number: int = 0  # the fibres that begin before it are done
    left_pairs: int = 0  # in those fibres
    right_pairs: int = 0
    cycles: Counter[int] = Factory(Counter)
    keeps_h: bool = True

    def add(self, found: Findings) -> None:
        self.next_number = found.numbers.stop
        self.left_pairs += found.left_pairs
        self.right_pairs += found.right_pairs
        self.cycles += found.cycles
        self.keeps_h = self.keeps_h and found.changed_h is None

    def state(self) -> State:
        packed = None if self.reached is None else base64.b64encode(zlib.compress(self.reached.bits, 1)).decode()
        return {
            "next": self.next_number,
            "pairs": self.left_pairs,
            "right_pairs": self.right_pairs,
            "cycles": {str(k): n for k, n in sorted(self.cycles.items())},
            "keeps_h": self.keeps_h,
            "reached": packed,
        }


def tally_from(state: State) -> Tally:
    packed = state["reached"]
    return Tally(
        reached=None if packed is None else Reached(zlib.decompress(base64.b64decode(packed))),
        next_number=int(state["next"]),
        left_pairs=int(state["pairs"]),
        right_pairs=int(state["right_pairs"]),
        cycles=Counter({int(k): int(n) for k, n in state["cycles"].items()}),
        keeps_h=bool(state["keeps_h"]),
    )
