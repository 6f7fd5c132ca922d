"""Files that are not read. Each is named, so that it is not taken for another format."""

import re
from itertools import pairwise

from bijection.errors import InputError
from bijection.formats.readers import graph6

_FIRST_BYTES = {
    b"PK\3\4": "a zip archive or a workbook",
    b"\x28\xb5\x2f\xfd": "packed with zstd",
    b"\x89PNG": "a picture",
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "a workbook",
    b"\xff\xd8\xff": "a picture",
    b"\x93NUMPY": "a NumPy array in binary",
}
_TELLING_LINES = {
    r"%%MatrixMarket": "a Matrix Market file",
    r"[ \d]+V[23]000\s*$|M  END": "a MOL or SDF file",
    r"\s*\[(,\d+|\d+,)\]\s": "a matrix as R prints it, with [1,] and [,1] for its rows and columns",
    r"InChI=": "an InChI",
    r"IGRAPH ": "a graph as igraph prints it",
    r"\*[Vv]ertices\s+\d": "a Pajek file",
    r">>digraph6<<|&[?-~]+$": "digraph6",
}
_GRAPH6_COLUMN = "graph6 with further columns"
_COLUMNS_OF_CODES = {"smiles": "a table of SMILES", **dict.fromkeys(["graph6", "g6", "sparse6"], _GRAPH6_COLUMN)}
_PROMPT = re.compile(r"(sage:|>>>|In ?\[\d+\]:=?) .*[.=(\[]")
_ORDER = re.compile(r"Graph \d+, order")
_PAIRS = re.compile(r"\d+ \d+  \d+ \d+")
_ATOM = r"Cl|Br|[BCNOPSFIbcnops]|\[\d*[A-Za-z][^\]\s]*+\]"
_SMILES = re.compile(rf"(?:{_ATOM})(?:{_ATOM}|[-=#:/\\().%\d])*+")


def refuse_binary(head: bytes) -> None:
    for first_bytes, what in _FIRST_BYTES.items():
        if head.startswith(first_bytes):
            raise InputError(f"it is {what}. Unpack it, or save the graph as CSV or GraphML.")


def refuse_prompts(lines: list[str]) -> None:
    first = next((line for line in lines if line.strip()), "")
    if _PROMPT.match(first):
        raise InputError("it begins with a prompt, and commands are not run. Keep only the graph that was printed.")


def refuse_signatures(lines: list[str]) -> None:
    for pattern, what in _TELLING_LINES.items():
        if any(re.match(pattern, line) for line in lines):
            raise _not_read(what)


def refuse_shapes(lines: list[str]) -> None:
    if what := _name_of_shape(lines):
        raise _not_read(what)


def _not_read(what: str) -> InputError:
    return InputError(
        f"it seems to be {what}, which is not read. Save the graph as an edge list or GraphML."
        "\nIf it is an edge list after all, add --format edgelist."
    )


def _name_of_shape(lines: list[str]) -> str | None:
    words = [line.split() for line in lines if line.strip()]
    if _is_trivial_graph_format(words):
        return "TGF (vertices, then #, then edges)"
    if _is_large_graph_layout(words):
        return "LGL (a line `# vertex` above its neighbours)"
    if len(lines) > 2 and any(_ORDER.match(line) for line in lines[:2]) and any(map(_PAIRS.match, lines)):
        return "the list of edges of nauty's showg -e (leave out -e)"
    rows = [re.split(r"[\s,;]+", line.strip().replace('"', "")) for line in lines if line.strip()[:1] not in "#%"]
    for cell in rows[0] if rows else []:
        if cell.lower() in _COLUMNS_OF_CODES:
            return _COLUMNS_OF_CODES[cell.lower()]
    if len(rows) > 2 and _name_of_codes(rows[1:]) == _GRAPH6_COLUMN:  # below a header
        return _GRAPH6_COLUMN
    return _name_of_codes(rows)


def _name_of_codes(rows: list[list[str]]) -> str | None:
    """If the first or the second column has a whole graph or molecule in each row, what that is."""
    for i in 0, 1:
        column = {row[i] for row in rows if len(row) > i}
        others = {cell for row in rows for cell in row[:i] + row[i + 1 :]}
        if not rows or len(column) < len(rows) or column & others:  # the vertices of an edge list come again
            continue
        if all(map(graph6.is_whole, column)):
            # Short words such as Dan are graph6 by chance.
            if others and any(len(code) > 5 or not code.isalpha() for code in column):
                return _GRAPH6_COLUMN
            continue
        if all(map(_SMILES.fullmatch, column)) and any(len(re.findall(_ATOM, word)) > 2 for word in column):
            is_star = 0 < len(others) < len(rows) and all(map(str.isalpha, column))  # of names such as CNN
            return None if is_star else "SMILES"
    return None


def _is_large_graph_layout(rows: list[list[str]]) -> bool:
    """Whether comments of one word name vertices, which the rows just below them do not name."""
    heads = [(row[1], below) for row, below in pairwise(rows) if len(row) == 2 and row[0] == "#"]
    if len(heads) < 2 or rows[0][0] != "#" or any(head == below[0] for head, below in heads):
        return False
    neighbours = {row[0] for row in rows}
    return 2 * sum(head in neighbours for head, _ in heads) >= len(heads)


def _is_trivial_graph_format(rows: list[list[str]]) -> bool:
    if rows.count(["#"]) != 1:
        return False
    middle = rows.index(["#"])
    vertices = {row[0] for row in rows[:middle]}
    ends = {end for row in rows[middle + 1 :] for end in row[:2]}
    return len(vertices) == middle and bool(ends) and ends <= vertices
