"""Keeping the machine code for the next run.

Numba's `cache=True` will not do. The machine code of a function holds that of all that it calls, but Numba renews it
only if the function's own file changes. And Numba trusts what it reads, so a damaged file ends in an error or a crash.

Here a function has one file for each list of argument types and kind of processor. The file holds a checksum and then
the machine code. The checksum also covers the text of every module in the function's folder, and the versions of Python
and Numba. So old code and damaged code fail the same test, and the function is compiled again.

Numba still chooses the folder, so NUMBA_CACHE_DIR works. It has no public way to give a single function another cache.
So this module uses its inner classes, and where they fail, the only loss is the time to compile.
"""

import hashlib
import inspect
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, serialize

from bijection import storage
from bijection.auditing.fast.fallback import trying_private_names

CHECKSUM_BYTES = hashlib.sha256().digest_size


class MachineCodeCache(caching.FunctionCache):  # type: ignore[misc]
    """Numba calls `load_overload` before it compiles the function, and `save_overload` afterwards."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self.name = f"{function.__module__}.{function.__qualname__}"
        # Read now, on import: by the time of the first call, an upgrade may have replaced the files.
        self.source_digest = _source_digest(Path(inspect.getfile(function)).parent)

    def load_overload(self, signature: Any, context: Any) -> Any:
        """The compiled function, or None if it must be compiled."""
        with trying_private_names():
            context.refresh()
            if code := self._code_in(self._file(signature, context.codegen())):
                return self._impl.rebuild(context, pickle.loads(code))
        return None

    def has_sound_file(self, codegen: Any) -> bool:
        """For this processor, and for any types of arguments."""
        return any(map(self._code_in, Path(self.cache_path).glob(f"{self._stem(codegen)}-*.code")))

    def _code_in(self, file: Path) -> bytes | None:
        content = file.read_bytes()
        checksum, code = content[:CHECKSUM_BYTES], content[CHECKSUM_BYTES:]
        return code if checksum == self._checksum(file, code) else None

    def save_overload(self, signature: Any, result: Any) -> None:
        with trying_private_names():
            if self._impl.check_cachable(result):
                file = self._file(signature, result.codegen)
                code = serialize.dumps(self._impl.reduce(result))
                storage.write(file, self._checksum(file, code) + code)

    def _file(self, signature: Any, codegen: Any) -> Path:
        """The name does not depend on the source, so new code takes the place of the old."""
        return Path(self.cache_path, f"{self._stem(codegen)}-{_short_digest(signature)}.code")

    def _stem(self, codegen: Any) -> str:
        processor = codegen.magic_tuple()
        short_name = self.name.rpartition(".")[2]
        return f"{short_name}-{_short_digest((self.name, processor, sys.implementation.cache_tag))}"

    def _checksum(self, file: Path, code: bytes) -> bytes:
        made_from = repr((self.source_digest, sys.version, numba.__version__, file.name))
        return hashlib.sha256(made_from.encode() + code).digest()


def _short_digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:12]


@cache
def _source_digest(folder: Path) -> str:
    # Unlike `glob`, `iterdir` raises if the folder cannot be read, as in a zip file. Then nothing is kept.
    sources = [(file.name, file.read_bytes()) for file in sorted(folder.iterdir()) if file.suffix == ".py"]
    return hashlib.sha256(repr(sources).encode()).hexdigest()
