"""The small identities and the maps, right and wrong, that the tests of audits share."""

import attrs
import networkx as nx
import pytest

from bijection import Pair, audit, condense, superimpose
from bijection.dimers.subgraph import Subgraph
from bijection.families import grid
from examples.wrong_map import swap, swap_and_tidy
from tests.support import SAME_COUNTS, crossing, weighted

# Claims.


MIRROR = "M(G-ab) M(G-cd) = M(G-ad) M(G-bc)"  # one pair a side on a square, above different H
LARGER_LEFT = "M(G) M(G-abcd) = M(G-ab) M(G-cd)"
LARGER_RIGHT = "M(G-ab) M(G-cd) = M(G) M(G-abcd)"
AT_MOST = "M(G-ab) M(G-cd) <= M(G) M(G-abcd)"


# Identities.


def with_relation(identity, relation):
    return attrs.evolve(identity, relation=relation)


def square(identity=None, weights=(1, 1, 1, 1)):
    """Kuo's identity has two pairs a side here. The weights are those of ab, bc, cd and da."""
    graph = nx.Graph((i, (i + 1) % 4, {"weight": weight}) for i, weight in enumerate(weights))
    return condense(graph, [0, 1, 2, 3], identity=identity)


def ladder(identity=None):
    """Kuo's identity has 5 * 2 = 1 * 1 + 3 * 3 pairs here, and one H has a cycle."""
    graph = nx.cycle_graph(8)
    graph.add_edges_from([(1, 6), (2, 5)])
    return condense(graph, [0, 3, 4, 7], identity=identity)


def square_with_diagonals(identity):
    return condense(nx.complete_graph(4), [0, 1, 2, 3], identity=identity)


def beside_squares(n, identity=None):
    """A marked square and n more squares, each of which may be a cycle of H."""
    return condense(nx.disjoint_union_all([nx.cycle_graph(4)] * (n + 1)), [0, 1, 2, 3], identity=identity)


LONG_LADDER = condense(grid(2, 6))
LOPSIDED_LADDER = condense(  # its right side is the larger
    grid(2, 6), LONG_LADDER.marks, identity="M(G) M(G-abcd) = 2 M(G-ab) M(G-cd) + M(G-ad) M(G-bc)"
)
WEIGHTED_LADDER = condense(weighted(grid(2, 6), lambda i: i + 2))


# Maps.


def kuos_map(pair, identity):
    return identity.forward(pair)


def kuos_inverse(pair, identity):
    return identity.backward(pair)


def first_right_pair(pair, identity):
    return identity.right[0]


def first_left_pair(pair, identity):
    return identity.left[0]


def crash(pair):
    raise KeyError("no such edge")


def forgets_the_cycles(pair, identity):
    return next(identity.right.partitions(superimpose(pair)))


def far_collision(pair, identity):
    """Right but for the last pair, which gets the image of an early one."""
    return identity.forward(identity.left[4] if pair == identity.left[-1] else pair)


def raises_late(pair, identity):
    return identity.forward(pair) if pair != identity.left[-2] else 1 / 0


def by_place(pair, identity):
    """A bijection that does not keep H."""
    return identity.right[list(identity.left).index(pair)]


# For WEIGHTED_LADDER: the check that fails, the map, and its inverse.
BROKEN_MAPS = {
    "unmoved": ("lands", lambda pair: pair, None),
    "nothing": ("lands", lambda pair: None, None),
    "exchanged": ("lands", lambda pair: (pair.second, pair.first), None),
    "no edges": ("lands", lambda pair: ([1, 2], [3]), None),
    "forged": ("lands", lambda pair: Pair(WEIGHTED_LADDER.right.terms[0], pair.first, frozenset()), None),
    "collides": ("one-to-one", forgets_the_cycles, None),
    "reweighs": ("keeps-weight", by_place, None),
    "wrong inverse": (
        "inverse",
        WEIGHTED_LADDER.forward,
        lambda pair: next(WEIGHTED_LADDER.left.partitions(superimpose(pair))),
    ),
    "stray inverse": ("inverse", WEIGHTED_LADDER.forward, lambda pair: pair),
    "crashes": ("no-exception", crash, None),
    "crashes lazily": ("no-exception", lambda pair: (map(crash, [pair]), []), None),
    "inverse crashes": ("no-exception", WEIGHTED_LADDER.forward, crash),
}

# An audit of each kind: the identity, the map, its inverse, and the check that fails, if one does.
AUDITS = {
    "Kuo's map": (LONG_LADDER, None, None, None),
    "with an inverse": (LONG_LADDER, swap, swap, None),
    "another H": (LONG_LADDER, by_place, None, None),
    "near collision": (LONG_LADDER, swap_and_tidy, None, "one-to-one"),
    "far collision": (LONG_LADDER, far_collision, None, "one-to-one"),
    "far collision, with an inverse": (LONG_LADDER, far_collision, swap, "one-to-one"),
    "exception": (LONG_LADDER, raises_late, None, "no-exception"),
    "missed": (LOPSIDED_LADDER, kuos_map, None, "onto"),
    "wrong inverse": (LONG_LADDER, swap, swap_and_tidy, "inverse"),
    "empty left": (
        condense(grid(2, 2), [(0, 0), (0, 1), (1, 1), (1, 0)], identity="M(G-ac) M(G-bd) <= M(G) M(G-abcd)"),
        None,
        None,
        None,
    ),
    "crossing": (crossing(), None, None, "no-crossing"),
    "labels that equal only themselves": (
        condense(
            nx.relabel_nodes(nx.Graph(grid(2, 3).edges), lambda v: type("Label", (), {"__repr__": lambda _: str(v)})()),
            identity=LARGER_LEFT,
        ),
        None,
        None,
        "balanced",
    ),
    "unbalanced": (condense(grid(4, 4), identity=SAME_COUNTS), None, None, "balanced"),
    "inequality": (condense(grid(2, 6), identity=AT_MOST), None, None, None),
}


# Each audit of an identity again as that of an inequality. Where only the right side has spare pairs, that one passes.
AUDITS |= {
    f"{name}, with <=": (with_relation(identity, "<="), forward, backward, None if name == "missed" else check)
    for name, (identity, forward, backward, check) in AUDITS.items()
    if identity.relation == "=" and name not in ("crossing", "labels that equal only themselves")
}


# Running an audit, and reading its report.


PASSED = {"=": "bijective", "<=": "injective"}  # the verdict of a full audit, by its relation

either_engine = pytest.mark.parametrize("sample", [None, 8])


def having(status, report):
    return [check for check in report.checks if report.checks[check] == status]


def failed(identity, audit=audit):
    """The witness of an audit that must refute the identity."""
    report = audit(identity)
    assert (report.verdict, bool(report)) == ("refuted", False)
    assert report.checks[report.witness.check] == "failed"
    assert report.witness.message in str(report)
    assert report.to_json()["witness"]["check"] == report.witness.check
    return report.witness


def spoil_listing(monkeypatch, spoilt_factor, spoil):
    """From now on, this factor lists what `spoil` makes of its matchings."""
    honest = Subgraph.matchings

    def matchings(factor):
        return iter(spoil(list(honest(factor)))) if factor == spoilt_factor else honest(factor)

    monkeypatch.setattr(Subgraph, "matchings", matchings)
