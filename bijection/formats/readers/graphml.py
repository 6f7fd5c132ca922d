"""GraphML, also as yEd writes it. Weights are taken from the text, so they stay exact."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element, ParseError, XMLParser
from xml.etree.ElementTree import TreeBuilder as _TreeBuilder

from bijection.errors import InputError
from bijection.formats.draft import Draft, undeclared
from bijection.formats.source import Source, check_items
from bijection.formats.tokens import check_nesting
from bijection.wording import quoted

_XML_DECLARATION = re.compile(r"\A(\s*)<\?xml[^>]*>")  # <?xml version="1.0" encoding="..."?>


class _Builder(_TreeBuilder):
    """Drops the namespaces, and refuses a tree that is too deep."""

    depth = 0

    def start(self, tag: Any, attributes: Any) -> Element:
        self.depth += 1
        check_nesting(self.depth)
        return super().start(tag.rpartition("}")[2], attributes)

    def end(self, tag: str) -> Element:
        self.depth -= 1
        return super().end(tag.rpartition("}")[2])


def read(source: Source) -> Iterator[Draft]:
    text = source.text()
    if re.search("<!(ENTITY|ATTLIST)", text):
        raise InputError("it declares XML entities or defaults, which can expand without bound. Remove them.")
    opening_tags = text.count("<") - text.count("</")
    check_items(opening_tags + text.count("=") // 2)
    parser = XMLParser(target=_Builder())
    try:
        parser.feed(_XML_DECLARATION.sub(r"\1", text))  # the text is decoded already
        root = parser.close()
    except ParseError as error:
        raise InputError(f"its XML is damaged or cut off ({error}). Save it again.") from None
    if root.tag != "graphml":
        raise InputError(f"it is XML, but its root is {quoted(root.tag)}. Save the graph as GraphML.")
    for graph in root.findall("graph"):
        yield _draft(graph, root.findall("key"))


def _draft(graph: Element, keys: list[Element]) -> Draft:
    """A <key> declares an attribute, with its name and default. A <data> refers to a key by id, and gives a value."""
    names = {key.get("id"): key.get("attr.name", key.get("id", "")).lower() for key in keys}
    defaults = {
        kind: {names[key.get("id")]: key.findtext("default") for key in keys if key.get("for", "all") in (kind, "all")}
        for kind in ("node", "edge")
    }

    def attributes(element: Element) -> dict[str, Any]:
        given = {}
        for data in element.findall("data"):
            name = names.get(data.get("key"), data.get("key", ""))
            given[name] = data.text.strip() if data.text else ""
        return {name: text for name, text in defaults[element.tag].items() if text is not None} | given

    if graph.find(".//hyperedge") is not None:
        raise InputError("it has hyperedges. Save a plain graph.")
    edges = list(graph.iter("edge"))
    draft = Draft(
        directed=graph.get("edgedefault") == "directed" or any(edge.get("directed") == "true" for edge in edges),
        multigraph=all("id" in edge.attrib for edge in edges),  # edges with ids are things of their own
    )
    ends = {edge.get(end) for edge in edges for end in ("source", "target")}
    for node in graph.iter("node"):
        if node.find("graph") is None or node.get("id") in ends:  # else it is a box round other nodes
            given = attributes(node) | _yed_attributes(node)
            if given.get("label") is None:  # igraph puts a vertex's name in `name`
                given["label"] = given.get("name")
            draft.vertex(node.get("id"), given)
    for number, edge in enumerate(edges, 1):
        u, v = edge.get("source"), edge.get("target")
        where = f"edge {number}"
        for end in u, v:
            if end not in draft.graph:
                raise undeclared(end, where)
        draft.edge(u, v, where, draft.weight_among(attributes(edge)), edge.get("id"))
    return draft


def _yed_attributes(node: Element) -> dict[str, Any]:
    """yEd gives the top left corner of a node's box, and its y runs down."""
    found: dict[str, Any] = {}
    if label := node.findtext("data//NodeLabel", "").strip():
        found["label"] = label
    box = node.find("data//Geometry")
    if box is not None:
        with suppress(ValueError):
            left, top, width, height = (float(box.get(name, "0")) for name in ("x", "y", "width", "height"))
            found["pos"] = left + width / 2, -top - height / 2
    return found
