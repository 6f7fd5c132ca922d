"""A plane graph: the names of its vertices, its embedding, faces and colours. Matchings are in `dimers/`.

Read the modules in this order:

    host.py          `Host`, the user's graph, copied and numbered; it is the way in
    vertex_names.py  how a vertex is printed, and found from what people type
    copying.py       building and copying a networkx graph in one pass
    components.py    connected components
    colours.py       the two colours of a bipartite graph
    planarity.py     embeddings, as the order of the neighbours round each vertex
    crossings.py     whether the graph's own positions draw it without crossings
    faces.py         its faces, and whether some vertices lie on one
    as_python.py     the Python that rebuilds a graph, which Hypothesis prints for a failure
"""
