"""The hypothesis of the theorems: four different vertices, in cyclic order on a face."""

from collections.abc import Iterable, Mapping, Sequence

from bijection.claims.notation.mark_names import canonical, is_name
from bijection.errors import InputError, MarksError
from bijection.graphs.faces import on_a_face
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import Vertex
from bijection.wording import quoted

ANYWAY = "add --anyway (in Python, anyway=True) to see how the bijection fails."
_NO_FACE = "the graph is not planar, so it has no face to put marks on."
NOT_PLANAR = f"{_NO_FACE}\nTake a planar graph; or give --marks, and either your own --identity or {ANYWAY}"


def distinct_marks(host: Host, marks: Iterable[Vertex]) -> tuple[Vertex, ...]:
    if not isinstance(marks, Iterable) or isinstance(marks, set | frozenset):
        raise MarksError(f"the marks {quoted(marks)} have no order. Give them as a list.")
    try:
        found = tuple(map(host.find, marks))
    except InputError as error:
        raise MarksError(str(error)) from None
    for v in found:
        if found.count(v) > 1:
            raise MarksError(f"the mark {host.name(v)} is repeated. The marks must be different vertices.")
    return found


def named_marks(host: Host, marks: object) -> dict[str, Vertex] | None:
    """The vertex of each name, if the marks are given by name, as in {"u": (0, 0), "v": (0, 4)}.

    Any other mapping, such as `graph.nodes`, is a collection of vertices.
    """
    if not isinstance(marks, Mapping) or not marks:
        return None
    keys_are_vertices = all(key in host.graph for key in marks)
    if keys_are_vertices and not all(is_name(key) and _is_vertex(host, value) for key, value in marks.items()):
        return None
    try:
        names = [canonical(name) for name in marks]
    except InputError as error:
        raise MarksError(str(error)) from None
    if len(set(names)) < len(names):
        raise MarksError(f"a name comes twice among the marks {' '.join(names)}. Give each once.")
    return dict(zip(names, distinct_marks(host, list(marks.values())), strict=True))


def _is_vertex(host: Host, value: object) -> bool:
    try:
        host.find(value)
    except InputError:
        return False
    return True


def check_hypothesis(host: Host, marks: Sequence[Vertex], has_anyway: bool = True) -> None:
    """Raise unless the marks go round a face in some embedding, saying what is the matter.

    The message offers --anyway, if the caller has that choice.
    """
    if on_a_face(host, host.numbers(marks)):
        return
    ending = f", or {ANYWAY}" if has_anyway else "."
    a, b, c, d = marks
    for order in (a, c, b, d), (a, b, d, c):
        if on_a_face(host, host.numbers(order)):
            raise MarksError(
                "the marks are on one face, but not in this order:"
                f" going round it they read {host.spell(order)}.\nGive them in that order{ending}"
            )
    if host.rotation is None:
        raise MarksError(NOT_PLANAR if has_anyway else _NO_FACE)
    raise MarksError(
        f"the marks {host.spell(marks)} lie on no common face, however the graph is drawn.\n"
        f"Take four vertices of one face (`bijection info` lists the faces){ending}"
    )
