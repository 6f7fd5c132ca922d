"""When no recurrence is found: which regions stood in the way."""

from bijection.regions.equations import member_name, simplicity
from bijection.regions.search import Finding, Part, Search
from bijection.wording import counted

SHOWN = 3


def why_none(search: Search, unconfirmed: int) -> str:
    lines = ["No recurrence was found."]
    if unconfirmed:
        lines.append(
            f"For {counted(unconfirmed, 'choice')} of marks every region looked like a member, but by coincidence:"
            " the same shifts were not found at the other sizes."
        )
    misses = [finding for finding in search.near_misses if any(not part.names for part in finding.parts)]
    misses.sort(key=_promise, reverse=True)
    for finding in misses[:SHOWN]:
        marks = search.region.host.labels(finding.marks)
        lines.append(f"With the marks a, b, c, d at  {search.region.host.spell(marks)}")
        lines += [f"  {_described(search, finding, part)}" for part in finding.parts]
    if not misses:
        for part in search.unrecognised_pairs()[:SHOWN]:
            removed = search.region.host.spell(search.region.host.labels(sorted(part.removed)), " and ")
            lines.append(f"G without {removed} is not recognised; {part.core_vertices} cells are left of it.")
    lines.append("If such a region is like a member with a dent, or with a longer side, the family needs a parameter.")
    if misses:
        lines.append("`bijection draw --show regions --marks ...` shows the regions of four marks.")
    return "\n".join(lines)


def _promise(finding: Finding) -> tuple[int, int, int]:
    """Best are three terms, of which few regions are unknown and all are large."""
    unknown = sum(not part.names for part in finding.parts)
    return len(finding.parts), -unknown, min(part.core_vertices for part in finding.parts)


def _described(search: Search, finding: Finding, part: Part) -> str:
    letters = "".join(letter for letter, mark in zip("abcd", finding.marks, strict=True) if mark in part.removed)
    region = f"G-{letters}" if letters else "G"
    if not part.names:
        return f"{region} is not recognised; {part.core_vertices} cells are left of it without its forced tiles"
    shift = min(part.names, key=simplicity)
    return (
        f"{region} has a single matching"
        if shift is None
        else f"{region} looks like {member_name(shift, search.family.names)}"
    )
