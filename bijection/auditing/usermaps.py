"""Calling a map that the user wrote. Nothing that it returns is trusted: the pair is rebuilt from its edges."""

import inspect
import traceback
from collections.abc import Callable, Iterator
from typing import TypeAlias

from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity, PairLike
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair
from bijection.errors import InputError
from bijection.graphs.labels import printable, quoted

Map: TypeAlias = Callable[[Pair], PairLike]
UserMap: TypeAlias = Map | Callable[[Pair, Identity], PairLike]


def bound(function: UserMap, identity: Identity) -> Map:
    """The function as a map of pairs. If it needs a second argument or names it `identity`, it gets that."""
    if not callable(function):
        raise InputError(f"the map {quoted(function)} is not a function. Give one that takes a pair.")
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


def apply(function: Map, name: str, pair: Pair, target: Side) -> Pair:
    """The pair of the target side that the map, called `name` in messages, makes of a pair."""
    try:
        result = function(pair)
        if isinstance(result, tuple | list) and len(result) == 2:  # lazy parts run here, under this guard
            result = tuple(list(part) if isinstance(part, Iterator) else part for part in result)
    except (Exception, SystemExit) as error:
        message = printable(f"{name} raises {type(error).__name__} on this pair: {error}")
        raise Failure(Witness("no-exception", message, pair, traceback=_user_traceback(error))) from None
    try:
        return target.member(result)
    except InputError as error:
        message = f"What {name} makes of this pair is no pair of the other side: {error}."
        raise Failure(Witness("lands", message, pair, result if isinstance(result, Pair) else None)) from None


def _user_traceback(error: BaseException) -> str:
    """The traceback, without the frame that caught it."""
    frames = error.__traceback__.tb_next if error.__traceback__ else None
    text = "".join(traceback.format_exception(type(error), error, frames))
    return "\n".join(map(printable, text.splitlines()))
