"""Warning of what the writer of a claim may not have expected. The command prints these warnings as notes.

The letters of a claim are taken in alphabetical order. If the text lists them in another, the writer may have meant
that one. The remedy depends on what the claim is used for, so there is a wording for each use.
"""

import warnings
from collections.abc import Callable

from bijection.claims.identity import Identity
from bijection.claims.notation.reading import Notation, read_notation


def warn_about(text: str, wording: Callable[[Notation], str] | None = None, order_is_given: bool = False) -> None:
    """The warnings are shown at the line that called the function which calls this one.

    Without a wording there is none on the order.
    """
    notation = read_notation(text)
    notes = list(notation.notes)
    if wording and not order_is_given and notation.listed != notation.pattern.letters:
        notes.append(wording(notation))
    for note in notes:
        warnings.warn(note, stacklevel=3)


def notes_as_json(text: str | None) -> dict[str, list[str]]:
    """How the user's claim was read, as a key for the JSON of a command. Most claims need none."""
    notes = read_notation(text).notes if text else ()
    return {"notes": list(notes)} if notes else {}


def order_on_given_marks(identity: Identity, notation: Notation) -> str:
    bound = [(strip.name, mark) for strip, mark in zip(identity.strips, identity.marks, strict=True)]
    names = [identity.host.name(mark) for letter, mark in bound if letter in notation.listed]
    now = " ".join(f"{letter}={name}" for letter, name in zip(notation.pattern.letters, names, strict=True))
    meant = " ".join(f"{letter}={name}" for letter, name in zip(notation.listed, names, strict=True))
    return (
        f"the letters stand for the marks in alphabetical order: {now}. The text lists them in another order."
        f" If that is meant, name them: --marks {meant} (in Python, a dictionary)."
    )


def order_in_a_sweep(notation: Notation) -> str:
    return f"the letters stand for the marks {_both_orders(notation)}, call them a, b, c ... in turn."


def order_in_fuzzing(notation: Notation) -> str:
    return f"{_round_the_face(notation)}."


def order_in_a_proof(notation: Notation) -> str:
    return f"{_round_the_face(notation)} (in Python, order)."


def _round_the_face(notation: Notation) -> str:
    return f"the marks go round the face {_both_orders(notation)}, add --order {' '.join(notation.listed)}"


def _both_orders(notation: Notation) -> str:
    alphabetical, listed = " ".join(notation.pattern.letters), " ".join(notation.listed)
    return f"in alphabetical order, {alphabetical}. The text lists them as {listed}; if that is meant"
