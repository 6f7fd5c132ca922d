"""The checks of one image of a map, which the reference engine and the sampling engine share."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from bijection.auditing.map_faults import OF_PAIRS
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
        raise Failure(OF_PAIRS.collision(value.pair, value.image, value.earlier))


def check_weight(value: MapValue) -> None:
    if value.keeps_h:  # above the same H the image has the same edges, and so the same weight
        return
    pair, image = value.pair, value.image
    host = pair.term.host
    if host.weighted and not same_product(host.weights_of(pair.edges), host.weights_of(image.edges)):
        before, after = host.written_weight(pair.edges), host.written_weight(image.edges)
        raise Failure(OF_PAIRS.changes("keeps-weight", "weight", before, after, pair, image))


def check_inverse(value: MapValue) -> None:
    if value.inverse is not None:
        OF_PAIRS.check_inverse(value.inverse, value.inverse_name, value.pair, value.image)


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


def changed_h(pair: Pair, image: Pair) -> Witness:
    return Witness("keeps-h", "The image of this pair lies above another H.", pair, image)
