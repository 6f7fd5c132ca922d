"""The connected components of a graph with numbered vertices."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

NeighboursOfEach: TypeAlias = Sequence[Iterable[int]] | Mapping[int, Iterable[int]]  # of each vertex


def components(neighbours: NeighboursOfEach, roots: Iterable[int]) -> Iterator[list[int]]:
    """The vertices of each component that has one of the roots, breadth first from the earliest root in it.

    >>> list(components([[2], [], [0]], roots=range(3)))
    [[0, 2], [1]]
    """
    seen = set()
    for root in roots:
        if root not in seen:
            seen.add(root)
            component = [root]
            for v in component:  # which grows as we go
                component += [w for w in neighbours[v] if w not in seen]
                seen.update(neighbours[v])
            yield component
