"""A plausible map for Theorem 2.1, caught by the audit and then mended.

python examples/wrong_map.py
bijection audit grid:4x4 --map examples/wrong_map.py:swap_and_tidy
"""

from itertools import pairwise

from bijection import audit, condense, superimpose
from bijection.families import grid


def edges(walk):
    return [frozenset(step) for step in pairwise(walk)]


def swap(pair, identity):
    """The proof's map: exchange the two matchings along the path from a."""
    path = set(edges(superimpose(pair).path_from(identity.marks[0])))
    return set(map(frozenset, pair.first)) ^ path, set(map(frozenset, pair.second)) ^ path


def swap_and_tidy(pair, identity):
    """The same, but it deals out each cycle afresh. Every image is legal, and the counts are right."""
    first, second = swap(pair, identity)
    for cycle in superimpose(pair).cycles:
        around = edges(cycle + cycle[:1])
        first = first.difference(around).union(around[0::2])
        second = second.difference(around).union(around[1::2])
    return first, second


if __name__ == "__main__":
    kuo = condense(grid(4, 4))
    wrong = audit(kuo, forward=swap_and_tidy)
    print(wrong.witness, end="\n\n")
    assert wrong.witness.check == "one-to-one"  # it forgot how the cycle was coloured
    mended = audit(kuo, forward=swap, backward=swap)
    print("Mended:", mended.summary)
    assert mended.verdict == "bijective"
