"""A refusal advises a flag only if the file can be read with it.

The first line of a refusal gives the cause. Each further line gives one remedy, and may name flags. Those are tried.
"""

import re
from collections.abc import Callable

_FORMAT = re.compile(r"--format (\w+)")


def without_vain_advice(refusal: str, is_readable: Callable[[str | None, bool], bool]) -> str:
    """`is_readable` takes a format or None, and whether to ignore the weights."""
    cause, *remedies = refusal.split("\n")
    kept = [cause]
    for remedy in remedies:
        named = _FORMAT.search(remedy)
        format, unweighted = named[1] if named else None, "--unweighted" in remedy
        if not (format or unweighted) or is_readable(format, unweighted):
            kept.append(remedy)
    return "\n".join(kept)
