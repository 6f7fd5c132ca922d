"""DIMACS: `p` gives the sizes, `e u v` an edge, `c` a comment, and `h` a hexagon of a benzenoid."""

import re
from collections import Counter
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.host import check_order
from bijection.graphs.labels import quoted

PROBLEM = re.compile(r"\s*p\s+[A-Za-z]\S*\s+(\d{1,18})\s+(\d{1,18})(\s.*)?")


def read(source: Source) -> Iterator[Draft]:
    draft, order, size = Draft(), 0, 0
    kinds: Counter[str] = Counter()
    for number, line in enumerate(source.all_lines(), 1):
        kind, *fields = line.split(maxsplit=9) or ["c"]
        kinds[kind] += 1
        if problem := PROBLEM.fullmatch(line):
            order, size = int(problem[1]), int(problem[2])
            check_order(order)
        elif kind in ("e", "a") and len(fields) in (2, 3):
            draft.edge(fields[0], fields[1], f"line {number}", *fields[2:])
        elif kind not in ("h", "n", "v") and not kind.startswith(("c", "#", "%")):
            raise InputError(f"line {number}: expected `e u v`, or a p, c or h line, not {quoted(line)}.")
    draft.directed = kinds["a"] > 0
    listed = kinds["e"] + kinds["a"]
    if kinds["p"] > 1:
        raise InputError("it has several p lines. Keep one graph in a file.")
    if listed < size != 2 * listed:
        raise InputError(f"the p line promises {size} edges, but {listed} follow. Is the file cut off?")
    draft.notes += [f"{kind} lines were set aside: {kinds[kind]}" for kind in "hnv" if kinds[kind]]
    _add_isolated(draft, order)
    yield draft


def _add_isolated(draft: Draft, order: int) -> None:
    """Vertices that the p line counts and no edge names, if it is plain which they are."""
    first = 0 if "0" in draft.graph else 1
    ids = [str(i) for i in range(first, first + order)]
    if (missing := order - len(draft.graph)) > 0 and set(draft.graph) <= set(ids):
        draft.notes.append(f"the p line counts vertices that no edge names; they are kept as isolated: {missing}")
        for vertex in ids:
            draft.vertex(vertex)
    elif order and missing:
        draft.notes.append(f"the p line counts {order} vertices, but the edges name {len(draft.graph)}")
