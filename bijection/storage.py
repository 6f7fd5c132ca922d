"""Writing a file so that it is either whole or as it was."""

import errno
import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TypeAlias

from bijection.errors import DiskError, InputError

PathLike: TypeAlias = str | os.PathLike[str]

SECONDS_BETWEEN_TRIES = (0.01, 0.04, 0.15, 0.3, 0.5, 1, 1, 1, 1)  # five in all

_DISK_FAULTS = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO}


@contextmanager
def replacing(path: PathLike) -> Iterator[BinaryIO]:
    """A new file that takes the place of `path` if the block ends without an exception."""
    target = Path(os.path.realpath(path))
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError(f"cannot write {str(path)!r}: it is not a regular file. Name one.")
    draft = target.with_name(f".bijection-{secrets.token_hex(6)}.part")
    try:
        with open(draft, "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        _replace(draft, target)
    except OSError as error:
        kind = DiskError if error.errno in _DISK_FAULTS else InputError
        raise kind(f"cannot write {str(path)!r}: {error.strerror}. Choose another place.") from None
    finally:
        with suppress(OSError):  # it has been moved or was never made, or else another program still holds it
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    """Windows refuses while another program, such as a virus scanner, has either file open. That soon passes."""
    for seconds in SECONDS_BETWEEN_TRIES:
        try:
            return os.replace(draft, target)
        except PermissionError:
            time.sleep(seconds)
    return os.replace(draft, target)


def write(path: PathLike, content: str | bytes) -> None:
    with replacing(path) as file:
        file.write(content.encode() if isinstance(content, str) else content)
