"""When two objects are equal: if they have the same *value*.

The value is built from integers, texts, tuples and frozen sets. A list is a tuple, a set is a frozen set, a dictionary
is its items, an array is its rows, and a networkx graph is its vertices and edges. What an object is taken for depends
on the class from which it has its `__eq__`. So a subclass of `tuple` is a tuple, unless it has an `__eq__` of its own.
Such an `__eq__` is believed, but only between objects of that class.
"""

import copy
import dataclasses
import operator
import sys
from collections import Counter, OrderedDict, deque
from collections.abc import Hashable, Iterator, Mapping, Set
from contextlib import suppress
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import reduce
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

_MOST_LEVELS = 10  # of tuples, that are looked through for many objects at once
_ATOMS = frozenset([int, bool, str, bytes, type(None), Fraction])
_SETS_AND_DICTIONARIES: tuple[Any, ...] = (
    set,
    frozenset,
    Set,
    type({}.keys()),
    type({}.items()),
    dict,
    OrderedDict,
    Mapping,
)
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
    return _ATOMS.issuperset(map(type, thing)) or all(map(is_plain, thing))


def are_plain(things: list[Any]) -> bool:
    """Whether all are tuples of equal depth that are plain. It goes level by level, which is far quicker for many."""
    for _ in range(_MOST_LEVELS):
        if not things or type(things[0]) is not tuple:
            break
        if not {tuple}.issuperset(map(type, things)):
            return False
        things = reduce(operator.iadd, things, [])  # all their parts, in one list
    return _ATOMS.issuperset(map(type, things))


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
    kind = type(thing)  # `isinstance` would believe an object that claims another class
    if kind is list and is_plain(parts := tuple(thing)):  # the commonest case, taken first for speed
        return parts
    if (weight := _as_weight(thing)) is not None:
        return _polynomial(weight)

    def values(parts: Any) -> tuple[Hashable, ...]:
        return tuple([_value(part, by_identity) for part in parts])

    compared_as = _source_of_equality(thing)
    if compared_as in (str, bytes, float, complex, Decimal):
        return _built_in(thing, compared_as)
    if compared_as in (tuple, list, range, deque):
        return values(thing)
    if compared_as is Counter:
        return frozenset(values(item for item in thing.items() if item[1] != 0))
    if compared_as in _SETS_AND_DICTIONARIES:
        return frozenset(values(thing if issubclass(kind, Set) else thing.items()))
    if compared_as.__module__.partition(".")[0] in ("numpy", "sympy") and hasattr(kind, "tolist"):
        return _value(thing.tolist(), by_identity)  # an array, a scalar or a matrix
    if compared_as is object and issubclass(kind, nx.Graph):
        edges = values(edge if thing.is_directed() else frozenset(edge) for edge in thing.edges())
        return _Kind.GRAPH, frozenset(values(thing)), frozenset(Counter(edges).items())
    if kind is Term or kind is Superposition:
        return _Kind.INSTANCE, kind, thing
    if kind is Pair:  # which users make too
        return _Kind.INSTANCE, Pair, _value((thing.term, thing.first, thing.second), by_identity=True)
    if _is_compared_by_fields(kind):
        fields = [getattr(thing, field.name) for field in dataclasses.fields(thing) if field.compare]
        return _Kind.INSTANCE, kind, values(fields)
    if _is_sympy(kind, "Expr") and (expanded := _expanded(thing)) != thing:
        weight = _as_weight(expanded)
        return _instance(expanded, by_identity) if weight is None else _polynomial(weight)
    return _instance(thing, by_identity)


def _source_of_equality(thing: Any) -> type:
    """The class from which it has its `__eq__`.

    If that says yes to everything, and the class is derived from a built-in type such as `tuple`, it is that type.
    """
    nearest, *further = [kind for kind in type(thing).__mro__ if "__eq__" in vars(kind)]
    bases = further[:-1]  # the last is always `object`
    if bases and bases[-1].__module__ == "builtins" and _equals_everything(thing):
        return bases[-1]
    return nearest


def _as_weight(thing: Any) -> Weight | None:
    """The exact number or the polynomial that it is, whichever library it comes from."""
    kind = type(thing)
    if issubclass(kind, int) and _source_of_equality(thing) is not int:  # such as a residue
        return None
    if issubclass(kind, Integral | fmpz):
        return operator.index(thing)
    if issubclass(kind, Rational | fmpq):
        return Fraction(int(thing.numerator), int(thing.denominator))
    if issubclass(kind, Polynomial):
        return thing
    is_formula = _is_sympy(kind, "Expr") or _is_sympy(kind, "Poly")
    # Our variables commute, and are known by their names alone.
    if is_formula and all(symbol.is_commutative and not symbol.is_Dummy for symbol in thing.free_symbols):
        with suppress(InputError):
            return exact(thing)
    return None


def _is_sympy(kind: type, name: str) -> bool:
    """SymPy is not imported for this: if the user has one of its objects, it is loaded."""
    return "sympy" in sys.modules and issubclass(kind, getattr(sys.modules["sympy"], name))


def _expanded(expression: Any) -> Any:
    """SymPy compares expressions as they are written."""
    return expression.cancel().expand() if expression.is_commutative else expression.expand()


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
    """A dataclass is, unless it has an `__eq__` of its own. The one that Python writes is known by its name."""
    code = getattr(kind.__eq__, "__code__", None)
    return dataclasses.is_dataclass(kind) and (code is None or code.co_qualname.startswith("__create_fn__"))


def _instance(thing: Any, by_identity: bool) -> Any:
    """The value of an object that is compared by the `__eq__` of its own class."""
    kind = type(thing)
    if kind.__eq__ is object.__eq__:  # type: ignore[comparison-overlap]
        if issubclass(kind, Iterator):
            raise NoValue(f"{quoted(thing)} is an iterator; put it in tuple()")
        if not by_identity and not issubclass(kind, Enum | type):
            raise NoValue(f"{quoted(thing)} is equal only to itself; give its class an __eq__ and a __hash__")
        return _Kind.INSTANCE, kind, thing
    if _equals_everything(thing):
        raise NoValue(f"{quoted(thing)} claims to equal everything")
    if kind.__hash__ is None:
        raise NoValue(f"{quoted(thing)} has no hash; give its class a __hash__")
    if thing != thing:
        raise NoValue(f"{quoted(thing)} is not equal to itself")
    return _Kind.INSTANCE, kind, thing if by_identity else copied(thing)  # the user's code may change it later


def _equals_everything(thing: Any) -> bool:
    try:
        return bool(thing == object())
    except Exception:  # an `__eq__` may well assume that it gets its own class
        return False


def copied(thing: Any) -> Any:
    """A copy that the user's code may change. It has the same types, so that a list is still a list."""
    kind = type(thing)
    if is_plain(thing) or kind in _OURS:
        return thing
    if kind in (list, tuple, set, frozenset):
        return kind(thing if is_plain(tuple(thing)) else map(copied, thing))
    if kind is dict:
        return {key: copied(part) for key, part in thing.items()}
    try:
        return copy.deepcopy(thing)
    except Exception:
        if kind.__hash__ is None:
            raise NoValue(f"{quoted(thing)} cannot be copied") from None
        return thing  # what has a hash is not meant to change
