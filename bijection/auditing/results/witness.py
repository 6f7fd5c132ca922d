"""The evidence for a failed check."""

from __future__ import annotations

from typing import Any

from attrs import frozen

from bijection.auditing.results.descriptions import (
    pair_json,
    pair_lines,
    superposition_json,
    superposition_lines,
)
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import Superposition, superimpose
from bijection.documentation import documented_attributes
from bijection.sets.showing import as_json, shown


@documented_attributes
@frozen
class Witness:
    """Where a refuted audit went wrong. `print` shows it in full.

    Attributes:
        check: The key of the check that failed, such as "one-to-one".
        message: What is wrong, in words.
        pair: The `Pair` at which it went wrong, or None if the fault lies in a count.
        image: The `Pair` that the map made of it, or None.
        other: A further `Pair` that the message mentions, or None.
        traceback: The text of the traceback if your map raised an exception, or None.

    Example:
        >>> import bijection, networkx
        >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
        >>> witness = bijection.audit(kuo, forward=lambda pair: kuo.right[0]).witness
        >>> witness.check, witness.message
        ('one-to-one', 'This pair and the other have the same image.')
    """

    check: str
    message: str
    pair: Pair | None = None
    image: Pair | None = None
    other: Pair | None = None
    traceback: str | None = None

    @property
    def superposition(self) -> Superposition | None:
        """The H of the pair, or None if there is no pair or it is not two matchings."""
        return superimpose(self.pair) if self.pair and is_sound(self.pair) else None

    def roles(self) -> dict[str, Pair | None]:
        """The three pairs by their names."""
        return {"pair": self.pair, "image": self.image, "other": self.other}

    def to_json(self) -> dict[str, Any]:
        """The witness as plain data.

        Returns:
            A dictionary with a key for each attribute. Vertices are given by their names.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3])
            >>> bijection.audit(kuo, forward=lambda pair: None).witness.to_json()["pair"]
            {'term': 'M(G) M(G-abcd)', 'paper_name': None, 'first': [['0', '1'], ['2', '3']], 'second': []}
        """
        h = self.superposition
        return {
            "check": self.check,
            "message": self.message,
            **{role: pair_json(pair) if pair else None for role, pair in self.roles().items()},
            "superposition": superposition_json(h) if h else None,
            "traceback": self.traceback,
        }

    def __str__(self) -> str:
        lines = [self.message]
        for role, pair in self.roles().items():
            if pair:
                lines += [f"{role}, in {pair.term}:", *pair_lines(pair)]
        if h := self.superposition:
            lines += ["H of the pair:", *superposition_lines(h)]
        if self.traceback:
            lines.append(self.traceback.rstrip())
        return "\n".join(lines)


@frozen
class MapWitness:
    """Where the audit of a map between any two sets went wrong. `print` shows it in full.

    Attributes:
        check: The key of the check that failed, such as "one-to-one".
        message: What is wrong, in words.
        object: The object at which it went wrong, or None if the fault lies in a count.
        image: What the map made of it, or None.
        other: A further object that the message mentions, or None.
        traceback: The text of the traceback if one of your functions raised an exception, or None.
    """

    check: str
    message: str
    object: Any = None
    image: Any = None
    other: Any = None
    traceback: str | None = None

    def roles(self) -> dict[str, Any]:
        """Those of the three objects that it has, by their names. A wrong image may be None."""
        roles = {"object": self.object, "image": self.image, "other": self.other}
        return {
            role: thing
            for role, thing in roles.items()
            if thing is not None or (role, self.check) == ("image", "lands")
        }

    def to_json(self) -> dict[str, Any]:
        objects = {role: as_json(getattr(self, role)) for role in ("object", "image", "other")}
        return {"check": self.check, "message": self.message, **objects, "traceback": self.traceback}

    def __str__(self) -> str:
        lines = self.message.split("\n")
        if self.check != "balanced":  # whose message lists its objects
            lines += [f"{role:8}{shown(thing)}" for role, thing in self.roles().items()]
        if self.traceback:
            lines += self.traceback.splitlines()
        return "\n  ".join(lines)


class Failure(Exception):
    """Carries a witness out of a check."""

    def __init__(self, witness: Witness | MapWitness) -> None:
        super().__init__(witness.message)
        self.witness: Any = witness  # of the kind that the engine which catches it uses


def is_sound(pair: Pair) -> bool:
    """Whether a pair really is two matchings of its term's factors. Only a broken map or listing makes others."""
    return pair.term.flaw(pair.first, pair.second) is None
