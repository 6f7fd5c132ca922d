"""A recurrence as an equation among the members of a family: its terms, and how it is written."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from bijection.recurrence.exponents import GeneralCoefficient
from bijection.recurrence.family import Shift, length, shifted
from bijection.typesetting import bracketed


class Product(NamedTuple):
    """A term of a recurrence: a factor times two members. A shift is None for a region with a single matching."""

    shifts: tuple[Shift | None, Shift | None]
    factor: GeneralCoefficient


def simplicity(shift: Shift | None) -> tuple[int, int, Shift]:
    """An order on shifts: None, then the shorter ones, and of these first those that lower earlier parameters."""
    return (-1, 0, ()) if shift is None else (length(shift), sum(shift), shift)


def essence(left: Sequence[Product], right: Sequence[Product]) -> tuple[object, ...] | None:
    """What an equation shares with its multiples and its restatements at a shifted size. None if it says nothing."""
    sides = [[Counter(shift for shift in term.shifts if shift is not None) for term in side] for side in (left, right)]
    for term in list(sides[0]):
        if term in sides[1]:
            sides[0].remove(term)
            sides[1].remove(term)
    terms = sides[0] + sides[1]
    if not terms:
        return None
    common = terms[0].copy()
    for term in terms:
        common &= term
    top = max((shift for term in terms for shift in term - common), default=())
    back = tuple(-step for step in top)
    moved = [
        sorted(sorted(shifted(shift, back) for shift in (term - common).elements()) for term in side) for side in sides
    ]
    return tuple(map(str, sorted(moved)))


def member_name(shift: Shift | None, names: Sequence[str]) -> str:
    if shift is None:
        return "1"
    return "N(" + ",".join(f"{name}{step:+}" if step else name for name, step in zip(names, shift, strict=True)) + ")"


def written(left: Sequence[Product], right: Sequence[Product], names: Sequence[str]) -> str:
    """Such as N(n) N(n-2) = 2 N(n-1)^2."""
    return " = ".join(_written_side(side, names) for side in (left, right))


def members(term: Product) -> tuple[Shift, ...]:
    """In the order in which they are written."""
    return tuple(sorted((shift for shift in term.shifts if shift is not None), key=simplicity))


def in_order(side: Sequence[Product]) -> list[Product]:
    return sorted(side, key=lambda term: (sum(map(length, term.shifts)), list(map(simplicity, members(term)))))


def _written_side(side: Sequence[Product], names: Sequence[str]) -> str:
    copies = Counter((members(term), term.factor.written(names)) for term in in_order(side))
    texts = []
    for (shifts, factor), times in copies.items():
        parts = [str(times)] if times > 1 else []
        if factor != "1":
            # Its sums have their brackets already, but a sign or a digit must not follow another number.
            parts.append(bracketed(factor, unless="[^-0-9].*" if times > 1 else "[^-].*"))
        parts += [member_name(shift, names) + ("^2" if power == 2 else "") for shift, power in Counter(shifts).items()]
        texts.append(" ".join(parts) or "1")
    return " + ".join(texts)
