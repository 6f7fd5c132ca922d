"""What an audit can check, in the order in which a report lists it."""

from collections.abc import Collection
from typing import Literal, TypeAlias

Status: TypeAlias = Literal["passed", "failed", "unfinished", "skipped"]

LISTING = {
    "matchings": "every listed object is a perfect matching",
    "distinct": "no matching is listed twice",
    "counted": "as many are listed as an independent count finds",
}
FIBRES = {
    "degrees": "every H has the right degrees",
    "repartitions": "the re-partitions of each H are exactly the listed pairs above it, on both sides",
}
PROOF = {
    "no-crossing": "the paths of no H join opposite marks",
    "balanced": "each H has as many pairs above it on the left as on the right",
}
MAPS = {
    "no-exception": "the maps raise no exception",
    "lands": "each image is a pair of the other side",
    "one-to-one": "no two pairs have the same image",
    "onto": "every right pair is reached",
    "inverse": "forward and backward undo each other",
    "keeps-weight": "each image has the weight of its pair",
    "keeps-h": "each image has the H of its pair",
}
SIZES = {"sizes": "the two sides have the same number of pairs"}
TOTALS = {"total-weight": "the two sides have the same total weight"}
CHECKS = LISTING | FIBRES | PROOF | SIZES | MAPS | TOTALS
# Some of them ask less of an inequality.
FOR_AN_INEQUALITY = {
    "balanced": "no H has more pairs above it on the left than on the right",
    "sizes": "the left side has no more pairs than the right",
    "inverse": "backward undoes forward",
}


def statuses(planned: Collection[str], failed: Collection[str], skipped: Collection[str]) -> dict[str, Status]:
    """For an engine that stops at its first failure, and so has then finished no other check."""

    def status(check: str) -> Status:
        if failed:
            return "failed" if check in failed else "unfinished"
        return "skipped" if check in skipped else "passed"

    return {check: status(check) for check in CHECKS if check in planned or check in failed}
