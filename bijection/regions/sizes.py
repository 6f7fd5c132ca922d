"""The other sizes at which a recurrence must be found, or must hold in numbers."""

from collections.abc import Callable, Iterator
from itertools import combinations_with_replacement

from bijection.regions.members import Shift, Size, shifted


def steps(at: Size, usable: Callable[[Size], bool]) -> list[Shift]:
    """A way to change each parameter: up by 1 if the family allows it. One that cannot be changed has none."""
    found = []
    for i in range(len(at)):
        for step in _ways_to_change(i, len(at)):
            if step not in found and usable(shifted(at, step)):
                found.append(step)
                break
    return found


def _ways_to_change(i: int, parameters: int) -> Iterator[Shift]:
    """Its parity may matter, it may be at its largest, or it may be tied to another."""
    for amount in 1, 2, -1:
        yield tuple(amount if k == i else 0 for k in range(parameters))
    for j in range(parameters):
        for amount in 1, -1:
            if j != i:
                yield tuple({i: 1, j: amount}.get(k, 0) for k in range(parameters))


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
