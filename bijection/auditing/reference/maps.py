"""Running the map on the left pairs of each fibre, and finding each image among the listed right pairs."""

from functools import partial

from bijection.auditing.image_checks import CheckedMap, MapValue, changed_h, check_image, no_image
from bijection.auditing.reference.fibres import Above, Fibre
from bijection.auditing.reference.listed import NOWHERE, ListedSide
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.user_maps import Map, apply, by_matchings
from bijection.condensation.image import image
from bijection.condensation.pair import Pair


class MapCheck:
    """Is shown each fibre of a shard once, and remembers from where each right pair was reached.

    Kuo's maps stand in for those that are None, except that his backward is no inverse of another forward. They are
    step 5 of the proof, run on the colourings that the fibre already has.
    """

    makes = ("no-exception", "lands", "keeps-h")  # and through `check_image` those of IMAGE_CHECKS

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
            source = self.sources.setdefault(target, place)
            earlier = None if source == place else self.left[source]
            check_image(MapValue(pair, there, keeps_h, earlier, backward, "backward"))
            if not keeps_h and self.changed_h is None:
                self.changed_h = changed_h(pair, there)
            images.append(there)
        return images

    def _forward_above(self, fibre: Fibre) -> CheckedMap:
        if self.forward is None:
            return partial(_kuos_image, fibre.left, fibre.right)
        return partial(apply, self.forward, "forward", target=self.right.side, known=by_matchings(fibre.right.places))

    def _backward_above(self, fibre: Fibre) -> CheckedMap | None:
        if self.backward is None:
            return partial(_kuos_image, fibre.right, fibre.left) if self.forward is None else None
        return partial(apply, self.backward, "backward", target=self.left.side, known=by_matchings(fibre.left.places))


def _kuos_image(own_side: Above, other_side: Above, pair: Pair) -> Pair:
    there = image(pair, own_side.colourings, other_side.colourings)
    if there is None:
        raise Failure(no_image(pair))
    return there
