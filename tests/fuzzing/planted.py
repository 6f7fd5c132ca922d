"""Maps with a bug in them, for the fuzzer to find."""

import networkx as nx

from bijection import superimpose


def never_swaps(pair):
    return pair.first, pair.second


def same_colouring(pair, identity):
    h, term = superimpose(pair), identity.forward(pair).term
    return next(image for image in identity.right.partitions(h) if image.term == term)


def wrong_for_two_cycles(pair, identity):
    return same_colouring(pair, identity) if len(superimpose(pair).cycles) >= 2 else identity.forward(pair)


def wrong_at_a_cut_vertex(pair, identity):
    on_cycles = {v for cycle in superimpose(pair).cycles for v in cycle}
    at_cut = on_cycles and not on_cycles.isdisjoint(nx.articulation_points(identity.graph))
    return same_colouring(pair, identity) if at_cut else identity.forward(pair)
