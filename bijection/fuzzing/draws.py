"""The draws that graphs and identities share.

To shrink a failure, Hypothesis tries several changes of each drawn value, and draws all of them again each time. So a
graph is made from few draws: its source, its order, a seed from which it is built, and what is then deleted from it.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeVar

from hypothesis import strategies as st

_SEEDS = st.integers(min_value=0)

Drawn = TypeVar("Drawn")


def afresh(name: str, draw_one: Callable[[st.DrawFn], Drawn]) -> st.SearchStrategy[Drawn]:
    """A strategy of this name, each of whose examples is drawn independently of the others.

    Most of Hypothesis's examples are an earlier one in which it has copied one drawn value over another. That would
    give nearly the same graph again. It copies nothing within a list of distinct values, so we draw a list of one.
    """

    @st.composite
    def one(draw: st.DrawFn) -> Drawn:
        return draw_one(draw)

    lists = st.lists(one(), min_size=1, max_size=1, unique_by=id)

    def first(draw: st.DrawFn) -> Drawn:
        return draw(lists)[0]

    first.__name__ = name  # by which Hypothesis shows the strategy
    return st.composite(first)()


def draw_seed(draw: st.DrawFn) -> int:
    """Where one choice is as good as another, a seed makes them all.

    Draw it after the source and the order. Hypothesis shrinks earlier values first, and would raise a later order, step
    by step, for the sake of a lower seed.
    """
    return draw(_SEEDS)


def draw_bytes(draw: st.DrawFn, count: int) -> bytes:
    """Many numbers below 256 in one draw. Hypothesis shrinks each by itself, but they cost no more than one number."""
    return draw(_bytes(count))


@cache
def _bytes(count: int) -> st.SearchStrategy[bytes]:
    return st.binary(min_size=count, max_size=count)


def draw_order(draw: st.DrawFn, orders: Sequence[int], power: int = 1) -> int:
    """One of the orders. The chance of each grows as this power of its rank, since larger orders have more graphs."""
    return draw(_orders(tuple(orders), power))


@cache
def _orders(orders: tuple[int, ...], power: int) -> st.SearchStrategy[int]:
    repeated = []
    for rank, order in enumerate(orders):
        repeated += [order] * (1 + (7 * rank // len(orders)) ** power)
    return st.sampled_from(repeated)
