"""Signs that a table which could be read as an edge list is something else.

Almost any table of two or three columns can be read as edges. So if the user has not said that they are edges, the
graph itself is examined. A sure sign is refused. A weaker one gives a note that names the other reading.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations

import networkx as nx

from bijection.errors import InputError
from bijection.formats.tables import adjacency, headings, region
from bijection.formats.tables.splitting import Row, check_labels
from bijection.graphs.host import Graph
from bijection.wording import quoted, some

_TWO_COLOURS = [{"black", "white"}, {"left", "right"}, {"row", "col"}, {"row", "column"}]
_SPARSE_ENTRY = re.compile(r"\(\d+, *\d+\) [-+.\d][-+.\deE/]*")  # (2, 1) 0.5


def refuse_sure_signs(graph: Graph, rows: list[Row]) -> None:
    check_labels(graph, "edgelist")
    numeric = [row for row in rows if re.match(r"\(?\d", "".join(row.cells))]
    places = {row.cells[0] for row in numeric if _SPARSE_ENTRY.fullmatch(" ".join(row.cells))}
    if len(places) == len(numeric) > graph.size() / 2:
        raise InputError(
            "it seems to be a sparse matrix, printed as `(i, j) value`. Write `i j value` on each line."
            "\nIf the pairs and the numbers are all vertices, add --format edgelist."
        )
    if headings.begins_with_other_sizes(rows):
        raise InputError(
            f"{rows[0].where} seems to give the numbers of vertices and edges, but the first does not fit."
            "\nRemove the line; or if it is an edge, add --format edgelist."
        )
    if rows and region.names_coordinates(rows[0]) and region.may_be_cells(rows):
        raise InputError("its rows may be coordinates, or edges.\nAdd --format cells or --format edgelist.")


def notes(graph: Graph, rows: list[Row], separator: str) -> Iterator[str]:
    if region.may_be_cells(rows):
        yield "the rows were read as edges; if they are the coordinates of cells, add --format cells"
    if len(rows) > 3 and adjacency.numbered_by_place(rows):
        yield "the rows were read as edges; if they list neighbours, begin each with its vertex and :"
    if _may_number_each_colour(rows):
        yield "a label is the same vertex in both columns; if each colour has its own numbers, write b1 w1 for 1 1"
    if _may_be_triples(rows):
        yield (
            "the third column was read as weights, but may hold vertices; for a vertex and two neighbours add"
            " --format adjacency, and for triangles or tagged rows, write one edge a line"
        )
    if _may_number_the_columns(graph, rows, separator):
        yield f"{rows[0].where} was read as an edge; if it numbers the columns, as pandas does, put # before it"
    if shape := _unusual_shape(graph):
        yield f"{shape}; if these are no edges, remove them or name another format with --format"


def _unusual_shape(graph: Graph) -> str | None:
    """Text that is no edge list seldom gives a connected graph whose vertices are all named in one way."""
    pieces = sorted(nx.connected_components(graph), key=len)
    if len(pieces) > 1:
        return f"the graph falls into {len(pieces)} pieces, such as {some(sorted(map(quoted, pieces[0])))}"
    if len(graph) == 2 and not all(len(v) == 1 or v.isdigit() for v in map(str, graph)):
        return f"the whole graph is one edge, with the ends {some(list(map(quoted, graph)))}"
    words = [v for v in graph if not re.search(r"\d", str(v))]
    if len(graph) > 2 and len(words) in (1, 2) and all(graph.degree(word) == 1 for word in words):
        return f"words among the numbered vertices end one edge each: {some(list(map(quoted, words)))}"
    return None


def _may_number_each_colour(rows: list[Row]) -> bool:
    """Whether there are several loops, or the columns share labels under a header such as black,white."""
    ends = [row.cells[:2] for row in rows if len(row.cells) > 1]
    if sum(u == v for u, v in ends) > 1:
        return True
    firsts = {row.cells[0] for row in rows if row.cells}
    shares_labels = any(v in firsts for _, v in ends)
    return shares_labels and set(map(str.lower, rows[0].cells[:2])) in _TWO_COLOURS


def _may_number_the_columns(graph: Graph, rows: list[Row], separator: str) -> bool:
    """Whether the first row is 0,1 or 0,1,2. But 0,1 begins many true edge lists, so it must also look misplaced."""
    if len(rows) < 3 or separator not in ",;\t" or not graph.has_edge("0", "1"):
        return False
    if rows[0].cells == ["0", "1"]:
        return graph.degree("0") == 1 or not nx.is_bipartite(graph)
    return rows[0].cells == ["0", "1", "2"]


def _may_be_triples(rows: list[Row]) -> bool:
    """Whether each row of three has different cells, and shares two with another, as adjacent triangles do."""
    triples = [sorted(set(row.cells)) for row in rows if len(row.cells) == 3]
    third_cells = {row.cells[2] for row in rows if len(row.cells) == 3}
    kinds = {cell.isdigit() for triple in triples for cell in triple}
    if len(third_cells) < 2 or len(kinds) > 1 or any(len(triple) < 3 for triple in triples):
        return False
    sides = Counter(side for triple in triples for side in combinations(triple, 2))
    return all(any(sides[side] > 1 for side in combinations(triple, 2)) for triple in triples)
