"""What real programs write is read back: exactly if the file says what it is, and otherwise exactly or with a word."""

import csv
import io
import json
from functools import partial
from itertools import combinations

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bijection import InputError
from bijection.weights.reading import exact, written
from tests.formats.test_formats import from_text

SEPARATORS = ",;\t| "
NAMES = {
    "numbers": [str(n) for n in range(12)],
    "like numbers": ["1", "01", "2.5", "-3", "1e3", "1/2", "1,5", "007", "10", "1-2", "+4", "0"],
    "letters": list("abcdxyzABCXV"),
    "spaces": ["Room 1", "Room 2", "Room 3", "Room 10", "Ann", "Bob", "New York", "St. Ives 2", "a b c", "Team A"],
    "commas": ["Lee, Ann", "Lee, Bob", "Paris, Texas", "a,b", "x; y", "1,000 m", "Ng", "a|b", "t: 1"],
    "quotes": ['5" disk', '"Al"', "O'Neil", "it's", 'say "hi", Al', "'x'", "a'", "b"],
    "accents": ["Köln", "San José", "Łódź", "é", "東京", "Ærø", "naïve one", "Ω"],
    "coordinates": ["(0, 0)", "(0, 1)", "(1, 0)", "(1, 1)", "0,0", "0,1", "1,2", "[2, 3]", "2_3", "(-1,2)"],
    "chemistry": ["C1", "C2", "CO", "Co", "Cl", "CC", "CCO", "C=O", "C#N", "c1ccccc1", "[NH4+]", "Ca(OH)2", "N", "H2O"],
}
LABELS = st.sampled_from([*NAMES.values(), sorted({name for names in NAMES.values() for name in names})])
WEIGHTS = st.sampled_from([None, st.integers(1, 9), st.integers(-20, 20).filter(bool).map(lambda n: n / 8)])
FOR_EACH_WRITER = settings(max_examples=max(15, settings().max_examples // 3))  # since the writers are many


@st.composite
def graphs(draw):
    """No vertex is alone, since a list of edges cannot have one."""
    names = draw(st.lists(st.sampled_from(draw(LABELS)), min_size=2, max_size=7, unique=True))
    edges = draw(st.lists(st.sampled_from(list(combinations(names, 2))), min_size=1, max_size=9, unique=True))
    graph, weights = nx.Graph(edges), draw(WEIGHTS)
    if weights is not None:
        nx.set_edge_attributes(graph, {edge: draw(weights) for edge in edges}, "weight")
    return graph


def rows_of(graph):
    return [[u, v, *data.values()] for u, v, data in graph.edges(data=True)]


def header_of(graph):
    return ["source", "target", "weight"][: len(rows_of(graph)[0])]


def by_pandas(graph, separator, **options):
    return nx.to_pandas_edgelist(graph).to_csv(sep=separator, **options)


def by_csv(graph, separator, header, **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows([header_of(graph)] * header + rows_of(graph))
    return text.getvalue()


def by_networkx(write, **options):
    def to_bytes(graph, separator):
        file = io.BytesIO()
        write(graph, file, **options)
        return file.getvalue()

    return to_bytes


def as_json(convert):
    return lambda graph, separator: json.dumps(convert(graph))


def by_numpy(array, separator, **options):
    text = io.StringIO()
    np.savetxt(text, array, delimiter=separator, **options)
    return text.getvalue()


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


def as_it_is(graph):
    return graph


def in_quotes(graph):
    """NumPy does not quote a label, so its user must."""
    return np.array([['"' + str(cell).replace('"', '""') + '"' for cell in row] for row in rows_of(graph)])


def without_spaces(graph):
    """These writers of networkx separate by spaces and do not quote, so spaces and quotes are lost in writing."""
    return nx.relabel_nodes(graph, lambda name: name.replace(" ", "_").strip('"'))


def bare(graph):
    return nx.Graph(list(graph.edges))


# Each writer, and what it keeps of a graph.
STATED = {
    "pandas": (by_pandas, as_it_is),
    "pandas without index": (partial(by_pandas, index=False), as_it_is),
    "pandas, other names": (lambda graph, s: nx.to_pandas_edgelist(graph, "from", "to").to_csv(sep=s), as_it_is),
    "csv": (partial(by_csv, header=True), as_it_is),
    "csv, all quoted": (partial(by_csv, header=True, quoting=csv.QUOTE_ALL), as_it_is),
    "savetxt": (lambda graph, s: by_numpy(in_quotes(graph), s, fmt="%s", header=s.join(header_of(graph))), as_it_is),
    "graphml": (by_networkx(nx.write_graphml), as_it_is),
    "gml": (by_networkx(nx.write_gml), as_it_is),
    "graph6": (by_networkx(nx.write_graph6), lambda graph: numbered(bare(graph))),
    "sparse6": (by_networkx(nx.write_sparse6), lambda graph: numbered(bare(graph))),
    "node-link": (as_json(nx.node_link_data), as_it_is),
    "adjacency data": (as_json(nx.adjacency_data), as_it_is),
    "cytoscape": (as_json(nx.cytoscape_data), as_it_is),
}
UNSTATED = {
    "pandas": (partial(by_pandas, header=False), as_it_is),
    "pandas without index": (partial(by_pandas, header=False, index=False), as_it_is),
    "pandas, columns without names": (lambda graph, s: pd.DataFrame(rows_of(graph)).to_csv(sep=s), as_it_is),
    "pandas, a matrix": (lambda graph, s: nx.to_pandas_adjacency(graph).to_csv(sep=s), as_it_is),
    "csv": (partial(by_csv, header=False), as_it_is),
    "edgelist": (by_networkx(nx.write_edgelist), without_spaces),
    "edgelist without data": (by_networkx(nx.write_edgelist, data=False), lambda graph: without_spaces(bare(graph))),
    "weighted edgelist": (by_networkx(nx.write_weighted_edgelist), without_spaces),
    "adjlist": (by_networkx(nx.write_adjlist), lambda graph: without_spaces(bare(graph))),
    "multiline adjlist": (by_networkx(nx.write_multiline_adjlist), without_spaces),
    "pajek": (by_networkx(nx.write_pajek), as_it_is),
    "gexf": (by_networkx(nx.write_gexf), as_it_is),
    "savetxt, a matrix": (lambda graph, s: by_numpy(nx.to_numpy_array(graph), s), numbered),
    "savetxt, a short matrix": (lambda graph, s: by_numpy(nx.to_numpy_array(graph), s, fmt="%g"), numbered),
    "savetxt, edges": (lambda graph, s: by_numpy(np.array(rows_of(graph)), s, fmt="%g"), numbered),
}


def essence(graph):
    weights = {
        frozenset([str(u), str(v)]): written(exact(weight)) for u, v, weight in graph.edges(data="weight", default=1)
    }
    return set(map(str, graph)), weights


@pytest.mark.parametrize("writer", STATED)
@FOR_EACH_WRITER
@given(graphs(), st.sampled_from(SEPARATORS))
def test_a_file_with_a_header_or_a_signature_is_read_exactly_and_without_a_note(writer, graph, separator):
    write, kept = STATED[writer]
    found = from_text(write(kept(graph), separator))
    assert (essence(found), found.graph["notes"]) == (essence(kept(graph)), [])


@given(graphs(), st.sampled_from(",;\t|"))
def test_so_is_an_edge_list_that_is_named_and_has_one_clear_separator(graph, separator):
    text = by_csv(graph, separator, header=False)
    assume(not any(all(sign in line for line in text.splitlines()) for sign in ",;|:" if sign != separator))
    first, *others = graph.edges
    assume(not others or any(set(first) & set(edge) for edge in others))  # or it may be a header of unknown words
    found = from_text(text, format="edgelist")
    assert (essence(found), found.graph["notes"]) == (essence(graph), [])


@given(graphs(), st.sampled_from([None, ["black", "white"], ["Atom 1", "Atom 2"]]))
def test_pandas_with_other_names_for_two_columns_is_read_exactly(graph, names):
    assume(graph.size() > 2)  # or it may be a matrix
    found = from_text(pd.DataFrame(list(graph.edges), columns=names).to_csv(), format="edgelist")
    assert essence(found) == essence(bare(graph))


@pytest.mark.parametrize("writer", UNSTATED)
@FOR_EACH_WRITER
@given(graphs(), st.sampled_from(SEPARATORS))
def test_any_other_file_is_read_exactly_or_noted_or_refused(writer, graph, separator):
    write, kept = UNSTATED[writer]
    try:
        found = from_text(write(kept(graph), separator))
    except InputError as refusal:
        assert str(refusal).startswith("the input")
    else:
        assert essence(found) == essence(kept(graph)) or found.graph["notes"]
