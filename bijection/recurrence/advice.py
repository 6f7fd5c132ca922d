"""When no recurrence is found: which regions stood in the way."""

from collections.abc import Mapping, Sequence

from bijection.recurrence.equations import member_name, simplicity
from bijection.recurrence.family import Size, written_size
from bijection.recurrence.marks_search import Finding, Part, Search
from bijection.wording import counted

SHOWN = 3


def why_none(search: Search, unconfirmed: Sequence[Finding], failures: Mapping[str, Size]) -> str:
    """The unconfirmed findings are those in which every region was recognised, but at the first size only.

    The failures are the equations that were found at the other sizes too, each with a size at which it is false.
    """
    lines = ["No recurrence was found."]
    for equation, size in list(failures.items())[:SHOWN]:
        lines.append(f"{equation} holds near the given size, but the counts contradict it at {written_size(size)}.")
    if unconfirmed and not failures:
        lines.append(
            f"For {counted(len(unconfirmed), 'choice')} of marks every region looks like a member, but the same shifts"
            " were not found at the other sizes. That may be a coincidence, or hold only at every other size."
        )
        lines += _described(search, max(unconfirmed, key=_promise))
    misses = sorted(filter(_has_unknown_region, search.near_misses), key=_promise, reverse=True)
    for finding in misses[:SHOWN]:
        lines += _described(search, finding)
    pairs = [] if misses else search.unrecognised_pairs()[:SHOWN]
    for part in pairs:
        removed = search.region.host.spell(search.region.host.labels(sorted(part.removed)), " and ")
        lines.append(f"G without {removed} is not recognised; {part.core_vertices} cells are left of it.")
    if misses or pairs:
        lines.append("If such a region is like a member with a dent, or with a longer side, add that as a parameter.")
    elif not unconfirmed:
        lines.append("No marks that were tried give an identity with pairs and with two different sides.")
    if misses:
        lines.append("`bijection draw --show regions --marks ...` shows the regions of four marks.")
    if search.family.first_exception:
        lines.append(f"Some sizes were taken to have no member. For one, {search.family.first_exception}")
    return "\n".join(lines)


def _has_unknown_region(finding: Finding) -> bool:
    return any(not part.names for part in finding.parts)


def _promise(finding: Finding) -> tuple[int, int, int, int]:
    """Best are three terms, whose regions are mostly known, different from each other, and large."""
    unknown = sum(not part.names for part in finding.parts)
    sizes = {part.core_vertices for part in finding.parts}
    return len(finding.parts), -unknown, len(sizes), min(sizes)


def _described(search: Search, finding: Finding) -> list[str]:
    host = search.region.host
    heading = f"With the marks a, b, c, d at  {host.spell(host.labels(finding.marks))}"
    return [heading, *(f"  {_what_it_is(search, finding, part)}" for part in finding.parts)]


def _what_it_is(search: Search, finding: Finding, part: Part) -> str:
    letters = "".join(letter for letter, mark in zip("abcd", finding.marks, strict=True) if mark in part.removed)
    region = f"G-{letters}" if letters else "G"
    if not part.names:
        return f"{region} is not recognised; {part.core_vertices} cells are left of it without its forced tiles"
    shift = min(part.names, key=simplicity)
    if shift is None:
        return f"{region} has a single matching"
    return f"{region} looks like {member_name(shift, search.family.names)}"
