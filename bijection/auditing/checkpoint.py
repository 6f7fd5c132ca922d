"""The file in which a long run records how far it has got. docs/reference/checkpoints.md gives the formats."""

import hashlib
import json
import os
import time
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

from bijection.errors import InputError
from bijection.storage import PathLike, write

State: TypeAlias = dict[str, Any]
T = TypeVar("T")

FORMATS = (1, 2, 3)
WORK_PER_SAVE = 20  # times as long as the last save took
# The keys that say which run a checkpoint belongs to, and what a difference in each means.
_OTHER_RUN = {
    "sweep": "another sweep, or of a single audit in place of a sweep or the reverse",
    "identity": "another identity",
    "map": "another map, or of this one before its source, its graph or a value that it uses was changed",
    "format": "another engine",
}


class Checkpoint:
    """`run` has the format, and a digest for those of "sweep", "identity" and "map" that apply."""

    def __init__(self, path: PathLike, run: State) -> None:
        self.path = path
        self.run = run
        self._next_save = 0.0

    def resume(self, parse: Callable[[State], T], start: State) -> T:
        """What `parse` makes of the stored state. If there is no file, `start` is stored first."""
        if not os.path.exists(self.path):
            self.save(start)
            return parse(start)
        try:
            state = self._read()
            if state["checkpoint"] != "kuo-bijection" or state["format"] not in FORMATS:
                raise self.refusal("is a checkpoint in a format that this version does not know")
            if state.pop("checksum") != digest(state):
                raise self.refusal("is a damaged checkpoint")
            state = self.migrated(state)
            for key, other in _OTHER_RUN.items():
                if state.get(key) != self.run.get(key):
                    raise self.refusal(f"is the checkpoint of {other}")
            return parse(state)
        except InputError:
            raise
        except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise self.refusal("cannot be read as a checkpoint") from None

    def migrated(self, state: State) -> State:
        """A stored state in the format of this run, for the kinds of run that have had more than one."""
        return state

    def _read(self) -> Any:
        with open(self.path, "rb") as file:
            text = file.read(2**20)
            if b'"checkpoint"' in text:  # any other file may be huge
                text += file.read()
        return json.loads(text)

    def refusal(self, cause: str) -> InputError:
        return InputError(f"{str(self.path)!r} {cause}. It is left as it is; name another checkpoint file.")

    def save(self, state: State) -> None:
        content = {"checkpoint": "kuo-bijection", **self.run, **state}
        write(self.path, json.dumps(content | {"checksum": digest(content)}) + "\n")

    def save_if_due(self, state: Callable[[], State]) -> None:
        """Save so seldom that it takes a small part of the time, however large the state or slow the disk."""
        start = time.monotonic()
        if start >= self._next_save:
            self.save(state())
            end = time.monotonic()
            self._next_save = end + WORK_PER_SAVE * (end - start)


def stored_state(path: PathLike) -> State:
    """What a checkpoint holds, unchecked, for the choice of an engine. It is empty if there is no such checkpoint."""
    try:
        state: State = Checkpoint(path, {})._read()
        return state if state["checkpoint"] == "kuo-bijection" else {}
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return {}


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()
