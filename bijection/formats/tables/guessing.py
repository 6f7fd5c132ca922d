"""A table of cells without a known header may be lists of neighbours, a matrix or an edge list.

No reading is the last resort. Each must account for the whole table, and a table that fits none is refused. If two
fit, a note or the refusal names the other one.

Almost any table of two or three columns can be read as edges. So if the user has not said that they are edges, the
graph itself is examined. A sure sign is refused. A weaker one gives a note that names the other reading.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import combinations

import networkx as nx

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.formats.tables import adjacency, edgelist, header, headings, matrix, region
from bijection.formats.tables.splitting import NESTED, SPACE, Row, check_labels, table
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex, bare, name_of
from bijection.wording import quoted, some

_NAME = re.compile(r"(?<![\w-])-\d+|\w+")  # a negative number, or letters and digits
_SIGNS_OF_A_LIST = " ()[]{}'\""  # round the names in ['B', 'D']
_READ_AS_LISTS = "each row was read as a vertex and its neighbours; for edges, add --format edgelist"

_TWO_COLOURS = [{"black", "white"}, {"row", "col"}, {"row", "column"}]
_SPARSE_ENTRY = re.compile(r"\(\d+, *\d+\) [-+.\d][-+.\deE/]*")  # (2, 1) 0.5


def read(source: Source) -> Iterator[Draft]:
    lines = source.all_lines()
    if stated := header.find(lines):
        yield _as_lists_in_one_cell(stated) or edgelist.from_table(stated).named("edgelist")
    else:
        yield from from_rows(*table(lines))


def from_rows(rows: list[Row], separator: str) -> Iterator[Draft]:
    below_size = rows[1:] if rows and len(rows[0].cells) == 1 and rows[0].cells[0].isdigit() else rows
    may_be_edges = {len(row.cells) for row in below_size} <= {2, 3}
    blocks = matrix.blocks(rows)
    square = matrix.square(blocks[0])
    if draft := _as_lists(rows):
        yield draft.named("adjacency")
    elif square and (
        not may_be_edges or _is_mask(below_size) or matrix.is_hollow(square[1]) or matrix.is_laplacian(square[1])
    ):
        for block in blocks:
            yield matrix.from_unnamed_format(block, separator).named("matrix")
    elif _is_mask(rows) and len(matrix.entries(rows[0].cells)) > 2 and (len(rows) > 1 or not may_be_edges):
        raise InputError(f"its zeros and ones form no square, from {rows[0].where} on.\n{matrix.OTHER_READINGS}")
    elif draft := _as_decorated_lists(rows):
        yield draft.named("adjacency")
    else:
        yield _as_edges(rows, separator).named("edgelist")


def _as_lists(rows: list[Row]) -> Draft | None:
    widths = {len(row.cells) for row in rows}
    lists, notes = (rows, []) if widths <= {2, 3} else adjacency.without_end_markers(rows)
    if adjacency.are_complete(lists):
        may_be_lists = not widths <= {2, 3} and widths != {1}
        if may_be_lists and (adjacency.name_only_later_vertices(lists) or adjacency.are_mutual(lists)):
            return adjacency.from_rows(lists, notes)
        if 3 in widths and adjacency.are_mutual(lists):
            raise InputError(
                "its rows may be weighted edges, or vertices with their neighbours."
                "\nFor edges, add --format edgelist.\nFor neighbours, add --format adjacency."
            )
    if max(widths, default=0) > 2 and (numbered := adjacency.numbered_by_place(rows)):
        note = "each row was read as the neighbours of the next vertex in turn; for edges, add --format edgelist"
        return adjacency.from_rows(numbered, [note])
    return None


def _as_decorated_lists(rows: list[Row]) -> Draft | None:
    """Lists of neighbours with any signs between the names, as in `A,"B,D"` or `Node 1 -> [2, 4]`.

    It is safe to drop so much, because lists are hardly ever complete and mutual by chance.
    """
    lists = [row._replace(cells=_NAME.findall(" ".join(row.cells))) for row in rows]
    notes = [_READ_AS_LISTS]
    heading = ""
    if lists and {name for row in lists[1:] for name in row.cells}.isdisjoint(lists[0].cells[:1]):
        heading = " ".join(lists.pop(0).cells)
        notes.append(f"{rows[0].where} was taken for a heading: {quoted(heading)}")
        rows = rows[1:]
    if len({tuple(row.cells[:1]) for row in lists}) == 1:  # a word such as Node begins every row
        lists = [row._replace(cells=row.cells[1:]) for row in lists]
    lists, marker_notes = adjacency.without_end_markers(lists)
    widest = max((len(row.cells) for row in lists), default=0)
    # Plain rows of three cells may as well be weighted edges.
    has_sign = lists != rows or widest > 3 or re.search("neighbo|adj", heading, re.IGNORECASE)
    if has_sign and widest > 2 and adjacency.are_complete(lists) and adjacency.are_mutual(lists):
        return adjacency.from_rows(lists, notes + marker_notes)
    return None


def _as_lists_in_one_cell(stated: header.Table) -> Draft | None:
    """A header such as from,to may also stand above a vertex and all its neighbours, as in `A,"B,D"`."""
    if any(len(row.cells) != 2 for row in stated.rows):
        return None
    second_column = "".join(row.cells[1] for row in stated.rows)
    if not re.search(r"[,;\s]", second_column):  # each cell has one name, as in an edge list
        return None
    gap = "[,;]" if re.search("[,;]", second_column) else r"\s+"
    lists = []
    for row in stated.rows:
        vertex, cell = row.cells
        neighbours = [name.strip(_SIGNS_OF_A_LIST) for name in re.split(gap, cell)]
        lists.append(row._replace(cells=[vertex, *neighbours]))
    if adjacency.are_complete(lists) and adjacency.are_mutual(lists):
        return adjacency.from_rows(lists, [_READ_AS_LISTS]).named("adjacency")
    return None


def _as_edges(rows: list[Row], separator: str) -> Draft:
    rows, notes = edgelist.without_tags(rows)
    guessed = edgelist.guessed_table(rows, separator)
    try:
        draft = edgelist.from_table(guessed)
    except InputError as error:
        if 2 * sum(len(row.cells) in (2, 3) for row in rows) > len(rows):
            raise
        single_words = [row for row in rows if len(row.cells) == 1]
        if 2 * len(single_words) > len(rows):
            raise InputError(
                f"its format is not known: most lines, such as {single_words[0].where}, are one word and no edge."
                "\nGive one edge a line. Or for a region, write only X for each cell and . for each gap."
            ) from None
        raise InputError(f"its format is not known, and it is no edge list: {error}") from None
    _refuse_sure_signs(draft.graph, rows)
    if separator != NESTED:
        notes += headings.doubts(guessed.titles[-1].cells if guessed.titles else [], guessed.rows)
    draft.notes += [*notes, *_notes_on_columns(guessed), *_notes_on_edges(draft.graph, rows, separator)]
    return draft


def _is_mask(rows: list[Row]) -> bool:
    """Whether there are rows, and they have only zeros and ones, with separators or without."""
    if not rows:
        return False
    if all(len(row.cells) == 1 for row in rows):
        return all(set(row.cells[0]) <= {"0", "1"} for row in rows)
    return all(cell in ("0", "1") for row in rows for cell in row.cells)


def _refuse_sure_signs(graph: Graph, rows: list[Row]) -> None:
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
            "\nRemove the line.\nIf it is an edge, add --format edgelist."
        )
    if rows and region.names_coordinates(rows[0]) and region.may_be_cells(rows):
        raise InputError(
            "its rows may be coordinates, or edges."
            "\nFor the coordinates of cells, add --format cells.\nFor edges, add --format edgelist."
        )


def _notes_on_columns(table: header.Table) -> Iterator[str]:
    vertices = {cell for row in table.rows for i, cell in enumerate(row.cells) if i in table.ends}
    for i, name in enumerate(table.header):
        if name and i not in table.ends and all(i < len(row.cells) and row.cells[i] in vertices for row in table.rows):
            yield f"the cells of the column {quoted(name)} are vertices too; for lists of neighbours, write `1: 2 4`"
    if not table.header and _may_count_the_rows(table.rows):
        yield "the first column was read as vertices; if it holds row numbers, remove it"


def _may_count_the_rows(rows: list[Row]) -> bool:
    """Whether three columns begin with 0, 1, 2 and so on. So does a weighted path or cycle, which needs no note."""
    if not all(len(row.cells) == 3 and row.cells[0] == str(i) for i, row in enumerate(rows)):
        return False
    return len(rows) < 3 or any(row.cells[1] != str(i) for i, row in enumerate(rows[:-1], 1))


def _notes_on_edges(graph: Graph, rows: list[Row], separator: str) -> Iterator[str]:
    if region.may_be_cells(rows):
        yield "the rows were read as edges; if they are the coordinates of cells, add --format cells"
    if len(rows) > 3 and adjacency.numbered_by_place(rows):
        yield "the rows were read as edges; if they list neighbours, begin each with its vertex and :"
    if _may_number_each_colour(rows):
        yield "a label is the same vertex in both columns; if each colour has its own numbers, write b1 w1 for 1 1"
    if label := _label_with_another_separator(graph, rows, separator):
        yield f"the lines were split at {quoted(separator)}, which leaves {quoted(label)}; a header would settle that"
    if _may_be_a_matrix(rows):
        yield "the rows were read as edges; if they are a matrix between two colours, add --format biadjacency"
    if alike := _lookalikes(graph):
        yield f"{' and '.join(map(quoted, alike))} look alike, but were kept as two vertices"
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


def _label_with_another_separator(graph: Graph, rows: list[Row], separator: str) -> str | None:
    """A sign that stands in every line separates the cells, unless it is a part of one label that they all have."""
    if separator in (SPACE, NESTED) or not set(graph).intersection(*(row.cells for row in rows)):
        return None
    return next((label for label in graph if any(sign in label for sign in header.SEPARATORS)), None)


def _may_be_a_matrix(rows: list[Row]) -> bool:
    """Whether three rows of three numbers make a loop or an edge of weight 0, as an edge list seldom does."""
    square = matrix.square(rows)
    body = [row.cells for row in square[1]] if square else []
    return len(body) == 3 and any(u == v or matrix.is_zero(weight) for u, v, weight in body)


def _lookalikes(graph: Graph) -> tuple[Vertex, Vertex] | None:
    """Two names that differ only in case, width, spaces, brackets, or a final full stop or `.0`."""
    first: dict[str, Vertex] = {}  # the first vertex with each simplified name
    for vertex in graph:
        simplified = unicodedata.normalize("NFKC", bare(name_of(vertex))).casefold().removesuffix(".0").rstrip(".")
        if first.setdefault(simplified, vertex) != vertex:
            return first[simplified], vertex
    return None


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
