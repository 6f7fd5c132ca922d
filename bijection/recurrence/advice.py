"""When no recurrence is found: which regions stood in the way. A cause is named only if it was checked."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from bijection.recurrence.equations import member_name, simplicity
from bijection.recurrence.family import Size, written_size
from bijection.recurrence.fixed_parameters import FixedEquation
from bijection.recurrence.marks_search import Finding, Part, Search
from bijection.wording import counted

SHOWN = 3
MOST_NEAR_MISSES = 500  # among which those to be shown are chosen


def why_none(
    search: Search, unconfirmed: Sequence[Finding], failures: Mapping[str, Size], out_of_reach: FixedEquation | None
) -> str:
    """The unconfirmed findings are those in which every region was recognised, but at the first size only.

    The failures are the equations that were found at the other sizes too, each with a size at which it is false.
    """
    lines = ["No recurrence was found."]
    if out_of_reach:
        return "\n".join(lines + _fixed_parameter(search, out_of_reach))
    for equation, size in list(failures.items())[:SHOWN]:
        lines.append(f"{equation} holds near the given size, but the counts contradict it at {written_size(size)}.")
    if failures:  # the cause is known
        return "\n".join(lines)
    if unconfirmed:
        lines.append(
            f"For {counted(len(unconfirmed), 'choice')} of marks every region looks like a member at"
            f" {written_size(search.size)}, but no recurrence among these members was confirmed at the other sizes."
        )
    recognised = _worth_showing(search, unconfirmed)[:1]
    near_misses = filter(_has_unknown_region, map(search.finding, search.promising))
    misses = _worth_showing(search, islice(near_misses, MOST_NEAR_MISSES), recognised)
    for finding in recognised + misses:
        lines += _described(search, finding)
    pairs = [] if misses else _pairs_worth_showing(search)
    if pairs:
        lines.append(f"Let G be the region at {written_size(search.size)}.")
    for part in pairs:
        removed = search.region.host.spell(search.region.host.labels(sorted(part.removed)), " and ")
        lines.append(f"G without {removed} is not recognised; {_what_is_left(search, part)}.")
    if misses or pairs:
        lines.append(
            "Such a region is like none of the members that were tried, and the search cannot tell why."
            " If you see a larger family that has it, try that one, with one more parameter."
        )
    elif not unconfirmed and search.given_marks:
        lines.append("These marks give no identity with pairs and with two different sides.")
    elif not unconfirmed:
        lines.append("No marks that were tried come near to a recurrence.")
    if misses:
        lines.append("`bijection draw --show regions --marks ...` shows the regions of four marks.")
    if search.family.first_exception:
        lines.append(f"Some sizes were taken to have no member. For one, {search.family.first_exception}")
    return "\n".join(lines)


def most_promising(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=_promise, reverse=True)


def _fixed_parameter(search: Search, fixed: FixedEquation) -> list[str]:
    host = search.region.host
    but_for = ", without the factors that the weights give it," if search.family.weighted else ""
    return [
        f"This equation{but_for} has a member with a fixed parameter, and a recurrence may have only shifts.",
        f"  {fixed.equation}",
        f"  marks       {host.spell(host.labels(fixed.finding.marks))}  at {written_size(search.size)}",
        f"  found at    {' '.join(map(written_size, fixed.found_at))}",
        f"  counted at  {' '.join(map(written_size, fixed.counted_at))}",
        "That is less evidence than a recurrence gets, and no proof.",
    ]


def _worth_showing(search: Search, findings: Iterable[Finding], earlier: Sequence[Finding] = ()) -> list[Finding]:
    """The best few that say something, and are not much alike. The user's own marks are always shown."""
    shown: list[Finding] = []
    for finding in most_promising(findings):
        says_something = search.given_marks or not _has_common_region(finding)
        if says_something and not any(_are_alike(finding, other) for other in [*earlier, *shown]):
            shown.append(finding)
    return shown[:SHOWN]


def _pairs_worth_showing(search: Search) -> list[Part]:
    """Without the two ends of an edge, a region has the matchings that use this edge, which says nothing."""
    shown: list[Part] = []
    for part in search.unrecognised_pairs():
        u, v = part.removed
        is_new = all(part.removed.isdisjoint(one.removed) and part.core_vertices != one.core_vertices for one in shown)
        if is_new and v not in search.region.host.incident[u]:
            shown.append(part)
    return shown[:SHOWN]


def _has_common_region(finding: Finding) -> bool:
    """Whether the same core is in each term. It cancels, and what is left says only that an edge is used or not."""
    return bool(set.intersection(*({part.core for part in term} for term in finding.left + finding.right)))


def _are_alike(one: Finding, other: Finding) -> bool:
    """Whether they differ by one mark only, or their regions would be described in the same words."""

    def descriptions(finding: Finding) -> list[object]:
        return [*sorted((part.core_vertices, sorted(map(simplicity, part.names))) for part in finding.parts)]

    return len(set(one.marks) - set(other.marks)) <= 1 or descriptions(one) == descriptions(other)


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
        return f"{region} is not recognised; {_what_is_left(search, part)}"
    shift = min(part.names, key=simplicity)
    if shift is None:
        return f"{region} has a single matching"
    return f"{region} looks like {member_name(shift, search.family.names)}"


def _what_is_left(search: Search, part: Part) -> str:
    reduction = search.region.reducer.without(part.removed)
    pieces = len(list(reduction.pieces())) if reduction else 0
    text = f"{part.core_vertices} cells are left of it without its forced tiles"
    return f"{text}, in {pieces} pieces" if pieces > 1 else text
