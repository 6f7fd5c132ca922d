"""`audit` and `audit_map` tell each fault of a map in the same words, but for their nouns."""

import pytest

from bijection import audit, audit_map
from bijection.auditing.map_faults import OF_PAIRS
from tests.auditing.cases import LARGER_RIGHT, MIRROR, square


def first_of(side):
    return lambda pair: side[0]


@pytest.mark.parametrize(
    ("identity", "maps", "words"),
    [
        (square(), lambda kuo: [lambda pair: 1 / 0], "forward raises ZeroDivisionError on this {noun}: division by zero"),
        (square(), lambda kuo: [lambda pair: None], "What forward makes of this {noun} is no {noun} of {target}: None is"),
        (square(), lambda kuo: [first_of(kuo.right)], "This {noun} and the other have the same image."),
        (square(LARGER_RIGHT), lambda kuo: [first_of(kuo.right)], "forward never reaches this {missed}."),
        (square(), lambda kuo: [kuo.forward, first_of(kuo.left)], "backward is not the inverse: it takes this {noun}'s image to the other {noun}."),
        (square(MIRROR, [2, 3, 1, 1]), lambda kuo: [first_of(kuo.right)], "The {noun} has weight 2, but its image has weight 3."),
    ],
    ids=["no-exception", "lands", "one-to-one", "onto", "inverse", "keeps"],
)  # fmt: skip
def test_the_words(identity, maps, words):
    of_pairs = audit(identity, *maps(identity)).witness
    assert of_pairs.message.startswith(words.format(noun="pair", target="the other side", missed="right pair"))
    keeps = {"weight": lambda pair: pair.weight}
    of_objects = audit_map(identity.left, identity.right, *maps(identity), keeps=keeps).witness
    assert of_objects.message.startswith(
        words.format(noun="object", target="the target", missed="object of the target")
    )
    assert (of_objects.object, of_objects.other) == (of_pairs.pair, of_pairs.other)


def test_a_collision_that_does_not_come_again():
    assert OF_PAIRS.collision(None, None, None).message == (
        "An earlier pair had this image too, but not when it was mapped again. So forward is no function."
    )
