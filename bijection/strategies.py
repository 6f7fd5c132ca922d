"""Hypothesis strategies for plane graphs, triangulations, identities, labels, weights and pairs.

Use them with `hypothesis.given` to test a map or a claim of your own on random plane graphs. A failing example shrinks
to a small graph, and prints as a call of `plane_graph` that rebuilds it.
"""

from bijection import from_type
from bijection.fuzzing.labelling import plane_graph
from bijection.fuzzing.public import identities, labels, pairs, plane_graphs, triangulations, weights

__all__ = ["identities", "labels", "pairs", "plane_graph", "plane_graphs", "triangulations", "weights"]

from_type.register()  # for a checkout that is not installed, whose entry point Hypothesis cannot see
