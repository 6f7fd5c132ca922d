"""The checks of one image of a map, which the reference engine and the sampling engine share."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from bijection.auditing.results.witness import Failure, Witness
from bijection.condensation.pair import Pair
from bijection.weights.products import same_product

CheckedMap: TypeAlias = Callable[[Pair], Pair]  # it gives a pair of the other side, or raises a Failure


class MapValue(NamedTuple):
    """A pair and its image, which is known to be a pair of the other side, with what the engine knows of them."""

    pair: Pair
    image: Pair
    keeps_h: bool
    earlier: Pair | None  # another pair that had this image
    inverse: CheckedMap | None  # the map that should take the image back
    inverse_name: str


def check_one_to_one(value: MapValue) -> None:
    if value.earlier is not None:
        raise Failure(collision(value.pair, value.image, value.earlier))


def check_weight(value: MapValue) -> None:
    if value.keeps_h:  # above the same H the image has the same edges, and so the same weight
        return
    pair, image = value.pair, value.image
    host = pair.term.host
    if host.weighted and not same_product(host.weights_of(pair.edges), host.weights_of(image.edges)):
        before, after = host.written_weight(pair.edges), host.written_weight(image.edges)
        message = f"The pair has weight {before}, but its image has weight {after}."
        raise Failure(Witness("keeps-weight", message, pair, image))


def check_inverse(value: MapValue) -> None:
    """That the inverse takes the image back to the pair. Its faults are retold as faults at that pair."""
    if value.inverse is None:
        return
    try:
        back = value.inverse(value.image)
    except Failure as failure:
        found = failure.witness
        check = "inverse" if found.check == "lands" else found.check
        message = found.message.replace("this pair", "this pair's image", 1)
        raise Failure(Witness(check, message, value.pair, value.image, traceback=found.traceback)) from None
    if back != value.pair:
        message = f"{value.inverse_name} is not the inverse: it takes this pair's image to the other pair."
        raise Failure(Witness("inverse", message, value.pair, value.image, back))


# The code of each check by its key in `checks.CHECKS`, in the order in which they are made. The engines report just
# these keys as finished.
IMAGE_CHECKS: dict[str, Callable[[MapValue], None]] = {
    "one-to-one": check_one_to_one,
    "keeps-weight": check_weight,
    "inverse": check_inverse,
}


def check_image(value: MapValue) -> None:
    """Raise a Failure at the first fault."""
    for check in IMAGE_CHECKS.values():
        check(value)


def no_image(pair: Pair) -> Witness:
    return Witness("lands", "Kuo's map finds no partner for this pair.", pair)


def collision(pair: Pair, image: Pair, other: Pair | None) -> Witness:
    if other is None:
        message = "An earlier pair had this image too, but not when it was mapped again. So forward is no function."
        return Witness("one-to-one", message, pair, image)
    return Witness("one-to-one", "This pair and the other have the same image.", pair, image, other)


def changed_h(pair: Pair, image: Pair) -> Witness:
    return Witness("keeps-h", "The image of this pair lies above another H.", pair, image)
