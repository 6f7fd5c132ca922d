"""Checking that a map is a bijection from the left pairs to the right pairs."""

import inspect
import traceback
from array import array
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import TypeAlias

from bijection.auditing.listed import NOWHERE, ListedSide
from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity, PairLike
from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition
from bijection.errors import InputError
from bijection.graphs.labels import printable, quoted
from bijection.graphs.weights import written

Map: TypeAlias = Callable[[Pair], PairLike]
UserMap: TypeAlias = Map | Callable[[Pair, Identity], PairLike]


def bound(function: UserMap, identity: Identity) -> Map:
    """The function as a map of pairs. If it needs a second argument or names it `identity`, it gets that."""
    if not callable(function):
        raise InputError(f"the map {quoted(function)} is not a function. Give one that takes a pair.")
    anyhow: Callable[..., PairLike] = function
    try:
        signature = inspect.signature(function)
    except ValueError:  # a built-in that does not tell
        return anyhow
    for count in (2, 1) if list(signature.parameters)[1:2] == ["identity"] else (1, 2):
        with suppress(TypeError):
            signature.bind(*[None] * count)
            return anyhow if count == 1 else lambda pair: anyhow(pair, identity)
    raise InputError(f"the map takes {printable(str(signature))}. It must take (pair) or (pair, identity).")


def maps_to_check(identity: Identity, forward: Map | None, backward: Map | None) -> tuple[Map, Map | None]:
    """Kuo's maps stand in for those not given, except that his backward is no inverse of another forward."""
    return (forward, backward) if forward else (identity.forward, backward or identity.backward)


class MapCheck:
    """Is shown each left pair once, and remembers from where each right pair was reached."""

    def __init__(self, left: ListedSide, right: ListedSide, forward: Map, backward: Map | None) -> None:
        self.left, self.right, self.forward, self.backward = left, right, forward, backward
        self.sources = array("q", [NOWHERE]) * right.size
        self.changed_h: Witness | None = None

    def image(self, pair: Pair, h: Superposition) -> Pair:
        """The image of a left pair above H, checked in every way that one pair can be."""
        image = call(self.forward, "forward", pair)
        if not isinstance(image, Pair) or (place := self.right.place(image)) == NOWHERE:
            image = landing(image, self.right.side, "forward", pair)
            place = self.right.place(image)
        if self.sources[place] != NOWHERE:
            raise Failure(collision(pair, image, self.left[self.sources[place]]))
        self.sources[place] = self.left.place(pair)
        check_weight(pair, image)
        if self.backward:
            check_return(self.backward, "backward", pair, image, self.left.side)
        if not self.changed_h and not h.lies_under(image):
            self.changed_h = changed_h(pair, image)
        return image

    def finish(self) -> None:
        if NOWHERE in self.sources:
            missed = self.right[self.sources.index(NOWHERE)]
            raise Failure(Witness("onto", "forward never reaches this right pair.", missed))


def call(function: Map, name: str, pair: Pair) -> PairLike:
    try:
        result = function(pair)
        if isinstance(result, tuple | list) and len(result) == 2:  # lazy parts run here, under this guard
            first, second = (list(part) if isinstance(part, Iterator) else part for part in result)
            return first, second
    except (Exception, SystemExit) as error:
        message = printable(f"{name} raises {type(error).__name__} on this pair: {error}")
        raise Failure(Witness("no-exception", message, pair, traceback=user_traceback(error))) from None
    return result


def landing(result: object, side: Side, name: str, pair: Pair) -> Pair:
    """The pair of the side that a map's result stands for."""
    try:
        return side.member(result)
    except InputError as error:
        message = f"What {name} makes of this pair is no pair of the other side: {error}."
        raise Failure(Witness("lands", message, pair, result if isinstance(result, Pair) else None)) from None


def check_weight(pair: Pair, image: Pair) -> None:
    if pair.term.host.weighted and image.weight != pair.weight:
        message = f"The pair has weight {written(pair.weight)}, but its image has weight {written(image.weight)}."
        raise Failure(Witness("keeps-weight", message, pair, image))


def check_return(inverse: Map, name: str, pair: Pair, image: Pair, home: Side) -> None:
    try:
        result = call(inverse, name, image)
        if result == pair or (back := landing(result, home, name, image)) == pair:
            return
    except Failure as failure:
        found = failure.witness
        check = "inverse" if found.check == "lands" else found.check
        message = found.message.replace("this pair", "this pair's image", 1)
        raise Failure(Witness(check, message, pair, image, traceback=found.traceback)) from None
    message = f"{name} is not the inverse: it takes this pair's image to the other pair."
    raise Failure(Witness("inverse", message, pair, image, back))


def collision(pair: Pair, image: Pair, other: Pair) -> Witness:
    return Witness("one-to-one", "This pair and the other have the same image.", pair, image, other)


def changed_h(pair: Pair, image: Pair) -> Witness:
    return Witness("keeps-h", "The image of this pair lies above another H.", pair, image)


def user_traceback(error: BaseException) -> str:
    """The traceback, without the frame that caught it."""
    frames = error.__traceback__ and error.__traceback__.tb_next
    text = "".join(traceback.format_exception(type(error), error, frames))
    return "\n".join(map(printable, text.splitlines()))
