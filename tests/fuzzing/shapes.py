"""Features of the shape of a drawn graph. They are read from its edges and its rotation, with networkx alone."""

from functools import cache

import networkx as nx


def embedding_of(graph):
    embedding = nx.PlanarEmbedding()
    embedding.add_nodes_from(graph)
    embedding.set_data(graph.graph["rotation"])
    return embedding


def faces_of(graph):
    embedding, seen = embedding_of(graph), set()
    return [embedding.traverse_face(u, v, seen) for u, v in embedding.edges if (u, v) not in seen]


def steps(face):
    return list(zip(face, face[1:] + face[:1], strict=True))


def least_degree(graph):
    return min((degree for _, degree in graph.degree), default=0)


def inner_vertices(graph):
    """Those with four squares round them and eight other vertices on these, as inside a grid."""
    squares = [face for face in faces_of(graph) if len(face) == 4]
    around = {v: [face for face in squares if v in face] for v in graph if graph.degree[v] == 4}
    return [v for v, faces in around.items() if len(faces) == 4 and len(set().union(*faces)) == 9]


def inner_faces(graph, marks):
    """Those that nobody would take for the outer face: their component has a longer one, and they lack some mark."""
    faces = faces_of(graph)
    inner = []
    for component in nx.connected_components(graph):
        own = [face for face in faces if face[0] in component]
        inner += [face for face in own if len(face) < max(map(len, own))]
    return [face for face in inner if not marks or not set(marks) <= set(face)]


def bridge_in_an_inner_face(graph, marks=()):
    """A face passes along a bridge in both directions."""
    return any((v, u) in steps(face) for face in inner_faces(graph, marks) for u, v in steps(face))


def piece_in_an_inner_face(graph, marks=()):
    """The edges of a face hold two cycles only if one hangs inside the other, by a vertex or by bridges."""
    return any(len(nx.cycle_basis(nx.Graph(steps(face)))) >= 2 for face in inner_faces(graph, marks))


def only_long_faces(graph):
    """There are two independent cycles or more, and no cycle is shorter than five."""
    return len(nx.cycle_basis(graph)) >= 2 and nx.girth(graph) >= 5


def unused_edge_at_least_degree_two(graph, removed=((),)):
    """Some edge is in no perfect matching of the graph less any of these sets, though one of them has a matching."""

    @cache
    def matchable(vertices):
        if not vertices:
            return True
        v = next(iter(vertices))
        return any(matchable(vertices - {v, w}) for w in graph[v] if w in vertices)

    rests = [rest for rest in (frozenset(graph) - set(some) for some in removed) if matchable(rest)]
    if least_degree(graph) < 2 or not rests:
        return False
    return any(not any({u, v} <= rest and matchable(rest - {u, v}) for rest in rests) for u, v in graph.edges)


def rare_shapes(graph, marks=(), removed=((),)):
    """The features that need a particular face, or a condition on the whole graph."""
    return {
        "a bridge in an inner face": bridge_in_an_inner_face(graph, marks),
        "a piece in an inner face": piece_in_an_inner_face(graph, marks),
        "only long faces": only_long_faces(graph),
        "an unused edge at least degree 2": unused_edge_at_least_degree_two(graph, removed),
        "least degree 3": least_degree(graph) >= 3,
        "the inside of a grid": bool(inner_vertices(graph)),
    }


def other_shapes(graph):
    lengths = [len(face) for face in faces_of(graph)]
    degrees = [degree for _, degree in graph.degree]
    blocks = [block for block in nx.biconnected_components(graph) if len(block) > 2]
    return {
        "at most 6 vertices": len(graph) <= 6,
        "17 vertices or more": len(graph) >= 17,
        "no cycle": not blocks,
        "bipartite, with a cycle": bool(blocks) and nx.is_bipartite(graph),
        "a face of odd length": any(length % 2 for length in lengths),
        "a face of length 12 or more": max(lengths, default=0) >= 12,
        "two hexagons": lengths.count(6) >= 2,
        "only triangles": len(graph) > 4 and set(lengths) == {3},
        "only squares": len(graph) > 4 and set(lengths) == {4},
        "a separating triangle": sum(nx.triangles(graph).values()) // 3 > lengths.count(3),
        "a leaf": 1 in degrees,
        "a vertex of degree 6 or more": max(degrees) >= 6,
        "a vertex of degree 8 or more": max(degrees) >= 8,
        "a bridge": nx.has_bridges(graph),
        "a cut vertex": any(True for _ in nx.articulation_points(graph)),
        "three blocks with cycles": len(blocks) >= 3,
        "no cut vertex": len(graph) > 4 and nx.is_biconnected(graph),
        "3-connected": len(graph) > 4 and min(degrees) >= 3 and nx.node_connectivity(graph) >= 3,
        "several components": not nx.is_connected(graph),
        "three components": nx.number_connected_components(graph) >= 3,
        "vertices out of order": list(graph) != sorted(graph),
    }
