"""How far a fast audit has got: the shards done, which are always the first ones, and their tally."""

import hashlib
import json
import os
from collections import Counter
from typing import Any

from bijection.auditing.certificate import claim
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.storage import PathLike, write


class Checkpoint:
    """With no path it only counts."""

    def __init__(self, identity: Identity, path: PathLike | None) -> None:
        self.path = path
        self.identity = None if path is None else _digest(claim(identity))
        self.shards = 0
        self.pairs = 0
        self.tally: Counter[int] = Counter()  # k -> pairs whose H has k cycles
        if path is not None and os.path.exists(path):
            self._load(path)
        else:
            self.save()

    def add(self, pairs: int, tally: Counter[int]) -> None:
        self.shards += 1
        self.pairs += pairs
        self.tally += tally
        self.save()

    def save(self) -> None:
        if self.path is not None:
            state = {
                "checkpoint": "kuo-bijection",
                "format": 1,
                "identity": self.identity,
                "shards": self.shards,
                "pairs": self.pairs,
                "tally": {str(k): n for k, n in sorted(self.tally.items())},
            }
            write(self.path, json.dumps(state | {"checksum": _digest(state)}) + "\n")

    def _load(self, path: PathLike) -> None:
        def refusal(cause: str) -> InputError:
            return InputError(f"{str(path)!r} {cause}. It is left as it is; name another checkpoint file.")

        try:
            with open(path, "rb") as file:
                state = json.loads(file.read(2**20))
            if state["checkpoint"] != "kuo-bijection" or state["format"] != 1:
                raise refusal("is a checkpoint in a format that this version does not know")
            if state.pop("checksum") != _digest(state):
                raise refusal("is a damaged checkpoint")
            if state["identity"] != self.identity:
                raise refusal("is the checkpoint of another identity")
            self.shards, self.pairs = int(state["shards"]), int(state["pairs"])
            self.tally = Counter({int(k): int(n) for k, n in state["tally"].items()})
        except InputError:
            raise
        except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise refusal("cannot be read as a checkpoint") from None


def _digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()
