"""What the families share: an identity with strips in place of marks.

A strip is a row of cells along one side of a region. Removing a strip from a diamond or a hexagon leaves a region of
the same kind, so the pattern of a theorem on four marks becomes a recurrence for the family.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from attrs import evolve

from bijection.claims.identity import Identity
from bijection.claims.patterns import sides
from bijection.claims.sides import Side
from bijection.claims.strips import Strip
from bijection.claims.theorems import THEOREMS
from bijection.condensation.pair import PaperName
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.host import Graph, Host

StripTests: TypeAlias = Mapping[str, Callable[[Any], bool]]  # the name of each strip, and whether a cell lies in it


def strip_identity(
    graph: Graph,
    strips: StripTests,
    theorem: str,
    source: str,
    paper_names: Sequence[PaperName] = (),
    factor_names: Mapping[str, str] | None = None,
) -> Identity:
    """A theorem's pattern with four strips, in order round the region, for a, b, c and d.

    `paper_names` has one for each term, the left ones first. `factor_names` may rename factors by the letters that they
    lack, as "ab": "top".
    """
    host = Host(graph)
    cells = [frozenset(filter(in_strip, host.vertices)) for in_strip in strips.values()]
    cells_of_letter = dict(zip("abcd", cells, strict=True))
    left, right = sides(Subgraphs(host), THEOREMS[theorem].pattern(), cells_of_letter, factor_names or {})
    terms = [evolve(term, letters=tuple(zip(strips, cells, strict=True))) for term in left.terms + right.terms]
    if paper_names:
        terms = [evolve(term, paper_name=name) for term, name in zip(terms, paper_names, strict=True)]
    left, right = Side(tuple(terms[: len(left.terms)])), Side(tuple(terms[len(left.terms) :]))
    # The end of a path is named after one strip, so a corner that two strips share counts to the earlier one.
    disjoint_strips = tuple(Strip(name, cells[i] - cells[i - 1]) for i, name in enumerate(strips))
    return Identity(left, right, disjoint_strips, theorem=theorem, source=source)
