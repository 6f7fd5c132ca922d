"""The other sizes at which a recurrence must be found, or must hold in numbers."""

from collections.abc import Callable, Iterator
from itertools import combinations_with_replacement

from bijection.recurrence.family import Shift, Size, shifted


def steps(at: Size, usable: Callable[[Size], bool], members_lost: Callable[[Size], int]) -> list[Shift]:
    """A way to change each parameter: up by 1 if the family allows it. One that cannot be changed has none.

    Near the edge of a family's domain, a step can lead to a size at which the members that a recurrence needs do not
    exist. So the first way is taken that loses none of them, or else the one that loses the fewest.
    """
    found: list[Shift] = []
    for i in range(len(at)):
        losses: dict[Shift, int] = {}
        for step in _ways_to_change(i, len(at)):
            if step not in found and usable(shifted(at, step)):
                losses[step] = members_lost(shifted(at, step))
                if losses[step] == 0:
                    break
        if losses:
            found.append(min(losses, key=losses.__getitem__))
    return found


def _ways_to_change(i: int, parameters: int) -> Iterator[Shift]:
    """Its parity may matter, it may be tied to another, or it may be at its largest."""

    def changing(amounts: dict[int, int]) -> Shift:
        return tuple(amounts.get(k, 0) for k in range(parameters))

    yield changing({i: 1})
    yield changing({i: 2})
    for j in range(parameters):
        if j != i:
            yield changing({i: 1, j: 1})
            yield changing({i: 1, j: -1})
    yield changing({i: -1})


def after(at: Size, moves: list[Shift] | tuple[Shift, ...]) -> Size:
    for step in moves:
        at = shifted(at, step)
    return at


def neighbours(at: Size, moves: list[Shift]) -> list[Size]:
    """All parameters changed at once, and each in turn.

    The first matters when a region is empty for two reasons at the given size, and so stays empty in all the others.
    A single parameter is changed once and twice.
    """
    together = after(at, moves if len(moves) > 1 else 2 * moves)
    return [size for size in dict.fromkeys([together, *(shifted(at, step) for step in moves)]) if size != at]


def to_fit(at: Size, moves: list[Shift], degree: int) -> list[Size]:
    """Enough sizes to fix a polynomial of this degree, and one more along each step to test it."""
    fixing = [after(at, way) for d in range(1, degree + 1) for way in combinations_with_replacement(moves, d)]
    return fixing + [after(at, [step] * (degree + 1)) for step in moves]
