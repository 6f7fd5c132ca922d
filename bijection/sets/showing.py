"""An object of any set as text and as JSON. It may be a wrong image, so nothing is assumed of it."""

import math
from typing import Any

import networkx as nx

from bijection.condensation.pair import Pair
from bijection.wording import quoted, shortened

DEEPEST = 12  # levels of an object that are shown, since one may hold itself
LONGEST = 2_000  # characters


def shown(thing: Any, width: int = LONGEST) -> str:
    """As `repr`, but a set is sorted, and a graph shows its edges.

    >>> shown([frozenset("ba"), nx.path_graph(3)])
    "[{'a', 'b'}, Graph([(0, 1), (1, 2)])]"
    """
    return shortened(_text(thing, DEEPEST), width)


def _text(thing: Any, depth: int) -> str:
    kind = type(thing)
    if depth == 0:
        return "..."
    if issubclass(kind, nx.Graph):
        lone = list(nx.isolates(thing))
        text = f"{kind.__name__}({_text(list(thing.edges()), depth - 1)})"
        return f"{text} with the lone vertices {_text(lone, depth - 1)}" if lone else text
    if kind not in (tuple, list, set, frozenset) or not thing:
        return quoted(thing, LONGEST)
    parts = [_text(part, depth - 1) for part in thing]
    if kind is tuple:
        return f"({parts[0]},)" if len(parts) == 1 else f"({', '.join(parts)})"
    return f"[{', '.join(parts)}]" if kind is list else "{" + ", ".join(sorted(parts)) + "}"


def as_json(thing: Any, depth: int = DEEPEST) -> Any:
    """Plain data. A set is sorted by its text, and what JSON has no form for becomes text."""

    def each(parts: Any) -> list[Any]:
        return [as_json(part, depth - 1) for part in parts]

    kind = type(thing)
    if kind in (int, bool, str, type(None)) or (kind is float and math.isfinite(thing)):
        return thing
    if depth == 0:
        return "..."
    if issubclass(kind, tuple | list):
        return each(thing)
    if issubclass(kind, set | frozenset):
        return sorted(each(thing), key=str)
    if issubclass(kind, dict):
        return each(thing.items())
    if issubclass(kind, nx.Graph):
        return {"vertices": each(thing), "edges": each(thing.edges())}
    if hasattr(kind, "tolist"):
        return as_json(thing.tolist(), depth - 1)
    if kind is Pair:
        return {"term": str(thing.term), "first": as_json(thing.first), "second": as_json(thing.second)}
    return quoted(thing, LONGEST)
