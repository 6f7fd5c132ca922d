"""From a finding with its names and factors to a `Recurrence`, with its identity and the isomorphism of each region."""

from collections.abc import Sequence

from bijection.claims.condense import on_marks
from bijection.dimers.subgraph import Subgraph, Subgraphs
from bijection.recurrence.choosing_names import Named
from bijection.recurrence.equations import Product
from bijection.recurrence.exponents import GeneralCoefficient
from bijection.recurrence.family import Shift, shifted
from bijection.recurrence.marks_search import Search
from bijection.recurrence.result import Naming, Recurrence


def stated(search: Search, named: Named, factors: Sequence[GeneralCoefficient]) -> Recurrence:
    """At the size of the search. As yet it claims nothing about other sizes."""
    host = search.region.host
    identity = on_marks(Subgraphs(host), host.labels(named.finding.marks), None)
    shift_of = {part.removed: shift for part, shift in zip(named.finding.parts, named.shifts, strict=True)}
    factor_of = {
        frozenset([first.removed, second.removed]): factor
        for (first, second), factor in zip(named.finding.left + named.finding.right, factors, strict=True)
    }
    products, namings = {}, {}
    for term in identity.terms:
        if not term.empty:
            first, second = (frozenset(host.numbers(region.removed)) for region in term.factors)
            products[term] = Product((shift_of[first], shift_of[second]), factor_of[frozenset([first, second])])
            for region, removed in zip(term.factors, (first, second), strict=True):
                namings[region] = _naming(search, region, shift_of[removed])
    return Recurrence(search.family.names, search.size, identity, (search.size,), (), False, products, namings)


def _naming(search: Search, subgraph: Subgraph, shift: Shift | None) -> Naming:
    family, region = search.family, search.region
    reduction = region.reducer.without(region.host.numbers(subgraph.removed))
    member = None if shift is None else family.member(shifted(search.size, shift))
    if reduction is None or shift is None or member is None:
        return Naming(None, next(subgraph.matchings()), None, frozenset(), ())
    own = family.models.recognise(region, reduction)
    theirs = family.recognised(shifted(search.size, shift))
    return Naming(shift, own.forced, member.host, theirs.forced, tuple(own.vertex_map(theirs).items()))
