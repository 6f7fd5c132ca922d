"""Hypothesis strategies for plane graphs, identities, weights and pairs. docs/fuzzing.md describes them."""

from bijection.fuzzing.strategies import identities, pairs, plane_graphs, weights

__all__ = ["identities", "pairs", "plane_graphs", "weights"]
