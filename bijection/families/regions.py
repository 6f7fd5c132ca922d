"""What the families share: checking their parameters, and an identity with strips in place of marks."""

from collections.abc import Callable, Mapping
from typing import Any

from bijection.condensation.identity import Identity, Strip
from bijection.condensation.patterns import sides
from bijection.condensation.theorems import THEOREMS
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import quoted


def within(name: str, value: int, least: int, most: int | None = None) -> None:
    if not isinstance(value, int) or value < least or (most is not None and value > most):
        span = f"from {least} up" if most is None else f"from {least} to {most}"
        raise InputError(f"{name} must be a whole number {span}, not {quoted(value)}.")


def strip_identity(
    graph: Graph,
    strips: Mapping[str, Callable[[Any], bool]],
    theorem: str,
    source: str,
    names: Mapping[str, str] | None = None,
) -> Identity:
    """A theorem's pattern with four strips, in order round the region, for a, b, c and d.

    For naming the ends of paths, a corner that two strips share counts to the earlier one.
    """
    host = Host(graph)
    sets = [frozenset(i for i, v in enumerate(host.vertices) if holds(v)) for holds in strips.values()]
    left, right = sides(host, THEOREMS[theorem].pattern(), dict(zip("abcd", sets, strict=True)), names or {})
    owned = tuple(Strip(name, sets[i] - sets[i - 1]) for i, name in enumerate(strips))
    return Identity(left, right, owned, theorem=theorem, source=source)
