"""From a graph and marks to the identity."""

from collections.abc import Iterable, Sequence

from bijection.claims.choices import all_marks, pick_marks, turns
from bijection.claims.identity import Identity
from bijection.claims.marks import check_hypothesis, distinct_marks
from bijection.claims.notation import parse
from bijection.claims.patterns import marked_identity
from bijection.claims.theorems import general_theorem, suited_identity
from bijection.errors import MarksError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Vertex


def condense(
    graph: Graph, marks: Iterable[Vertex] | None = None, *, identity: str | None = None, anyway: bool = False
) -> Identity:
    """The condensation identity that suits four marks a, b, c, d in cyclic order on a face.

    Without marks, some that give a non-empty audit are picked. With `anyway` the hypothesis is not checked,
    and an audit shows where the proof fails. With `identity` that text is the claim, and nothing is assumed.

    >>> import networkx as nx
    >>> print(condense(nx.cycle_graph(6), [0, 1, 2, 3]))
    M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)
    """
    host = Host(graph)
    result = unchecked_identity(host, marks, identity)
    if marks is not None and result.theorem and not anyway:
        check_hypothesis(host, host.numbers(result.marks))
    return result


def unchecked_identity(host: Host, marks: Iterable[Vertex] | None, text: str | None) -> Identity:
    if marks is None:
        pattern = general_theorem(host).pattern() if text is None else parse(text)
        return on_marks(host, pick_marks(host, pattern), text)
    return on_marks(host, distinct_marks(host, marks), text)


def on_marks(host: Host, marks: Sequence[int], text: str | None) -> Identity:
    if text is not None:
        return marked_identity(host, marks, parse(text, len(marks)), None)
    if len(marks) != 4:
        raise MarksError(
            f"the theorems need four marks, not {len(marks)}.\n"
            "Give a, b, c, d in order round a face, or state an identity for these with --identity."
        )
    return suited_identity(host, marks)


def every_choice(host: Host, text: str | None) -> list[tuple[int, ...]]:
    """All marks round a face. A theorem is the same however they are turned; the user's text may not be."""
    if text is None:
        return all_marks(host, 4)
    return [turned for marks in all_marks(host, len(parse(text).letters)) for turned in turns(marks)]
