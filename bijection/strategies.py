"""Hypothesis strategies for plane graphs, identities, weights and pairs.

Use them with `hypothesis.given` to test a map or a claim of your own on random plane graphs. They build each
example and reject none, and a failing example shrinks to a small graph.
"""

from bijection.fuzzing.strategies import identities, pairs, plane_graphs, weights

__all__ = ["identities", "pairs", "plane_graphs", "weights"]
