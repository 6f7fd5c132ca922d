"""Temperley's bijection: the spanning trees of a plane graph are the perfect matchings of a larger graph.

python examples/temperley.py
pytest examples/temperley.py
"""

import networkx as nx
from hypothesis import given, settings

from bijection import audit_map, faces
from bijection.families import grid
from bijection.sets import Matchings
from bijection.strategies import plane_graphs


def incidence_graph(graph):
    """It has a vertex for each vertex, edge and face. An edge is joined to its two ends and to the faces beside it."""
    incidences = nx.Graph()
    for number, face in enumerate(faces(graph)):
        for u, v in zip(face, face[1:] + face[:1], strict=True):
            edge = ("edge", frozenset([u, v]))
            incidences.add_edges_from([(edge, ("vertex", u)), (edge, ("face", number))])
    return incidences


def to_tree(matching):
    """Each vertex points along the edge that it is matched to."""
    matched = [dict(two_ends) for two_ends in matching]  # such as {"vertex": u, "edge": {u, v}}
    return nx.Graph([tuple(ends["edge"]) for ends in matched if "vertex" in ends])


def audit_temperley(graph, root):
    """The root and face 0 are left out. The root must lie on that face."""
    matchings = Matchings(incidence_graph(graph), without=[("vertex", root), ("face", 0)])
    return audit_map(matchings, nx.SpanningTreeIterator(graph), to_tree)


@settings(deadline=None)
@given(plane_graphs(connected=True, allow_unmatchable=True, max_vertices=6))
def test_temperley(graph):
    assert audit_temperley(graph, root=faces(graph)[0][0])


def mistake():
    """The root is the centre of the grid, which is not on face 0."""
    return audit_temperley(grid(3, 3), root=(1, 1))


if __name__ == "__main__":
    print(audit_temperley(grid(3, 3), root=(0, 0)))
