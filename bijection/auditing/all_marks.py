"""Auditing every choice of marks on one graph.

Most choices have no pairs at all. Their factors are few and come again and again, so each is decided only once, and no
`Identity` is built unless a report is wanted.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from attrs import evolve

from bijection.auditing.results.report import Report
from bijection.auditing.results.totals import Total
from bijection.claims.condense import every_choice, on_marks
from bijection.claims.identity import Identity
from bijection.claims.notation.reading import parse
from bijection.claims.theorems import general_theorem
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.colours import two_colouring
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import Vertex

MOST_REMEMBERED = 2**16  # factors


def audit_every_choice(
    host: Host, text: str | None, audit: Callable[[Identity], Report], skipped: int, with_vacuous_reports: bool
) -> Iterator[Report | None]:
    """A report for each choice after the `skipped` first ones. None may stand for one that is vacuous.

    The first vacuous choice is audited, and the reports of the others differ from its report only in their terms.
    """
    choices = every_choice(host, text)
    subgraphs = Subgraphs(host)
    vacuity = Vacuity(subgraphs, text)
    vacuous_report = None
    for marks in choices[skipped:]:
        if vacuous_report is None or not vacuity.is_vacuous(marks):
            report = audit(on_marks(subgraphs, marks, text))
            if report.verdict == "vacuous" and report.sampled is None:
                vacuous_report = report
            yield report
        elif with_vacuous_reports:
            yield _restated(vacuous_report, on_marks(subgraphs, marks, text))
        else:
            yield None


class Vacuity:
    """Tells quickly whether some marks give no pairs: for the identity of the text, or without one for the theorems.

    Each of Kuo's theorems is the general one less a term that has no pairs, so the general one can stand for them all.
    """

    def __init__(self, subgraphs: Subgraphs, text: str | None) -> None:
        self._subgraphs = subgraphs
        host = subgraphs.host
        pattern = general_theorem(host).pattern() if text is None else parse(text)
        # For each factor of each term, the places in the list of marks of those that it lacks.
        self._terms = [
            [[pattern.letters.index(letter) for letter in letters] for letters in sorted(term, key=len)]
            for term in pattern.left + pattern.right
        ]
        colours = two_colouring(host)
        self._colour = None if colours is None else dict(zip(host.vertices, colours, strict=True))
        self._surplus = sum(colours or [])
        self._has_no_matching = lru_cache(MOST_REMEMBERED)(self._decide)

    def is_vacuous(self, marks: Sequence[Vertex]) -> bool:
        def is_empty(places: list[int]) -> bool:
            return self._has_no_matching(frozenset([marks[place] for place in places]))

        return all(is_empty(first) or is_empty(second) for first, second in self._terms)

    def _decide(self, removed: frozenset[Vertex]) -> bool:
        """Whether the graph less these vertices has no matching, by its colours or by a search and a count.

        If the search and the count disagree, the answer is no, so that an audit will tell of it.
        """
        if self._colour is not None and sum(self._colour[v] for v in removed) != self._surplus:
            return True
        factor = self._subgraphs.without(removed)
        return not factor.matchable and factor.count == 0


def _restated(report: Report, identity: Identity) -> Report:
    """A vacuous report, for another identity without pairs on the same graph."""
    left, right = (
        tuple(Total(term, 0, listed=True, small_weight=0) for term in side.terms)
        for side in (identity.left, identity.right)
    )
    return evolve(report, identity=identity, left=left, right=right)
