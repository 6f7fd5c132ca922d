"""Isomorphisms between two graphs, by refining colours.

Colour each vertex by its degree, and then again and again by its colour and the colours of its neighbours, until no
class splits. An isomorphism keeps these colours. If some class has several vertices, give one of them a colour of its
own, try each candidate in the other graph, and refine again. In a region of a lattice only its symmetries are left to
try.

Source: B. D. McKay, "Practical graph isomorphism" (1981), without its pruning.
Cost: a pass over the edges for each round, and about as many rounds as the graph is wide.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TypeAlias

Neighbours: TypeAlias = Sequence[Sequence[int]]


def refined(graph: Neighbours, colours: list[int] | None = None) -> list[int]:
    """The stable colours. They are hashes of numbers, and so can be compared between graphs."""
    colours = [len(around) for around in graph] if colours is None else colours
    while True:
        colour_of = colours.__getitem__
        finer = [hash((colour, *sorted(map(colour_of, around)))) for colour, around in zip(colours, graph, strict=True)]
        if len(set(finer)) <= len(set(colours)):
            return finer
        colours = finer


def isomorphisms(
    graph: Neighbours, colours: list[int], other: Neighbours, other_colours: list[int]
) -> Iterator[list[int]]:
    """Each isomorphism as the image of each vertex, given the refined colours of both. Each is checked edge by edge."""
    class_size = Counter(colours)
    if class_size != Counter(other_colours):
        return
    undecided = [v for v, colour in enumerate(colours) if class_size[colour] > 1]
    if not undecided:
        vertex_of = {colour: w for w, colour in enumerate(other_colours)}
        image = [vertex_of[colour] for colour in colours]
        if all({image[u] for u in around} == set(other[image[v]]) for v, around in enumerate(graph)):
            yield image
        return
    v = min(undecided, key=lambda u: class_size[colours[u]])
    finer = refined(graph, _singled_out(colours, v))
    for w, colour in enumerate(other_colours):
        if colour == colours[v]:
            yield from isomorphisms(graph, finer, other, refined(other, _singled_out(other_colours, w)))


def _singled_out(colours: list[int], v: int) -> list[int]:
    return [hash((colour, u == v)) for u, colour in enumerate(colours)]
