"""Checking that a map is a bijection from the left pairs to the right pairs."""

from collections.abc import Callable
from functools import partial

from bijection.auditing.reference.fibres import Above, Fibre
from bijection.auditing.reference.listed import NOWHERE, ListedSide
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.user_maps import Map, apply, by_matchings
from bijection.condensation.image import image
from bijection.condensation.pair import Pair
from bijection.weights.budget import same_product


class MapCheck:
    """Is shown each fibre of a shard once, and remembers from where each right pair was reached.

    Kuo's maps stand in for those that are None, except that his backward is no inverse of another forward. They are
    step 5 of the proof, run on the colourings that the fibre already has.
    """

    def __init__(self, left: ListedSide, right: ListedSide, forward: Map | None, backward: Map | None) -> None:
        self.left, self.right = left, right
        self.forward, self.backward = forward, backward
        self.sources: dict[int, int] = {}  # the place of each image -> the place of its left pair
        self.changed_h: Witness | None = None

    def images(self, fibre: Fibre) -> list[Pair]:
        """The images of the left pairs above an H, each checked in every way that one pair can be."""
        images = []
        forward = self._forward_above(fibre)
        backward = self._backward_above(fibre)
        for pair, place in fibre.left.places.items():
            there = forward(pair)
            target = fibre.right.places.get(there)
            keeps_h = target is not None
            if target is None:
                target = self.right.place(there)
            if target == NOWHERE:
                raise Failure(Witness("lands", "The image of this pair is not a listed pair.", pair, there))
            if target in self.sources:
                raise Failure(collision(pair, there, self.left[self.sources[target]]))
            self.sources[target] = place
            if not keeps_h:  # above the same H it has the same edges, and so the same weight
                check_weight(pair, there)
                self.changed_h = self.changed_h or changed_h(pair, there)
            if backward is not None:
                check_return(backward, "backward", pair, there)
            images.append(there)
        return images

    def _forward_above(self, fibre: Fibre) -> Callable[[Pair], Pair]:
        if self.forward is None:
            return partial(_kuos_image, fibre.left, fibre.right)
        return partial(apply, self.forward, "forward", target=self.right.side, known=by_matchings(fibre.right.places))

    def _backward_above(self, fibre: Fibre) -> Callable[[Pair], Pair] | None:
        if self.backward is None:
            return partial(_kuos_image, fibre.right, fibre.left) if self.forward is None else None
        return partial(apply, self.backward, "backward", target=self.left.side, known=by_matchings(fibre.left.places))


def _kuos_image(own_side: Above, other_side: Above, pair: Pair) -> Pair:
    there = image(pair, own_side.colourings, other_side.colourings)
    if there is None:
        raise Failure(no_image(pair))
    return there


def check_weight(pair: Pair, image: Pair) -> None:
    """Both must be pairs of the audited identity, so that the weights are those of its graph."""
    host = pair.term.host
    if host.weighted and not same_product(host.weights_of(pair.edges), host.weights_of(image.edges)):
        before, after = host.written_weight(pair.edges), host.written_weight(image.edges)
        message = f"The pair has weight {before}, but its image has weight {after}."
        raise Failure(Witness("keeps-weight", message, pair, image))


def check_return(inverse: Callable[[Pair], Pair], name: str, pair: Pair, image: Pair) -> None:
    """That the inverse takes the image back to the pair. Its faults are retold as faults at that pair."""
    try:
        back = inverse(image)
    except Failure as failure:
        found = failure.witness
        check = "inverse" if found.check == "lands" else found.check
        message = found.message.replace("this pair", "this pair's image", 1)
        raise Failure(Witness(check, message, pair, image, traceback=found.traceback)) from None
    if back != pair:
        message = f"{name} is not the inverse: it takes this pair's image to the other pair."
        raise Failure(Witness("inverse", message, pair, image, back))


def no_image(pair: Pair) -> Witness:
    return Witness("lands", "Kuo's map finds no partner for this pair.", pair)


def collision(pair: Pair, image: Pair, other: Pair | None) -> Witness:
    if other is None:
        message = "An earlier pair had this image too, but not when it was mapped again. So forward is no function."
        return Witness("one-to-one", message, pair, image)
    return Witness("one-to-one", "This pair and the other have the same image.", pair, image, other)


def changed_h(pair: Pair, image: Pair) -> Witness:
    return Witness("keeps-h", "The image of this pair lies above another H.", pair, image)
