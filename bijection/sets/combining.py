"""Products and disjoint unions of sets, and taking whatever a user gives as a set."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from random import Random
from typing import Any

from bijection.claims.sides import Side
from bijection.condensation.pair import Term
from bijection.errors import InputError
from bijection.parameters import as_whole_number
from bijection.sets.finite import EdgesInGraph, FiniteSet, Key, NoMember, parts_of
from bijection.sets.iterables import Listed
from bijection.sets.matchings import PairsOfSide
from bijection.weights.budget import ASKED_FOR
from bijection.weights.rings import Weight, in_one_ring
from bijection.wording import quoted


def product(*sets: Iterable[Any]) -> FiniteSet:
    """The Cartesian product of some sets, whose objects are tuples (a, b, ...). The last part changes fastest.

    Args:
        sets: Each is a finite iterable, a `Side`, a `Term`, a `Matchings`, a product or a union.

    Returns:
        A set with `len`, `size`, iteration, `in` and `weight(object)`, which is the product of the parts' weights.

    Raises:
        InputError: One of them is no set.

    Example:
        >>> list(product("ab", range(2)))
        [('a', 0), ('a', 1), ('b', 0), ('b', 1)]
    """
    return _SetProduct(as_sets({f"set {i} of the product": given for i, given in enumerate(sets)}))


def union(*sets: Iterable[Any]) -> FiniteSet:
    """The disjoint union of some sets. An object a of the first is (0, a), an object b of the second (1, b), and so on.

    Args:
        sets: Each is a finite iterable, a `Side`, a `Term`, a `Matchings`, a product or a union.

    Returns:
        A set with `len`, `size`, iteration, `in` and `weight(object)`, which is the weight in its own set.

    Raises:
        InputError: One of them is no set.

    Example:
        >>> list(union("ab", "a"))
        [(0, 'a'), (0, 'b'), (1, 'a')]
    """
    return _SetUnion(as_sets({f"set {i} of the union": given for i, given in enumerate(sets)}))


def as_sets(named: dict[str, Any]) -> list[FiniteSet]:
    """Each as a set. A generator that is given twice can be read only once, so it becomes one set."""
    made: dict[int, FiniteSet] = {}
    for name, given in named.items():
        if id(given) not in made:
            made[id(given)] = _as_set(given, name)
    return [made[id(given)] for given in named.values()]


def _as_set(given: Any, name: str) -> FiniteSet:
    if isinstance(given, FiniteSet):
        return given
    if isinstance(given, Side | Term):
        return PairsOfSide(given if isinstance(given, Side) else Side((given,)))
    if not isinstance(given, Iterable):
        raise InputError(
            f"{name}, {quoted(given)}, is no set. Give a finite iterable, a Side, a Term or one of bijection.sets."
        )
    return Listed(given, name)


class _Combination(FiniteSet):
    def __init__(self, sets: Sequence[FiniteSet]) -> None:
        self._sets = sets

    def read_iterables(self, most: int) -> None:
        for one in self._sets:
            one.read_iterables(most)


class _SetProduct(_Combination):
    """The key of a tuple is the tuple of the keys of its parts."""

    def __repr__(self) -> str:
        return f"<product of {len(self._sets)} sets>"

    @property
    def size(self) -> int:
        return math.prod(one.size for one in self._sets) if self else 0

    def __bool__(self) -> bool:
        return all(self._sets)

    def size_at_least(self, enough: int) -> int:
        return math.prod(one.size_at_least(enough) for one in self._sets) if self else 0

    def all_keys(self) -> Iterator[Key]:
        return _lazy_product(self._sets) if self else iter(())

    def random_key(self, rng: Random) -> Key:
        return tuple(one.random_key(rng) for one in self._sets)

    def key_of(self, candidate: object) -> Key:
        keys = []
        for place, (one, part) in enumerate(zip(self._sets, parts_of(candidate, len(self._sets)), strict=True)):
            try:
                keys.append(one.key_of(part))
            except NoMember as reason:
                raise NoMember(f"its part {place} is not in set {place} of the product: {reason}") from None
        return tuple(keys)

    def at(self, key: Key) -> tuple[Any, ...]:
        return tuple(one.at(part) for one, part in zip(self._sets, key, strict=True))

    def weight_at(self, key: Key) -> Weight:
        return ASKED_FOR.product(in_one_ring(one.weight_at(part) for one, part in zip(self._sets, key, strict=True)))

    def parts_to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        with suppress(NoMember):
            parts = zip(self._sets, parts_of(candidate, len(self._sets)), strict=True)
            return [drawn for one, part in parts for drawn in one.parts_to_draw(part)]
        return super().parts_to_draw(candidate)


def _lazy_product(sets: Sequence[FiniteSet]) -> Iterator[Key]:
    """`itertools.product` would list each set first."""
    if not sets:
        yield ()
        return
    for earlier in _lazy_product(sets[:-1]):
        for last in sets[-1].all_keys():
            yield (*earlier, last)


class _SetUnion(_Combination):
    """The key of (i, a) is i with the key of a."""

    def __repr__(self) -> str:
        return f"<union of {len(self._sets)} sets>"

    @property
    def size(self) -> int:
        return sum(one.size for one in self._sets)

    def __bool__(self) -> bool:
        return any(self._sets)

    def size_at_least(self, enough: int) -> int:
        return sum(one.size_at_least(enough) for one in self._sets)

    def all_keys(self) -> Iterator[Key]:
        return ((place, key) for place, one in enumerate(self._sets) for key in one.all_keys())

    def random_key(self, rng: Random) -> Key:
        ends = list(accumulate(one.size for one in self._sets))
        place = bisect_right(ends, rng.randrange(ends[-1]))
        return place, self._sets[place].random_key(rng)

    def key_of(self, candidate: object) -> Key:
        place, inner = self._split(candidate)
        try:
            return place, self._sets[place].key_of(inner)
        except NoMember as reason:
            raise NoMember(f"it is not in set {place} of the union: {reason}") from None

    def _split(self, candidate: object) -> tuple[int, Any]:
        first, inner = parts_of(candidate, 2)
        place = as_whole_number(first, 0, len(self._sets) - 1)
        if place is None:
            raise NoMember(f"it begins with {quoted(first)}, and not with the number of a set of the union")
        return place, inner

    def at(self, key: Key) -> tuple[int, Any]:
        place, inner = key
        return place, self._sets[place].at(inner)

    def weight_at(self, key: Key) -> Weight:
        place, inner = key
        return self._sets[place].weight_at(inner)

    def parts_to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        with suppress(NoMember):
            place, inner = self._split(candidate)
            return [f"set {place}:", *self._sets[place].parts_to_draw(inner)]
        return super().parts_to_draw(candidate)
