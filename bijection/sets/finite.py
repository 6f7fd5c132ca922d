"""What an audit asks of a set.

An audit does not handle the objects themselves, but their *keys*. A key is made of integers, so it is small, can be
trusted, and means the same in every process. Two objects of one set are equal exactly if their keys are.
"""

import sys
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import islice
from random import Random
from typing import Any, NamedTuple, TypeAlias

from bijection.errors import InputError
from bijection.graphs.host import Host, Matching
from bijection.sets.showing import shown
from bijection.weights.rings import Weight
from bijection.wording import counted, quoted

Key: TypeAlias = Any  # an integer, or a tuple of keys


class NoMember(Exception):
    """An object is not in a set. The message says why, as in "it leaves 2,3 uncovered"."""

    candidate: object = None  # that object, if it was one of many


class EdgesInGraph(NamedTuple):
    """A part of an object that can be drawn."""

    host: Host
    edges: Matching


class FiniteSet(ABC):
    """A finite set, with its objects in a fixed order. It has `len`, `size`, iteration, `in` and `weight`."""

    @property
    @abstractmethod
    def size(self) -> int:
        """The number of objects, which may be too large for `len`."""

    def __len__(self) -> int:
        if self.size > sys.maxsize:
            raise OverflowError("the set has too many objects for len; use .size")
        return self.size

    def __bool__(self) -> bool:
        return self.size_at_least(0) > 0

    def __iter__(self) -> Iterator[Any]:
        return self.objects_at(self.all_keys())

    def __contains__(self, candidate: object) -> bool:
        try:
            self.key_of(candidate)
        except NoMember:
            return False
        return True

    def weight(self, member: object) -> Weight:
        """The product of the weights of an object's edges. An object of a plain iterable weighs 1."""
        try:
            return self.weight_at(self.key_of(member))
        except NoMember as reason:
            raise InputError(f"{shown(member, 80)} is no member of {self!r}: {reason}.") from None

    # The rest is for audits.

    def read_iterables(self, most: int) -> None:  # noqa: B027 (a set of matchings has none)
        """List each plain iterable within the set, and refuse one that has more objects."""

    def size_at_least(self, enough: int) -> int:
        """The size, or quickly a lower bound that is above `enough`."""
        return self.size

    @abstractmethod
    def all_keys(self) -> Iterator[Key]:
        """In order, and lazily."""

    @abstractmethod
    def random_key(self, rng: Random) -> Key:
        """Of a uniform random object. The set must not be empty."""

    @abstractmethod
    def key_of(self, candidate: object) -> Key:
        """The key of the member that a user's object stands for. Raises NoMember."""

    def add_keys(self, candidates: Iterable[object], keys: list[Key]) -> None:
        """Append the key of each. If one raises, `keys` has those of all the earlier ones."""
        for candidate in candidates:
            try:
                keys.append(self.key_of(candidate))
            except NoMember as reason:
                reason.candidate = candidate
                raise

    @abstractmethod
    def at(self, key: Key) -> Any:
        """The object. Whatever the user's code does to it leaves the set as it is."""

    def objects_at(self, keys: Iterable[Key]) -> Iterator[Any]:
        return map(self.at, keys)

    @abstractmethod
    def weight_at(self, key: Key) -> Weight: ...

    def parts_to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        """What a picture shows of a member, or of a wrong image that is like one: edges, and words for the rest."""
        return [shown(candidate, 40)]


def parts_of(candidate: Any, number: int) -> list[Any]:
    """The parts of a tuple, a list or an array that should have so many. A set will not do, as it has no order."""
    if not isinstance(candidate, Iterable) or isinstance(candidate, Set | Mapping | str | bytes):
        raise NoMember(f"{quoted(candidate)} is no tuple")
    parts = list(islice(candidate, number + 1))
    if len(parts) != number:
        raise NoMember(f"it has {'more' if len(parts) > number else 'fewer'} than {counted(number, 'part')}")
    return parts
