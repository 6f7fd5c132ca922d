"""Domino shuffling: a tiling of the Aztec diamond of order n, with n + 1 bits, gives a tiling of order n + 1.

python examples/domino_shuffling.py
"""

import itertools

from bijection import audit_map
from bijection.families import aztec
from bijection.sets import Matchings, product

n = 3
larger = aztec(n + 1).graph
source = product(Matchings(aztec(n).graph), itertools.product([0, 1], repeat=n + 1))
target = Matchings(larger)


def heading(domino):
    """The way in which a domino slides, as (down, across): a level one up or down, an upright one left or right."""
    (row, column), (other_row, _) = domino
    way = -1 if (row + column + n) % 2 else +1
    return (way, 0) if row == other_row else (0, way)


def moved(domino, down, across):
    return tuple((row + down, column + across) for row, column in domino)


def slide(tiling):
    """The dominoes in the larger diamond, and a bit for each two that face each other and vanish."""
    dominoes, bits = set(), []
    for domino in sorted(tiling):
        down, across = heading(domino)
        if moved(domino, down, across) not in tiling:
            dominoes.add(moved(domino, down + 1, across + 1))
        elif down + across > 0:  # the first of the two
            bits.append(down)
    return dominoes, bits


def fill(dominoes, bits):
    """Each hole of 2 × 2 cells takes the next bit: 1 for two level dominoes, and 0 for two upright ones."""
    bits = iter(bits)
    for row, column in sorted(larger):
        if not any((row, column) in domino for domino in dominoes):
            a, b, c, d = (row, column), (row, column + 1), (row + 1, column), (row + 1, column + 1)
            dominoes |= {(a, b), (c, d)} if next(bits) else {(a, c), (b, d)}
    return dominoes


def shuffle(tiling_and_bits):
    tiling, new_bits = tiling_and_bits
    dominoes, old_bits = slide(tiling)
    return fill(dominoes, [*old_bits, *new_bits])


def mistake(tiling_and_bits):
    """It forgets how the dominoes lay that vanished."""
    tiling, new_bits = tiling_and_bits
    dominoes, old_bits = slide(tiling)
    return fill(dominoes, [0] * len(old_bits) + list(new_bits))


if __name__ == "__main__":
    print(audit_map(source, target, shuffle))
