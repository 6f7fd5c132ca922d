"""Choosing the engine of an audit, from what is asked of it and from its size, or refusing one that is too large."""

import os
import warnings
from contextlib import suppress
from functools import cache

from bijection.auditing.checkpoint import stored_state
from bijection.claims.identity import Identity
from bijection.errors import InputError, Notice, NumbaError, TooLargeError
from bijection.limits import FAST_FROM, MAX_FAST_PAIRS, MAX_PAIRS, MAX_REFERENCE_PAIRS, PAIRS_WHILE_COMPILING
from bijection.storage import PathLike
from bijection.wording import quoted, roughly

ENGINES_FOR = {
    "your own map": ["reference", "sampling"],
    "a certificate": ["reference"],
    "a sample": ["sampling"],
    "a checkpoint": ["reference", "fast"],
    "a cluster": ["reference", "fast"],
}


def able_engines(engine: str, wishes: list[str], checkpoint: PathLike | None) -> set[str]:
    """The engines that can serve all the wishes, which are keys of ENGINES_FOR."""
    if engine not in ("auto", "reference", "fast"):
        raise InputError(f"there is no engine {quoted(engine)}. Choose auto, reference or fast.")
    needs = {wish: ENGINES_FOR[wish] for wish in wishes}
    if engine != "auto":
        needs[f"the {engine} engine"] = [engine]
    able = {"reference", "fast", "sampling"}.intersection(*needs.values())
    if not able or {"a certificate", "a checkpoint"} <= set(wishes):  # a certificate is written in one go
        raise InputError(f"one audit cannot have {' and '.join(needs)}. Leave one out.")
    if "reference" in able and checkpoint is not None and "next" in stored_state(checkpoint):
        return {"reference"}  # which has begun this audit, perhaps because Numba failed then
    return able


def check_limits(identity: Identity, able: set[str], wishes: list[str], max_pairs: int | None) -> None:
    if max_pairs is not None:
        check_size(identity, max_pairs)
    elif "fast" in able:
        check_size(identity, MAX_FAST_PAIRS)
    else:
        check_size(identity, MAX_PAIRS if "a certificate" in wishes else MAX_REFERENCE_PAIRS)
        check_matchings(identity, MAX_PAIRS)


def uses_fast_engine(able: set[str], wishes: list[str], pairs: int, jobs: int) -> bool:
    """By size, it is used if it is done before the reference engine on `jobs` cores, even if it must be compiled."""
    if "fast" not in able:
        return False
    # With a checkpoint the choice must be the same on resuming, when it has been compiled.
    if "reference" not in able or "a checkpoint" in wishes or "a cluster" in wishes:
        return True
    if pairs < FAST_FROM:
        return False
    from bijection.auditing.fast.engine import is_compiled  # imports Numba

    return is_compiled() or pairs >= PAIRS_WHILE_COMPILING * jobs


def give_up_fast_engine(error: NumbaError, checkpoint: PathLike | None) -> None:
    """Make way for the reference engine. That numbers the pairs differently, so it cannot go on from the shards."""
    cause = f"the fast engine cannot run: {error}."
    if checkpoint is not None:
        shards = stored_state(checkpoint).get("shards")
        if shards == 0:  # the fast engine has only just made the file
            with suppress(OSError):
                os.remove(checkpoint)
        elif shards is not None:
            raise InputError(
                f"{cause}\nOnly that engine can go on from {str(checkpoint)!r}, which is left as it is."
                " Mend Numba, or name another checkpoint file to begin again with the reference engine."
            ) from None
    notify_once(f"{cause} So the reference engine is used, which is much slower.")


@cache  # or a sweep would say it for each graph
def notify_once(message: str) -> None:
    warnings.warn(message, Notice, stacklevel=2)


def check_size(identity: Identity, max_pairs: int) -> None:
    for name, side in ("left", identity.left), ("right", identity.right):
        pairs = side.size_at_least(max_pairs)
        if pairs > max_pairs:
            raise TooLargeError(
                f"the {name} side has at least {roughly(pairs)} pairs, and the limit is {max_pairs:,}.\n"
                "Check random pairs with --sample N, or raise the limit with --max-pairs"
                " (in Python, sample and max_pairs)."
            )


def check_matchings(identity: Identity, most: int) -> None:
    """The reference engine keeps the matchings of each factor in memory, in each process."""
    for term in identity.terms:
        if not term.empty and max(factor.count for factor in term.factors) > most:
            raise TooLargeError(
                f"a factor of {term} has more than {most:,} matchings, which would have to be kept in memory.\n"
                "Check random pairs with --sample N, or allow as many pairs with --max-pairs"
                " (in Python, sample and max_pairs)."
            )
