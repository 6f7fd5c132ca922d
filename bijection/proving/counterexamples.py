"""A small connected plane graph whose only H has a given shape.

Put the marks in order on a circle, and draw the shape's paths inside it, with one edge or two. Give a mark that no
term removes a neighbour of its own. Then link the pieces, going round the circle, until they make a tree. In a tree the
degrees leave only one H, which is these paths. So each side has as many pairs as it has terms that admit the shape.
"""

from collections.abc import Iterator
from itertools import count, pairwise

import networkx as nx

from bijection.claims.identity import Identity
from bijection.claims.patterns import Pattern, marked_identity
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.host import Graph, Host
from bijection.proving.shapes import EVEN, LetterColours, Shape


def counterexample(pattern: Pattern, shape: Shape, colours: LetterColours | None) -> Identity:
    """The claim on that tree. Its marks are named by their letters, and have the colours if some are given."""
    tree: Graph = nx.empty_graph(pattern.letters)
    new_names: Iterator[str] = (f"x{i}" for i in count(1) if f"x{i}" not in pattern.letters)
    for (u, v), length in zip(shape.chords, shape.lengths, strict=True):
        nx.add_path(tree, [u, next(new_names), v] if length == EVEN else [u, v])
    removed = {*pattern.left[0][0], *pattern.left[0][1]}
    for mark in pattern.letters:
        if mark not in removed:
            tree.add_edge(mark, next(new_names))
    if not pattern.letters:
        tree.add_edge(next(new_names), next(new_names))
    own_neighbour = {mark: next(iter(tree[mark]), None) for mark in pattern.letters}
    for previous, mark in pairwise(pattern.letters):
        if nx.has_path(tree, previous, mark):
            continue
        if colours is None or colours[previous] != colours[mark]:
            tree.add_edge(previous, mark)
        elif own_neighbour[mark] is not None:  # which has the other colour
            tree.add_edge(previous, own_neighbour[mark])
        else:  # both factors lack this mark: go by way of two new vertices that match each other
            middle = next(new_names)
            tree.add_edges_from([(previous, middle), (middle, mark), (middle, next(new_names))])
    return marked_identity(Subgraphs(Host(tree)), pattern.letters, pattern, None)
