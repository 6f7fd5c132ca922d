"""DIMACS: `p` gives the sizes, `e u v` an edge, `c` a comment, and `h` a hexagon of a benzenoid."""

import re
from collections import Counter
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.host import check_order
from bijection.wording import quoted

# "p edge 5 7", with the numbers of vertices and of edges as groups 1 and 2.
PROBLEM = re.compile(r"\s*p\s+[A-Za-z]\S*\s+(\d{1,18})\s+(\d{1,18})(\s.*)?")


def read(source: Source) -> Iterator[Draft]:
    draft = Draft()
    order = size = 0  # as the p line states them
    kinds: Counter[str] = Counter()  # how many lines begin with each word
    for number, line in enumerate(source.all_lines(), 1):
        if not line.strip():
            continue
        kind, *fields = line.split(maxsplit=9)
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
    if listed < size and size != 2 * listed:  # some programs count each edge from both ends
        raise InputError(f"the p line promises {size} edges, but {listed} follow. Is the file cut off?")
    if size not in (listed, draft.graph.size()):
        draft.notes.append(f"the p line promises {size} edges, but {listed} follow; check that the file is whole")
    draft.notes += [f"{kind} lines were set aside: {kinds[kind]}" for kind in "hnv" if kinds[kind]]
    _add_isolated(draft, order)
    yield draft


def _add_isolated(draft: Draft, order: int) -> None:
    """Vertices that the p line counts and no edge names, if it is plain which they are."""
    first = 0 if "0" in draft.graph else 1
    ids = [str(i) for i in range(first, first + order)]
    missing = order - len(draft.graph)
    if missing > 0 and set(draft.graph) <= set(ids):
        draft.notes.append(f"the p line counts vertices that no edge names; they are kept as isolated: {missing}")
        for vertex in ids:
            draft.vertex(vertex)
    elif order > 0 and missing != 0:
        draft.notes.append(f"the p line counts {order} vertices, but the edges name {len(draft.graph)}")
