"""When two objects are equal: if they have the same *value*.

The value is built from integers, texts, tuples and frozen sets, so no `__eq__` of the user's decides for a built-in
type. A list is a tuple, a set is a frozen set, a dictionary is its items, an array is its rows, and a networkx graph is
its vertices and edges. An object of any other class is compared by its own `__eq__`, but only within that class.
"""

import copy
import dataclasses
import operator
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence, Set
from contextlib import suppress
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from numbers import Integral, Rational
from typing import Any

import networkx as nx
from flint import fmpq, fmpz

from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition
from bijection.errors import InputError
from bijection.weights.laurent import Laurent
from bijection.weights.reading import exact
from bijection.weights.rings import Polynomial, Weight, monomials
from bijection.wording import quoted

_ATOMS = frozenset([int, bool, str, bytes, type(None), Fraction])
_OURS = (Pair, Term, Superposition, Laurent)  # which never change


class NoValue(Exception):
    """An object cannot be compared. The message names the part at fault, and says why."""


class _Kind(Enum):
    """Stands first in a value, so that this equals no tuple of the user's."""

    GRAPH, POLYNOMIAL, INSTANCE = range(3)


def is_plain(thing: Any) -> bool:
    """Whether an object is its own value. It then cannot be changed either."""
    kind = type(thing)
    if kind is not tuple and kind is not frozenset:
        return kind in _ATOMS
    for part in thing:  # noqa: SIM110 (this is most of the time of an audit, and `all` would double it)
        if type(part) not in _ATOMS and not is_plain(part):
            return False
    return True


def value_of(thing: Any, by_identity: bool = False) -> Hashable:
    """The value. With `by_identity`, an object that equals only itself stands for itself, as a vertex may.

    >>> value_of([1, {2}, {"a": [3]}])
    (1, frozenset({2}), frozenset({('a', (3,))}))
    """
    try:
        value: Hashable = _value(thing, by_identity)
    except RecursionError:
        raise NoValue("it holds itself, or is nested too deeply") from None
    return value


def _value(thing: Any, by_identity: bool) -> Any:
    if is_plain(thing):
        return thing

    def values(parts: Any) -> tuple[Hashable, ...]:
        return tuple([_value(part, by_identity) for part in parts])

    kind = type(thing)  # `isinstance` would believe an object that claims another class
    if kind is list or kind is tuple:
        return values(thing)
    if issubclass(kind, Integral | fmpz):
        return operator.index(thing)
    if issubclass(kind, Rational | fmpq):
        return Fraction(int(thing.numerator), int(thing.denominator))
    if hasattr(kind, "tolist"):  # an array or a scalar of NumPy, or a matrix of SymPy
        return _value(thing.tolist(), by_identity)
    for built_in in str, bytes, float, complex, Decimal:
        if issubclass(kind, built_in):
            return _built_in(thing, built_in)
    if issubclass(kind, Sequence):
        return values(thing)
    if issubclass(kind, Set):  # before Mapping, since a graph's `edges` are both
        return frozenset(values(thing))
    if issubclass(kind, Mapping):
        return frozenset(values(thing.items()))
    if issubclass(kind, nx.Graph):
        edges = values(edge if thing.is_directed() else frozenset(edge) for edge in thing.edges())
        return _Kind.GRAPH, frozenset(values(thing)), frozenset(Counter(edges).items())
    if issubclass(kind, Polynomial):
        return _polynomial(thing)
    if hasattr(kind, "free_symbols"):  # SymPy's polynomials are to equal our weights
        with suppress(InputError):
            return _polynomial(exact(thing))
    if kind is Term or kind is Superposition:
        return _Kind.INSTANCE, kind, thing
    if kind is Pair:  # which users make too
        return _Kind.INSTANCE, Pair, _value((thing.term, thing.first, thing.second), by_identity=True)
    if _is_compared_by_fields(kind):
        fields = [getattr(thing, field.name) for field in dataclasses.fields(thing) if field.compare]
        return _Kind.INSTANCE, kind, values(fields)
    _check_own_equality(thing, by_identity)
    return _Kind.INSTANCE, kind, thing


def _built_in(thing: Any, built_in: Any) -> Hashable:
    """The text or number that an object is, without what its class may have overridden."""
    plain: Hashable = Decimal(thing) if built_in is Decimal else built_in(*built_in.__getnewargs__(thing))
    if plain != plain:
        raise NoValue(f"{quoted(thing)} is not equal to itself")
    return plain


def _polynomial(weight: Weight) -> Hashable:
    """The same in every ring. A constant is a number."""
    summands = monomials(weight)
    if not any(exponents for _, exponents in summands):
        return sum(coefficient for coefficient, _ in summands)
    return _Kind.POLYNOMIAL, frozenset((number, frozenset(exponents.items())) for number, exponents in summands)


def _is_compared_by_fields(kind: type) -> bool:
    """A dataclass is, unless it has an `__eq__` of its own. The one that Python writes for it comes from no file."""
    code = getattr(kind.__eq__, "__code__", None)
    return dataclasses.is_dataclass(kind) and (code is None or code.co_qualname.startswith("__create_fn__"))


def _check_own_equality(thing: Any, by_identity: bool) -> None:
    kind = type(thing)
    if kind.__eq__ is object.__eq__:  # type: ignore[comparison-overlap]
        if not by_identity and not issubclass(kind, Enum | type):
            raise NoValue(f"{quoted(thing)} is equal only to itself, since its class has no __eq__")
        return
    try:
        equals_everything, equals_itself = bool(thing == object()), bool(thing == thing)
    except Exception:  # an `__eq__` may well assume that it gets its own class
        equals_everything, equals_itself = False, True
    if equals_everything:
        raise NoValue(f"{quoted(thing)} claims to equal everything")
    if not equals_itself:
        raise NoValue(f"{quoted(thing)} is not equal to itself")
    try:
        hash(thing)
    except TypeError:
        raise NoValue(f"{quoted(thing)} has no hash") from None


def copied(thing: Any) -> Any:
    """A copy that the user's code may change. It has the same types, so that a list is still a list."""
    kind = type(thing)
    if is_plain(thing) or kind in _OURS:
        return thing
    if kind in (list, tuple, set, frozenset):
        return kind(map(copied, thing))
    if kind is dict:
        return {key: copied(part) for key, part in thing.items()}
    return copy.deepcopy(thing)
