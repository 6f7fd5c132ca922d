"""Every row of `bijection paper` can fail: break what it claims, and it is no longer as described.

That the rows hold while nothing is broken is `test_the_paper` in test_table.py.
"""

import sys
from fractions import Fraction
from types import SimpleNamespace

import networkx as nx
import pytest

from bijection import condense
from bijection.claims.theorems import THEOREMS
from bijection.graphs.host import Host
from bijection.paper import misprints, table
from bijection.paper.rows import Compared, Proved

# A breakage is a function of `monkeypatch`.


def replace(path, wrong):
    """Replace a function of the package wherever it is imported. `wrong` takes the real one first."""

    def breakage(monkeypatch):
        home, name = path.rsplit(".", 1)
        real = getattr(sys.modules[f"bijection.{home}"], name)
        for module_name, module in list(sys.modules.items()):
            if module_name.startswith("bijection."):
                for alias in [alias for alias, value in vars(module).items() if value is real]:
                    monkeypatch.setattr(module, alias, lambda *args, **options: wrong(real, *args, **options))

    return breakage


def one_too_large(path, at):
    """The function is wrong for just one tuple of arguments."""
    return replace(path, lambda real, *args: real(*args) + 1 if args == at else real(*args))


def misstate(theorem, **sides):
    return lambda monkeypatch: monkeypatch.setitem(THEOREMS, theorem, THEOREMS[theorem]._replace(**sides))


def add_weights(monkeypatch):
    """A set of edges weighs the sum of their weights, and not the product."""
    monkeypatch.setattr(
        Host,
        "weight",
        lambda host, edges, budget=None: sum(host.weights_in_one_ring()[i] for i in host.edge_numbers(edges)),
    )


def without_edge(graph, u, v):
    graph = nx.Graph(graph)
    graph.remove_edge(u, v)
    return graph


def lopsided(real, *args):
    """The same marks on a graph that has lost its symmetry. Theorem 2.5 still holds on it."""
    identity = real(*args)
    return condense(without_edge(identity.graph, *next(iter(identity.graph.edges))), identity.marks)


def second_factors_swapped(real, n):
    """The first factors and both sides' sizes stay right, so only a look at the second factors shows it."""
    identity = real(n)
    firsts, seconds = zip(*(term.factors for term in identity.terms), strict=True)
    terms = [SimpleNamespace(factors=factors) for factors in zip(firsts, reversed(seconds), strict=True)]
    return SimpleNamespace(terms=terms, left=identity.left, right=identity.right)


def up_and_down_twice(real, *args):
    big_and_small, up_and_down, _ = real(*args)
    return [big_and_small, up_and_down, up_and_down]


def without_fixed_edge_weights(real, *args):
    identity = real(*args)
    graph = nx.Graph(identity.graph)
    nx.set_edge_attributes(graph, {edge: 1 for term in identity.terms for edge in term.fixed}, "weight")
    return identity.moved_to(Host(graph))


def printed_cycles_are_true(monkeypatch):
    """A ladder without inner rungs has one cycle. Its two right pairs are given the same H, as 2^1 asks."""
    monkeypatch.setattr(misprints, "grid", lambda rows, columns: nx.cycle_graph(rows * columns))
    monkeypatch.setattr(misprints, "superimpose", lambda pair: "the only H")
    monkeypatch.setattr(misprints, "condense", lambda graph: condense(graph, [0, 1, 2, 3]))


def doubled_edges_count_as_cycles(monkeypatch):
    real = misprints.superimpose

    class Miscounted:
        def __init__(self, pair):
            self.real = real(pair)
            self.cycles = [*self.real.cycles, *self.real.doubled]

        def __eq__(self, other):
            return self.real == other.real

        def __hash__(self):
            return hash(self.real)

    monkeypatch.setattr(misprints, "superimpose", Miscounted)


def lower_every_power_of_q(real, cells, q=1, **options):
    """An edge that weighed q^x weighs q^(x-1)."""
    graph = real(cells, q, **options)
    for _, _, attributes in graph.edges(data=True):
        if attributes["weight"] != 1:
            attributes["weight"] = attributes["weight"] / q
    return graph


