"""What the families share: an identity with strips in place of marks."""

from collections.abc import Callable, Mapping
from typing import Any

from bijection.claims.identity import Identity
from bijection.claims.patterns import sides
from bijection.claims.strips import Strip
from bijection.claims.theorems import THEOREMS
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.host import Graph, Host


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
    sets = [frozenset(filter(holds, host.vertices)) for holds in strips.values()]
    left, right = sides(Subgraphs(host), THEOREMS[theorem].pattern(), dict(zip("abcd", sets, strict=True)), names or {})
    owned = tuple(Strip(name, sets[i] - sets[i - 1]) for i, name in enumerate(strips))
    return Identity(left, right, owned, theorem=theorem, source=source)
