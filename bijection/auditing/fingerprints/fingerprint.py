"""A digest of a map, and of all the values that can be reached from it. It is the same in every run.

These values form a directed graph, in which each points to its parts. It may have cycles, as when two functions call
each other, and the parts of a set have no order. So the digest is found by colour refinement: each value has a colour,
at first its label, and is then coloured by its own colour and those of its parts, until no more are told apart.
A list and the like are also coloured by what holds them, since one list in two places is not the same as two lists.
"""

import hashlib
from collections import defaultdict, deque
from typing import Any, NamedTuple

from bijection.auditing.fingerprints.composition import Variable, composition_of, text_of_atom
from bijection.errors import InputError

DEEPEST = 1000  # steps from the map to a value. An object that makes its parts when asked might have no end.


class Fingerprint(NamedTuple):
    digest: str
    unseen: list[str]  # in words, each value whose state could not be read


class _Node(NamedTuple):
    label: str
    parts: list[int]  # their places in the list of nodes
    is_ordered: bool
    has_identity: bool


def fingerprint(value: Any) -> Fingerprint:
    nodes, unseen = _reachable_from([value])
    return Fingerprint(_refined(nodes), unseen)


def _reachable_from(root: Any) -> tuple[list[_Node], list[str]]:
    """A breadth-first search. A part that is a number or a text gets no node: it is written into the label."""
    nodes: list[_Node] = []
    unseen: list[str] = []
    places = {id(root): 0}
    found = [root]  # which keeps each value alive, so that no other gets its id
    waiting: deque[tuple[Any, int, str | None]] = deque([(root, 0, None)])
    while waiting:
        value, depth, variable = waiting.popleft()
        if depth > DEEPEST:
            raise InputError("the map uses a value that is nested too deeply for a checkpoint to know it.")
        composition = composition_of(value)
        if type(value) is Variable:
            variable = value.name
        if composition.unseen:
            unseen.append(f"{composition.unseen} in {variable}" if variable else composition.unseen)
        texts, parts = [], []
        for part in composition.parts:
            text = text_of_atom(part)
            texts.append(text or "?")
            if text is None:
                if id(part) not in places:
                    places[id(part)] = len(found)
                    found.append(part)
                    waiting.append((part, depth + 1, variable))
                parts.append(places[id(part)])
        label = ",".join([composition.label, *(texts if composition.is_ordered else sorted(texts))])
        nodes.append(_Node(label, parts, composition.is_ordered, composition.has_identity))
    return nodes, unseen


def _refined(nodes: list[_Node]) -> str:
    """Once a round tells no more values apart, each new colour says what a value of some old colour consists of.

    So the set of new colours describes them all, and the first says where to begin.
    """
    holders: dict[int, list[tuple[int, bytes]]] = defaultdict(list)  # each with the place at which it holds the node
    for holder, node in enumerate(nodes):
        for place, part in enumerate(node.parts):
            if nodes[part].has_identity:
                holders[part].append((holder, f"held at {place if node.is_ordered else 'any place'}".encode()))
    colours = [_hash([node.label.encode()]) for node in nodes]
    while True:
        new_colours = []
        for i, node in enumerate(nodes):
            of_parts = [colours[part] for part in node.parts]
            of_holders = sorted(place + colours[holder] for holder, place in holders.get(i, []))
            new_colours.append(_hash([colours[i], *(of_parts if node.is_ordered else sorted(of_parts)), *of_holders]))
        if len(set(new_colours)) == len(set(colours)):
            return _hash([new_colours[0], *sorted(set(new_colours))]).hex()
        colours = new_colours


def _hash(pieces: list[bytes]) -> bytes:
    return hashlib.sha256(b"".join(pieces)).digest()
