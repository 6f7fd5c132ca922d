"""Checking the arguments of the strategies, and filling in the defaults that depend on one another."""

from collections.abc import Callable

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bijection.limits import FUZZ_VERTICES, MAX_FUZZ_VERTICES

_ROOM = 8  # the default upper bound is at least this far above the lower one


def check_number(name: str, value: object, least: int, most: int | None = None) -> None:
    if type(value) is not int or value < least or (most is not None and value > most):
        allowed = f"from {least} up" if most is None else f"from {least} to {most}"
        raise InvalidArgument(f"{name}={value!r} must be a whole number {allowed}")


def check_flags(*, or_none: bool, **flags: object) -> None:
    for name, flag in flags.items():
        if not isinstance(flag, bool) and not (or_none and flag is None):
            raise InvalidArgument(f"{name}={flag!r} must be {'True, False or None' if or_none else 'True or False'}")


def check_strategies(**strategies: object) -> None:
    for name, strategy in strategies.items():
        if strategy is not None and not isinstance(strategy, st.SearchStrategy):
            raise InvalidArgument(f"{name}={strategy!r} must be a strategy, such as {name}(), or None")


def bounds(least: int | None, most: int | None, usual_least: int) -> tuple[int, int]:
    """The bounds on the number of vertices. One that is not given makes way for the other."""
    for name, bound in ("min_vertices", least), ("max_vertices", most):
        if bound is not None:
            check_number(name, bound, 0, MAX_FUZZ_VERTICES)
    if least is None:
        least = usual_least if most is None else min(usual_least, most)
    if most is None:
        most = FUZZ_VERTICES if least <= FUZZ_VERTICES else min(least + _ROOM, MAX_FUZZ_VERTICES)
    if least > most:
        raise InvalidArgument(f"min_vertices={least} must not be above max_vertices={most}")
    return least, most


def possible_orders(least: int, most: int, unmatched: bool, possible: Callable[[int], bool]) -> list[int]:
    """A graph has a perfect matching, and so an even order, unless the bounds allow only an odd one."""
    orders = [n for n in range(least, most + 1) if (unmatched or n % 2 == 0 or least == most) and possible(n)]
    if not orders:
        raise InvalidArgument(f"no such graph can be drawn on {least} to {most} vertices. Widen the bounds")
    return orders
