"""From a graph and marks to the identity."""

from collections.abc import Iterable, Sequence
from functools import partial

from bijection.claims.choosing_marks import all_marks, pick_marks, turns
from bijection.claims.identity import Identity
from bijection.claims.marks import check_hypothesis, distinct_marks, named_marks
from bijection.claims.notation.notes import order_on_given_marks, warn_about
from bijection.claims.notation.reading import parse, read_notation
from bijection.claims.patterns import Pattern, Removals, marked_identity, pattern_of
from bijection.claims.theorems import choose_theorem, general_theorem
from bijection.dimers.subgraph import Subgraphs
from bijection.documentation import short_signature
from bijection.errors import MarksError
from bijection.graphs.host import Graph, Host
from bijection.graphs.vertex_names import Vertex


@short_signature
def condense(
    graph: Graph, marks: Iterable[Vertex] | None = None, *, identity: str | None = None, anyway: bool = False
) -> Identity:
    """State the condensation identity for a graph and some marked vertices. `audit` then checks it.

    Args:
        graph: A networkx graph, which is copied and never changed. An edge's `weight` may be an integer, a fraction,
            a float (0.1 is 1/10), a polynomial of SymPy or FLINT, or a text such as "2*q^3 + x1".
            A `PlanarEmbedding` keeps its embedding.
        marks: The vertices a, b, c, d, in order round one face. Their colours choose the theorem. Without them,
            marks that give some pairs are searched for; if a full search finds none, the first are taken. A dictionary
            such as {"u": (0, 0), "v": (0, 4)} gives them by name.
        identity: Your own claim in place of the theorems, such as "M(G-a) M(G-b) = M(G-b) M(G-a)", or an
            inequality with <= or >=. Unless the marks are named, its letters stand for them in alphabetical order.
            There may be any number of marks, and nothing is assumed of them. A warning is given if the text lists them
            in another order.
        anyway: Do not check that the marks go round a face, so that an audit can show where the proof fails.

    Returns:
        The `Identity`.

    Raises:
        MarksError: The marks are not different vertices in order round a face, or a search for them gave up.
        InputError: The graph, a weight or the text of the identity cannot be used.
        TooLargeError: The graph has more than 100,000 vertices.

    Example:
        >>> import bijection, networkx
        >>> print(bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3]))
        M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)
    """
    host = Host(graph)
    result = unchecked_identity(host, marks, identity)
    if marks is not None and result.theorem and not anyway:
        check_hypothesis(host, result.marks)
    if identity is not None:
        by_name = named_marks(host, marks) is not None
        warn_about(identity, partial(order_on_given_marks, result), order_is_given=by_name)
    return result


def unchecked_identity(host: Host, marks: Iterable[Vertex] | None, text: str | None) -> Identity:
    subgraphs = Subgraphs(host)
    if marks is None:
        pattern = general_theorem(host).pattern() if text is None else parse(text)
        return on_marks(subgraphs, pick_marks(subgraphs, pattern), text)
    named = named_marks(host, marks)
    if named is not None:
        return _on_named_marks(subgraphs, named, text)
    return on_marks(subgraphs, distinct_marks(host, marks), text)


def _on_named_marks(subgraphs: Subgraphs, named: dict[str, Vertex], text: str | None) -> Identity:
    """The marks stand in the order of the text. For a theorem that is a, b, c, d, or else the order given."""
    if text is not None:
        notation = read_notation(text)
        pattern = notation.pattern.in_order(list(named))  # which checks that none is missing
        if set(named) == set(notation.listed):
            pattern = pattern.in_order(notation.listed)
        return marked_identity(subgraphs, [named[letter] for letter in pattern.letters], pattern, None)
    names = sorted(named) if set(named) == set("abcd") else list(named)
    marks = [named[name] for name in names]
    theorem = on_marks(subgraphs, marks, None)
    return marked_identity(subgraphs, marks, _renamed(pattern_of(theorem), names), theorem.theorem)


def _renamed(pattern: Pattern, names: list[str]) -> Pattern:
    name_of = dict(zip(pattern.letters, names, strict=True))

    def renamed(term: Removals) -> Removals:
        first, second = (tuple(name_of[letter] for letter in letters) for letters in term)
        return first, second

    return Pattern(tuple(names), tuple(map(renamed, pattern.left)), tuple(map(renamed, pattern.right)))


def on_marks(subgraphs: Subgraphs, marks: Sequence[Vertex], text: str | None) -> Identity:
    """The identity that the text states, or without one the theorem that suits the marks."""
    if text is not None:
        return marked_identity(subgraphs, marks, parse(text, len(marks)), None)
    if len(marks) != 4:
        raise MarksError(
            f"the theorems need four marks, not {len(marks)}.\n"
            "Give a, b, c, d in order round a face, or state an identity for these with --identity."
        )
    theorem, turn = choose_theorem(subgraphs.host, marks)
    return marked_identity(subgraphs, marks, theorem.pattern(turn), theorem.name)


def every_choice(host: Host, text: str | None) -> list[tuple[Vertex, ...]]:
    """All marks round a face. A theorem is the same however they are turned; the user's text may not be."""
    if text is None:
        return all_marks(host, 4)
    return [turned for marks in all_marks(host, len(parse(text).letters)) for turned in turns(marks)]
