"""The table of checks, from which every engine takes its plan, and the checklist of one audit.

The table only plans. A check stays "unfinished" until the code that makes it reports to the checklist, and an audit
that finds no fault cannot end while any is unfinished. So a row without code stops the audit, and never passes.
"""

from collections.abc import Iterable, Mapping
from typing import Literal, TypeAlias

from attrs import frozen

from bijection.claims.identity import Identity

Engine: TypeAlias = Literal["reference", "fast", "sampling", "sets"]  # the last is that of `audit_map`
Need: TypeAlias = Literal[
    "an equality",
    "weights",
    "a theorem",
    "a map",
    "no map of the user's",
    "an inverse",
    "statistics",
    "signs",
    "fixed points",
]
Status: TypeAlias = Literal["passed", "failed", "unfinished", "skipped"]


@frozen
class Check:
    """A row of the table.

    Attributes:
        words: What holds if it passes.
        engines: Those that make it.
        needs: What an audit must have for it to apply.
        words_for_an_inequality: What holds then, if that is less.
        evidence: What a certificate records of its witness: the H, or the values of the map. With neither, the
            certificate claims that the sizes differ.
    """

    words: str
    engines: tuple[Engine, ...]
    needs: tuple[Need, ...] = ()
    words_for_an_inequality: str | None = None
    evidence: Literal["H", "map"] | None = None

    def words_for(self, identity: Identity) -> str:
        if identity.relation != "=" and self.words_for_an_inequality:
            return self.words_for_an_inequality
        return self.words


# In the order in which a report lists them. Of several failed checks, the first gives the witness.
CHECKS = {
    "matchings": Check("every listed object is a perfect matching", engines=("reference", "fast", "sampling")),
    "distinct": Check("no matching is listed twice", engines=("reference", "fast")),
    "counted": Check("as many are listed as an independent count finds", engines=("reference", "fast")),
    "degrees": Check("every H has the right degrees", engines=("reference", "sampling")),
    "repartitions": Check(
        "the re-partitions of each H are exactly the listed pairs above it, on both sides",
        engines=("reference",),
    ),
    "no-crossing": Check(
        "the paths of no H join opposite marks",
        engines=("reference", "sampling"),
        needs=("no map of the user's", "a theorem"),
        evidence="H",
    ),
    "balanced": Check(
        "each H has as many pairs above it on the left as on the right",
        engines=("reference", "sampling", "sets"),  # for any sets, a value of the statistics stands in for H
        needs=("no map of the user's",),  # another map may be a fine bijection without keeping H
        words_for_an_inequality="no H has more pairs above it on the left than on the right",
        evidence="H",
    ),
    "sizes": Check(
        "the two sides have the same number of pairs",
        engines=("fast", "sampling"),  # in the reference engine it follows from the others
        words_for_an_inequality="the left side has no more pairs than the right",
    ),
    "no-exception": Check("the maps raise no exception", engines=("reference", "sampling", "sets"), evidence="map"),
    "lands": Check(
        "each image is a pair of the other side",
        engines=("reference", "fast", "sampling", "sets"),
        needs=("a map",),
        evidence="map",
    ),
    "one-to-one": Check(
        "no two pairs have the same image", engines=("reference", "sampling", "sets"), needs=("a map",), evidence="map"
    ),
    "onto": Check("every right pair is reached", engines=("reference", "sets"), needs=("a map", "an equality")),
    "inverse": Check(
        "forward and backward undo each other",
        engines=("reference", "fast", "sampling", "sets"),
        needs=("an inverse",),
        words_for_an_inequality="backward undoes forward",
        evidence="map",
    ),
    "keeps-weight": Check("each image has the weight of its pair", engines=("reference", "sampling"), evidence="map"),
    "keeps-h": Check(
        "each image has the H of its pair",
        engines=("reference", "fast", "sampling"),
        needs=("no map of the user's",),
        evidence="map",
    ),
    "keeps": Check("each image has the statistics of its object", engines=("sets",), needs=("statistics",)),
    "sign": Check("each object that moves changes its sign", engines=("sets",), needs=("signs",)),
    "fixed": Check("just the given objects stay where they are", engines=("sets",), needs=("fixed points",)),
    "total-weight": Check(
        "the two sides have the same total weight",
        engines=("reference", "fast"),
        needs=("an equality", "weights"),  # with negative weights, the totals of an inequality need not compare
    ),
}


def circumstances(identity: Identity, own_forward: bool = False, own_backward: bool = False) -> dict[Need, bool]:
    """What the audit of an identity has."""
    return {
        "an equality": identity.relation == "=",
        "weights": identity.host.weighted,
        "a theorem": identity.theorem is not None,
        "a map": True,
        "no map of the user's": not own_forward,
        "an inverse": own_backward or not own_forward,  # Kuo's backward is no inverse of another forward
    }


class Checklist:
    """The checks that one audit sets out to make, and how far each has got. `in` tells whether one is among them."""

    def __init__(self, engine: Engine, has: Mapping[Need, bool]) -> None:
        self.engine = engine
        self._statuses: dict[str, Status] = {
            key: "unfinished"
            for key, check in CHECKS.items()
            if engine in check.engines and all(has.get(need) for need in check.needs)
        }

    def __contains__(self, key: str) -> bool:
        return key in self._statuses

    def fail(self, key: str) -> None:
        """A fault counts even if its check was not planned, as when one engine asks another for the cause."""
        self._statuses[key] = "failed"

    def finish(self, keys: Iterable[str], status: Literal["passed", "skipped"] = "passed") -> None:
        """The code of these checks has done all its work. Those that have failed or do not apply stay as they are."""
        for key in keys:
            if self._statuses.get(key) == "unfinished":
                self._statuses[key] = status

    def outcomes(self) -> dict[str, Status]:
        """The status of each check at the end of the audit, in the order of the table."""
        unfinished = [key for key, status in self._statuses.items() if status == "unfinished"]
        if unfinished and "failed" not in self._statuses.values():
            raise NotImplementedError(f"the {self.engine} engine has no code for the check {unfinished[0]}")
        in_order = sorted(self._statuses, key=list(CHECKS).index)
        return {key: self._statuses[key] for key in in_order}
