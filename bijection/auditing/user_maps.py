"""Calling a map that the user wrote. Nothing that it returns is trusted: the pair is rebuilt from its edges."""

import inspect
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple, TypeAlias

from attrs import frozen

from bijection.auditing.map_faults import OF_PAIRS
from bijection.auditing.results.witness import Failure
from bijection.claims.identity import Identity, PairLike
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair, Term
from bijection.errors import InputError, UnfinishedError
from bijection.graphs.host import Host, Matching
from bijection.wording import printable, quoted
from bijection.workers.user_files import FileFunction

Map: TypeAlias = Callable[[Pair], PairLike]
UserMap: TypeAlias = Map | Callable[[Pair, Identity], PairLike]
KnownPairs: TypeAlias = Mapping[tuple[Matching, Matching], Pair]  # each under its two matchings


@frozen
class InEitherOrder:
    """A map that may return its two matchings in either order. It goes wherever the map itself would."""

    function: Callable[..., PairLike]

    def __call__(self, pair: Pair) -> PairLike:
        return self.function(pair)


class _Edges(NamedTuple):
    first: list[Any]
    second: list[Any]


def by_matchings(pairs: Collection[Pair]) -> KnownPairs:
    """None are known by their matchings alone if two have the same, as the pairs of a repeated term do."""
    known = {(pair.first, pair.second): pair for pair in pairs}
    return known if len(known) == len(pairs) else {}


def bound(function: UserMap, identity: Identity) -> Map:
    """The function as a map of pairs. If it needs a second argument or names it `identity`, it gets that."""
    if isinstance(function, InEitherOrder):
        return InEitherOrder(bound(function.function, identity))
    if not callable(function):
        raise InputError(f"the map {quoted(function)} is not a function. Give one that takes a pair.")
    if isinstance(function, FileFunction):
        function = function.load()
    untyped: Callable[..., PairLike] = function
    try:
        signature = inspect.signature(function)
    except ValueError:  # a built-in that does not tell
        return untyped
    asks_for_it = list(signature.parameters)[1:2] == ["identity"]
    if _accepts(signature, 2) and (asks_for_it or not _accepts(signature, 1)):
        return lambda pair: untyped(pair, identity)
    if _accepts(signature, 1):
        return untyped
    raise InputError(f"the map takes {printable(str(signature))}. It must take (pair) or (pair, identity).")


def _accepts(signature: inspect.Signature, arguments: int) -> bool:
    try:
        signature.bind(*range(arguments))
    except TypeError:
        return False
    return True


def apply(function: Map, name: str, pair: Pair, target: Side, known: KnownPairs | None = None) -> Pair:
    """The pair of the target side that the map, called `name` in messages, makes of a pair.

    Edges that are those of a `known` pair of the target need not be checked again.
    """
    try:
        result = _unfolded(function(pair), most=len(target.host.edges) + 1)
    except MemoryError:
        raise  # the machine's fault, which refutes nothing
    except (Exception, SystemExit) as error:
        raise Failure(OF_PAIRS.raises(name, pair, error)) from None
    try:
        if known and type(result) is _Edges:
            host = target.host
            if found := known.get((host.edge_set(result.first), host.edge_set(result.second))):
                return found
        return target.member(result)
    except InputError as error:
        reason = str(error)
    if exchanged := _exchanged(result, target):
        if isinstance(function, InEitherOrder):
            return exchanged
        reason += (
            f". With its two matchings exchanged, it is a pair of {exchanged.term}."
            " If their order does not matter, add --either-order (in Python, either_order=True)"
        )
    raise Failure(OF_PAIRS.lands_outside(name, pair, _to_show(result, target.host), "the other side", reason))


def _exchanged(result: object, target: Side) -> Pair | None:
    """The pair of the target that has the two matchings of a result in the other order, if there is one."""
    if isinstance(result, _Edges | Pair):
        with suppress(InputError):
            return target.member((result.second, result.first))
    return None


def in_either_order(function: UserMap | None) -> UserMap | None:
    return None if function is None else InEitherOrder(function)


def differs_on_a_worker(fault: str) -> UnfinishedError:
    return UnfinishedError(
        f"the map fails on a worker, but not in the same way here. There: {fault}\n"
        "Give the workers the files and settings that it needs, or run it on one core: --jobs 1 (in Python, jobs=1)."
    )


def _unfolded(result: object, most: int) -> object:
    """Two collections of edges as two lists, so that any of the user's code in them runs now.

    A collection that goes on past the number of edges is no matching, and may well be endless.
    """
    if isinstance(result, Iterator):  # such as map(set, both)
        result = list(islice(result, 3))
    match result:
        case [Iterable() as first, Iterable() as second]:
            return _Edges(list(islice(first, most)), list(islice(second, most)))
    return result


def _to_show(result: object, host: Host) -> Pair | None:
    """A wrong result can stand in the witness if it is a true pair of some other term in this graph."""
    if isinstance(result, Pair) and isinstance(result.term, Term) and result.term.host == host:
        with suppress(InputError):
            return result.term.pair(result.first, result.second)
    return None
