"""Checking that a map is a bijection from the left pairs to the right pairs."""

import inspect
import traceback
from array import array
from collections.abc import Callable
from typing import TypeAlias

from bijection.auditing.listed import NOWHERE, ListedSide
from bijection.auditing.witness import Failure, Witness
from bijection.condensation.identity import Identity, PairLike
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition
from bijection.errors import InputError
from bijection.graphs.labels import printable, quoted
from bijection.graphs.weights import written

Map: TypeAlias = Callable[[Pair], PairLike]
UserMap: TypeAlias = Map | Callable[[Pair, Identity], PairLike]


def bound(function: UserMap, identity: Identity) -> Map:
    """The function as a map of pairs. One that needs a second argument is given the identity there."""
    if not callable(function):
        raise InputError(f"the map {quoted(function)} is not a function. Give one that takes a pair.")
    anyhow: Callable[..., PairLike] = function
    try:
        inspect.signature(function).bind(None)
    except TypeError:
        return lambda pair: anyhow(pair, identity)
    except ValueError:  # a built-in that does not tell
        pass
    return anyhow


class MapCheck:
    """Is shown each left pair once, and remembers from where each right pair was reached."""

    def __init__(self, left: ListedSide, right: ListedSide, forward: Map, backward: Map | None) -> None:
        self.left, self.right, self.forward, self.backward = left, right, forward, backward
        self.sources = array("q", [NOWHERE]) * right.size
        self.changed_h: Witness | None = None

    def image(self, pair: Pair, h: Superposition) -> Pair:
        """The image of a left pair above H, checked in every way that one pair can be."""
        image, place = _apply(self.forward, "forward", pair, self.right)
        if self.sources[place] != NOWHERE:
            message = "forward takes this pair and the other to the same image."
            raise Failure(Witness("one-to-one", message, pair, image, self.left[self.sources[place]]))
        self.sources[place] = self.left.place(pair)
        if h.host.weighted and image.weight != pair.weight:
            message = f"forward changes the weight from {written(pair.weight)} to {written(image.weight)}."
            raise Failure(Witness("keeps-weight", message, pair, image))
        if self.backward and (back := _apply(self.backward, "backward", image, self.left)[0]) != pair:
            message = "backward does not undo forward: it takes this pair's image to the other pair."
            raise Failure(Witness("inverse", message, pair, image, back))
        if not self.changed_h and not h.lies_under(image):
            self.changed_h = Witness("keeps-h", "The image of this pair lies above another H.", pair, image)
        return image

    def finish(self) -> None:
        if NOWHERE in self.sources:
            missed = self.right[self.sources.index(NOWHERE)]
            raise Failure(Witness("onto", "forward never reaches this right pair.", missed))


def _apply(function: Map, name: str, pair: Pair, target: ListedSide) -> tuple[Pair, int]:
    """What the map makes of the pair, and its place on the side where it must land."""
    try:
        result = function(pair)
        if isinstance(result, tuple | list):  # the user's generators run here, where their errors are caught
            result = tuple(list(part) if inspect.isgenerator(part) else part for part in result)
    except (Exception, SystemExit) as error:
        message = printable(f"{name} raises {type(error).__name__} on this pair: {error}")
        raise Failure(Witness("no-exception", message, pair, traceback=user_traceback(error))) from None
    if isinstance(result, Pair) and (place := target.place(result)) != NOWHERE:
        return result, place
    try:
        image = target.side.member(result)
    except InputError as error:
        message = f"What {name} makes of this pair is no pair of the {target.name} side: {error}."
        check = "lands" if name == "forward" else "inverse"
        raise Failure(Witness(check, message, pair, result if isinstance(result, Pair) else None)) from None
    return image, target.place(image)


def user_traceback(error: BaseException) -> str:
    """The traceback, from the first frame that is not this module's."""
    frames = error.__traceback__
    while frames and frames.tb_frame.f_code.co_filename == __file__:
        frames = frames.tb_next
    text = "".join(traceback.format_exception(type(error), error, frames))
    return "\n".join(map(printable, text.splitlines()))
