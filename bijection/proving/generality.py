"""An audit is about one graph. What can be said of the user's identity on all the others?"""

from functools import lru_cache
from typing import Any, NamedTuple

from bijection.claims.identity import Identity
from bijection.claims.patterns import Letters, Pattern, pattern_of
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.faces import face_walks, on_a_face
from bijection.proving.proof import decide
from bijection.proving.proof_text import scope


class Generality(NamedTuple):
    """The verdict of `prove`, for marks in the order that they have in this graph, and with their colours if needed."""

    verdict: str
    order: Letters
    colours: str | None
    summary: str

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"order": list(self.order)}


def generality(identity: Identity) -> Generality | None:
    """None if there are too many marks to decide."""
    host = identity.host
    letter_of = {host.number[mark]: strip.name for mark, strip in zip(identity.marks, identity.strips, strict=True)}
    marks = _round_a_face(identity)
    pattern = pattern_of(identity).in_order([letter_of[v] for v in marks])
    colour_of = two_colouring(host)
    colours = None
    if colour_of is not None:
        colours = "".join("b" if colour_of[v] == colour_of[marks[0]] else "w" for v in marks)
    try:
        return _generality(pattern, colours)
    except TooLargeError:
        return None


def _round_a_face(identity: Identity) -> list[int]:
    """The marks as they go round a face. They stay in their own order if that does, or if no face has them all."""
    marks = list(identity.host.numbers(identity.marks))
    if len(marks) > 3 and not on_a_face(identity.host, marks):
        for walk in face_walks(identity.host) or []:
            if set(marks) <= set(walk):
                return sorted(marks, key=walk.index)
    return marks


@lru_cache(64)  # a sweep asks the same for many graphs
def _generality(pattern: Pattern, colours: str | None) -> Generality:
    verdict = decide(pattern, None).verdict
    if verdict != "refuted":
        return Generality(verdict, pattern.letters, None, f"It holds on {scope(pattern, None)}.")
    flags = f"--order {' '.join(pattern.letters)}"
    if colours is not None:
        verdict = decide(pattern, colours).verdict
        if verdict == "proved":
            words = f"It holds on {scope(pattern, colours)}. Without these colours it is not true in general."
            return Generality(verdict, pattern.letters, colours, words)
        if verdict == "refuted":
            flags += f" --colours {colours}"
        else:  # vacuous with these colours, and false with others
            colours = None
    words = f"It is not true in general, though it passes here. `bijection prove` with {flags} gives a counterexample."
    return Generality("refuted", pattern.letters, colours, words)
