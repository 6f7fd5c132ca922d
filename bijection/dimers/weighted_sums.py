"""The sum of the weights of the perfect matchings, without listing them.

With Kasteleyn's signs, each matching of a plane graph stands in the Pfaffian of the weighted adjacency matrix with its
weight, and all with the same sign. Any one matching tells which sign that is. The Pfaffian is found by elimination in
a field: that of the fractions, or that of the quotients of polynomials.

The transfer matrix serves a graph that is not planar. It also serves a narrow graph with polynomials, because it never
divides, and with many variables the quotients are far larger than the result.

Source: P. W. Kasteleyn, "Graph theory and crystal physics" (1967).
Cost: that of `counting.pfaffian` or `counting.transfer_count`, in operations on weights.
"""

from collections.abc import Iterable, Sequence
from itertools import chain

from flint import fmpq, fmpq_mpoly

from bijection.dimers.counting import Entry, Matrix, is_even, is_narrow, kasteleyn_matrix, pfaffian, transfer_count
from bijection.dimers.subgraph import Subgraph, subgraph_of
from bijection.dimers.trial import work_by_trial
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex
from bijection.progress import Progress
from bijection.weights.budget import FEW_VARIABLES
from bijection.weights.laurent import over_monomial
from bijection.weights.quotients import Field, Quotient
from bijection.weights.rings import Weight, over_one_denominator, plain_number


def count(graph: Graph, without: Iterable[Vertex] = ()) -> Weight:
    """The sum of the weights of the perfect matchings, exactly and without listing them.

    A matching weighs the product of the weights of its edges. Without weights, the sum is the number of matchings.

    Args:
        graph: A networkx graph. It need not be bipartite or connected, and if it is narrow it need not be planar.
            An edge's `weight` may be any number or polynomial that `condense` takes, such as -2, "1/3" or "q^-1".
        without: Vertices to remove first. Each is given as itself or as people write it: "0,3" finds (0, 3).

    Returns:
        An integer or a `Fraction` if all weights are numbers. Otherwise a polynomial: FLINT's `fmpq_mpoly`, or if it
        has negative powers a `Laurent`, which has the same arithmetic.

    Raises:
        InputError: The graph or a weight cannot be used, or a vertex of `without` is not in the graph.
        TooLargeError: The graph has more than 100,000 vertices, or it is neither planar nor narrow, or the
            polynomials grow too large.

    Example:
        >>> import bijection, networkx
        >>> bijection.count(networkx.grid_2d_graph(8, 8))
        12988816
        >>> bijection.count(networkx.grid_2d_graph(3, 3), without=[(1, 1)])
        2
        >>> square = networkx.cycle_graph(4)
        >>> square.edges[0, 1]["weight"] = "-1/q"
        >>> bijection.count(square)
        1 - q^-1
    """
    return weighted_sum(subgraph_of(graph, without))


def weighted_sum(subgraph: Subgraph, progress: Progress | None = None) -> Weight:
    """The total weight of its matchings. If the host has variables, it is a polynomial in the ring of them all."""
    host = subgraph.host
    if not host.variables:
        numbers = [fmpq(weight.numerator, weight.denominator) for weight in host.weights]
        return plain_number(_sum(subgraph, numbers, fmpq(1), progress, prefer_transfer=False))
    numerators, denominator = over_one_denominator(host.weights_in_one_ring())
    edges_in_a_matching = len(subgraph.vertices) // 2
    return over_monomial(_polynomial_sum(subgraph, numerators, progress), denominator**edges_in_a_matching)


def _polynomial_sum(subgraph: Subgraph, weights: list[fmpq_mpoly], progress: Progress | None) -> fmpq_mpoly:
    """The sum for polynomials of one ring, without negative powers.

    Elimination is far quicker with one variable less. If all monomials have the same degree, as with x, y and z for
    three directions, then so have those of the sum. So the first variable is set to 1, and its powers are put back.
    """
    ring = weights[0].context()
    field = Field(ring)

    def total(polynomials: Iterable[fmpq_mpoly], narrow: bool) -> fmpq_mpoly:
        quotient: Quotient = _sum(subgraph, list(map(field.element, polynomials)), field.element(1), progress, narrow)
        return quotient.numerator

    if not subgraph.matchable or is_narrow(subgraph.adjacency):
        return total(weights, narrow=True)
    if not 2 <= ring.nvars() <= FEW_VARIABLES:
        return total(weights, narrow=False)
    degrees = {sum(exponents) for weight in weights for exponents in weight.monoms()}
    if len(degrees) != 1:
        return total(weights, narrow=False)
    degree = degrees.pop() * len(subgraph.vertices) // 2
    reduced = total((weight.subs({0: 1}) for weight in weights), narrow=False)
    return ring.from_dict({(degree - sum(rest), *rest): coefficient for (_, *rest), coefficient in reduced.terms()})


def _sum(
    subgraph: Subgraph, weights: Sequence[Entry], one: Entry, progress: Progress | None, prefer_transfer: bool
) -> Entry:
    """The sum for weights in the field whose unit is `one`."""
    if subgraph.mates is None:
        return one - one
    rotation = subgraph.rotation
    if rotation is None or prefer_transfer:
        return one * transfer_count(subgraph.adjacency, weights, progress=progress)
    signs = kasteleyn_matrix(rotation)
    matrix: Matrix = [
        {w: weights[edge] * int(row[w]) for w, edge in neighbours.items() if weights[edge]}
        for row, neighbours in zip(signs, subgraph.adjacency, strict=True)
    ]
    work = work_by_trial(matrix, progress) if progress and isinstance(one, Quotient) else None
    total = pfaffian(matrix, one, progress, work)
    return total if _is_positive(subgraph.mates, signs) else -total


def _is_positive(mates: list[int], signs: Matrix) -> bool:
    """Whether a matching has the sign + in the Pfaffian: whether its edges, each along its direction, read evenly."""
    directed_edges = [(v, w) for v, w in enumerate(mates) if signs[v][w] > 0]
    return is_even(list(chain.from_iterable(directed_edges)))
