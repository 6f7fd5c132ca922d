"""Python that rebuilds a drawn graph, or what stands on one. Hypothesis prints it for a failing example."""

from collections.abc import Iterable, Sequence
from typing import Any

from bijection.graphs.host import Graph
from bijection.graphs.planarity import stated_rotation
from bijection.graphs.vertex_names import Vertex
from bijection.weights.rings import Polynomial


def graph_source(graph: Graph) -> str | None:
    """A call of `strategies.plane_graph`; None if the graph states no embedding."""
    rotation = stated_rotation(graph)
    if rotation is None:
        return None
    vertices = list(graph)
    arguments = [repr({v: [vertices[w] for w in around] for v, around in zip(vertices, rotation, strict=True)})]
    given = {(u, v): attributes["weight"] for u, v, attributes in graph.edges(data=True) if "weight" in attributes}
    polynomials = {edge: _polynomial_text(weight) for edge, weight in given.items() if isinstance(weight, Polynomial)}
    weights = {edge: weight for edge, weight in given.items() if edge not in polynomials}
    if weights:
        arguments.append(f"weights={weights!r}")
    if polynomials:
        arguments.append(f"polynomials={polynomials!r}")
    return f"plane_graph({', '.join(arguments)})"


def _polynomial_text(weight: Polynomial) -> str:
    """A constant gets a variable, or it would be read back as a number."""
    text = str(weight)
    names = weight.context().names()
    if names and not any(name in text for name in names):
        return f"{text} + 0*{names[0]}"
    return text


def claim_source(graph: Graph, letters: Iterable[tuple[str, frozenset[Vertex]]], text: str | None) -> str | None:
    """A call of `condense` for the text, or without one for a theorem; None unless each letter is one vertex."""
    source = graph_source(graph)
    strips = dict(letters)
    if source is None or any(len(vertices) != 1 for vertices in strips.values()):
        return None
    marks = {letter: vertex for letter, (vertex,) in strips.items()}
    if text is None:
        return f"condense({source}, {list(marks.values()) if list(marks) == list('abcd') else marks!r})"
    return f"condense({source}, {marks or []!r}, identity={text!r})"


def side_source(terms: Sequence[Any]) -> str | None:
    """Python for the side with these terms. A side does not know its identity, so it is set equal to itself."""
    # A text cannot state the paper's strips, nor a later copy of a term without the earlier ones.
    if any(term.paper_name or term.copy > i for i, term in enumerate(terms)):
        return None
    text = " + ".join(term.name for term in terms)
    source = claim_source(terms[0].host.graph, terms[0].letters, f"{text} = {text}")
    return None if source is None else f"{source}.left"