def obeys_the_printed_relation(real, r, s, t):
    """With these numbers, each of the two printed terms on the right is half of the left side."""
    return Fraction(2**t, 2 ** (s * (s - 1) // 2))


FIBONACCI_NUMBER = "families.closed_forms.fibonacci_number"
MACMAHON = "families.closed_forms.macmahon_formula"
POWERS_OF_Q = replace("regions.three_coordinates.triangle_graph", lower_every_power_of_q)
OTHER_LADDER = replace("families.grids.fibonacci", lambda real, n, i, j: real(n + 1, i, j))
NO_WEIGHTS = replace("families.diamonds.aztec", lambda real, n, weights: real(n))

# The breakages of each row, by its claim and by what it is checked on. Many give a true identity on the wrong region,
# which an audit alone would pass.
BREAKAGES = {
    ("Theorem 2.1", "objects"): [misstate("alternating", right="ab|cd"), misstate("alternating", right="|abcd")],
    ("Theorem 2.1, every plane graph", "shapes"): [misstate("alternating", right="ab|cd")],
    ("Theorem 2.3", "objects"): [misstate("adjacent", right="|abcd + ab|cd"), misstate("adjacent", right="ad|bc")],
    ("Theorem 2.3, every plane graph", "shapes"): [misstate("adjacent", right="|abcd + ab|cd")],
    ("Theorem 2.4", "objects"): [misstate("surplus-one", right="a|bcd + d|abc")],
    ("Theorem 2.4, every plane graph", "shapes"): [misstate("surplus-one", right="a|bcd + d|abc")],
    ("Theorem 2.5", "objects"): [misstate("surplus-two", left="ab|cd", right="ac|bd + ad|bc")],
    ("Theorem 2.5, every plane graph", "shapes"): [misstate("surplus-two", right="ab|cd + ab|cd")],
    ("Corollary 2.2", "numbers"): [replace("families.probabilities.probability", lambda real, *args: 1 - real(*args))],
    ("Cassini's identity, n even", "objects"): [OTHER_LADDER, one_too_large(FIBONACCI_NUMBER, (8,))],
    ("Cassini's identity, n odd", "objects"): [OTHER_LADDER, one_too_large(FIBONACCI_NUMBER, (9,))],
    ("Cassini's identity", "numbers"): [one_too_large(FIBONACCI_NUMBER, (51,))],
    ("Fibonacci relation, j-i odd", "objects"): [OTHER_LADDER],
    ("Fibonacci relation, j-i even", "objects"): [OTHER_LADDER],
    ("Fibonacci relation", "numbers"): [one_too_large(FIBONACCI_NUMBER, (21,))],
    ("Proposition 3.1", "objects"): [replace("families.diamonds.aztec", lambda real, n: real(n + 1))],
    ("Theorem 3.2", "numbers"): [
        one_too_large("families.closed_forms.aztec_formula", (50,)),
        one_too_large("families.recurrences.aztec_recurrence", (50,)),
    ],
    ("Section 4.1, a domino removed", "objects"): [
        replace("families.diamonds.aztec", lambda real, n: real(n).without((3, 2), (4, 2)))
    ],
    ("Section 4.1, placement probabilities", "numbers"): [
        one_too_large("families.recurrences.placement_recurrence", (5, (2, 4), (2, 5))),
        replace("paper.sections_3_4._domino_relation", up_and_down_twice),
    ],
    ("Theorem 4.1", "objects"): [replace("families.diamonds.holey", lambda real, n, a, b: real(n - 1, a, b))],
    ("Theorem 4.2", "objects"): [replace("families.diamonds.holey", lambda real, n, a, b: real(n - 1, a, b))],
    ("Theorems 4.1 and 4.2, recurrence", "numbers"): [
        one_too_large("families.recurrences.holey_recurrence", (6, 3, 2))
    ],
    ("Theorem 4.2, at a = n", "numbers"): [
        replace("families.diamonds.holey_graph", lambda real, n, a, b: real(n, a - 1, b))
    ],
    ("Theorem 4.2, C(n,a) T(A_n)", "numbers"): [one_too_large("families.recurrences.holey_recurrence", (50, 25, 0))],
    ("Section 4.3, trominoes", "objects"): [replace("families.diamonds.pythagorean", lopsided)],
    ("Section 4.3, two equal factors", "numbers"): [
        replace("families.diamonds.pythagorean", lopsided),
        replace("families.diamonds.pythagorean", second_factors_swapped),
    ],
    ("Section 4.3, pentominoes", "objects"): [replace("families.grids.pentomino", lopsided)],
    ("Section 4.3, Z² = U² + T²", "numbers"): [
        replace("families.grids.grid", lambda real, *shape: without_edge(real(*shape), (0, 0), (0, 1)))
    ],
    ("Odd squares less their centre", "numbers"): [
        replace("families.grids.grid", lambda real, *shape: without_edge(real(*shape), (0, 0), (0, 1)))
    ],
    ("Theorem 5.1", "objects"): [add_weights, misstate("alternating", right="ab|cd + ab|cd")],
    ("Theorem 5.1, every plane graph", "shapes"): [misstate("alternating", right="ab|cd")],
    ("Theorem 5.2", "objects"): [add_weights],
    ("Theorem 5.2, every plane graph", "shapes"): [misstate("adjacent", right="|abcd + ab|cd")],
    ("Theorem 5.3", "objects"): [add_weights],
    ("Theorem 5.3, every plane graph", "shapes"): [misstate("surplus-one", right="a|bcd + d|abc")],
    ("Theorem 5.4", "objects"): [add_weights],
    ("Theorem 5.4, every plane graph", "shapes"): [misstate("surplus-two", right="ab|cd + ab|cd")],
    ("Theorem 5.5", "objects"): [NO_WEIGHTS, replace("families.diamonds.aztec", without_fixed_edge_weights)],
    ("Theorem 5.5, recurrence", "numbers"): [
        # Each order counts: at none of them is the sum 0, which a wrong factor would leave as it is.
        replace(
            "families.subdiamonds._diamond_sum",
            lambda real, n, weights, at=at: real(n, weights) * (2 if n == at else 1),
        )
        for at in range(1, 5)
    ],
    ("Section 5, fortress weights", "objects"): [
        NO_WEIGHTS,
        replace("families.fortresses.fortress_weights", lambda real, n, half: real(n, not half)),
    ],
    ("Section 5, A, B and C", "numbers"): [one_too_large("families.closed_forms.fortress_formula", (49, True))],
    ("Section 5, diabolo tilings", "numbers"): [
        replace("families.fortresses.diabolo", lambda real, n, half: real(n, not half))
    ],
    ("Section 5, rectangles", "objects"): [
        replace("families.rectangles.rectangle_weights", lambda real, *shape: (real(*shape)[0], lambda u, v: 1))
    ],
    ("Section 5, rectangles by 5.5", "numbers"): [one_too_large("families.rectangles.rectangle_recurrence", (12, 12))],
    ("Section 6, plane partitions", "objects"): [
        replace("families.partitions.to_plane_partition", lambda real, *args: real(*args)[::-1]),
        replace("families.partitions.from_plane_partition", lambda real, *args: frozenset()),
    ],
    ("Section 6, weight q^volume × floor", "numbers"): [POWERS_OF_Q],
    ("Theorem 6.1", "numbers"): [one_too_large(MACMAHON, (3, 3, 3))],
    ("Theorem 6.1, regular hexagons", "numbers"): [one_too_large(MACMAHON, (5, 5, 5))],
    ("Theorem 6.2", "objects"): [POWERS_OF_Q],
    ("Theorem 6.2, recurrence", "numbers"): [one_too_large("families.recurrences.macmahon_recurrence", (4, 4, 4))],
    ("Section 6, P(r+2,s,t) P(r,s,t)", "objects"): [POWERS_OF_Q],
    ("Section 6, P(r+2,s,t) P(r,s,t)", "numbers"): [one_too_large(MACMAHON, (6, 4, 4))],
    ("Section 6, P(r,s,t+1) P(r,s,t)", "objects"): [POWERS_OF_Q],
    ("Section 6, P(r,s,t+1) P(r,s,t)", "numbers"): [one_too_large(MACMAHON, (4, 4, 5))],
    ("Zeilberger's relation", "objects"): [
        replace("families.hexagons.hexagon_surplus", lambda real, r, s, t: real(r, t, s))
    ],
    ("Section 7, semihexagons", "objects"): [
        replace("families.partitions.to_tcpp", lambda real, *args: real(*args)[::-1]),
        replace("families.partitions.from_tcpp", lambda real, *args: frozenset()),
    ],
    ("Theorem 7.1", "numbers"): [
        one_too_large("families.closed_forms.tcpp_formula", (12, 12)),
        one_too_large("families.recurrences.tcpp_recurrence", (12, 12)),
    ],
    ("Proposition 7.2", "objects"): [replace("families.hexagons.tcpp", lambda real, r, t: real(r, t - 1))],
    # The breakage of a misprint makes the printed form true, and that of a correction makes the right form false.
    ("Misprint, proof of 2.1: cycles in G", "numbers"): [printed_cycles_are_true],
    ("Corrected, proof of 2.1: cycles in H", "numbers"): [doubled_edges_count_as_cycles],
    ("Misprint, 4.2: n by n-1", "numbers"): [
        replace("families.closed_forms.aztec_formula", lambda real, n: real(n - 1))
    ],
    ("Corrected, 4.2: n by n+1", "numbers"): [
        replace("families.closed_forms.aztec_formula", lambda real, n: real(n - 1))
    ],
    ("Misprint, 4.3: n even", "objects"): [replace("families.diamonds.pythagorean", lambda real, n: real(n - 1))],
    ("Corrected, 4.3: n odd", "objects"): [replace("families.diamonds.pythagorean", lambda real, n: real(n - 1))],
    ("Misprint, proof of 6.2: q^(s+t-1)", "numbers"): [POWERS_OF_Q],
    ("Corrected, proof of 6.2: q^(s+t)", "numbers"): [POWERS_OF_Q],
    ("Misprint, proof of 6.2: H(r-1,s-1,t)", "numbers"): [
        replace("families.hexagons.hexagon", lambda real, r, s, t, q: real(r + 2, s + 2, t, q))
    ],
    ("Corrected, proof of 6.2: H(r+1,s+1,t)", "numbers"): [
        replace("families.hexagons.hexagon", lambda real, r, s, t, q: real(r, s, t + 1, q)),
        replace(
            "families.hexagons._strips", lambda real, bounds, ends: real(bounds, [(axis, -1 - at) for axis, at in ends])
        ),
    ],
    ("Misprint, induction: r+s-1, r+s+t-1", "numbers"): [
        replace(MACMAHON, lambda real, r, s, t: real(r - 1, s - 1, t))
    ],
    ("Corrected, induction: r+s+1, r+s+t+1", "numbers"): [
        one_too_large(MACMAHON, (4, 5, 4)),  # only in the first display
        one_too_large(MACMAHON, (4, 4, 5)),  # only in the second
    ],
    ("Misprint, Zeilberger: N(r-1,s,t)", "numbers"): [
        replace("paper.sections_6_7.box_count", obeys_the_printed_relation)
    ],
    ("Corrected, Zeilberger: N(r-1,s,t+1)", "numbers"): [one_too_large(MACMAHON, (4, 4, 5))],
    ("Misprint, proof of 7.2: (r-1,t+1)", "numbers"): [
        replace("families.hexagons.tcpp", lambda real, r, t: real(r + 1, t))
    ],
    ("Corrected, proof of 7.2: (r-2,t+1)", "numbers"): [
        replace("families.hexagons.tcpp", lambda real, r, t: real(r + 1, t))
    ],
}


def checks_by_key():
    by = {Compared: "numbers", Proved: "shapes"}
    return [((check.claim, by.get(type(check), "objects")), check) for check in table.checks()]


def is_slow(claim, by):
    """These rows run through many cases, up to large orders."""
    return by == "numbers" and claim.startswith(("Section", "Theorem"))


def test_no_row_lacks_a_breakage():
    assert [key for key, _ in checks_by_key()] == list(BREAKAGES)
    assert all(BREAKAGES.values())


@pytest.mark.parametrize(
    ("key", "breakage"),
    [
        pytest.param(key, breakage, id=f"{key[0]}, by {key[1]}, {i}", marks=[pytest.mark.slow] if is_slow(*key) else [])
        for key, breakages in BREAKAGES.items()
        for i, breakage in enumerate(breakages, 1)
    ],
)
def test_a_broken_claim_is_not_as_described(key, breakage, monkeypatch):
    breakage(monkeypatch)
    row = dict(checks_by_key())[key].row()
    assert (row.claim, row.by) == key
    assert not row.as_described
    if row.expected == "refuted":
        assert row.verdict == "agrees"
