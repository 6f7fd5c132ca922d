"""The perfect matchings of a graph: one of them, all of them, their number, and a random one.

`subgraph.py` is the way in. The algorithms behind it work on numbered vertices and edges.
"""
