"""Hypothesis strategies for plane graphs and identities, and a fuzzer that uses them."""
