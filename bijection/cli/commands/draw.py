"""`bijection draw`: write a figure to a file."""

from argparse import Namespace
from typing import Any

from bijection.auditing.audit import audit
from bijection.claims.choosing_pairs import example_pair, whole_matching
from bijection.claims.identity import Identity
from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, tell
from bijection.cli.functions import FamilyCall, family_member, hexagon_q, user_maps
from bijection.cli.subjects import check_marks, host_of, identity_of, only_subject, tell_notation_notes
from bijection.errors import BijectionError, InputError, MarksError
from bijection.graphs.host import Host
from bijection.pictures.figures import draw, suffix_of
from bijection.recurrence.finder import RecurrenceFinder
from bijection.recurrence.result import Recurrence


def run(options: Namespace) -> int:
    suffix_of(options.output)  # refuses an unknown format before any work is done
    if (options.map or options.inverse) and options.show != "witness":
        raise InputError("only the witness depends on your map. Add --show witness.")
    with ProgressLine("drawing", unit=None) as progress:
        member = _member_to_search(options)
        found = _recurrences(member, options, progress) if member else []
        if found:
            _draw_recurrence(found, options)
        else:
            _draw_subject(options)
    if member and not found:
        tell("note: no recurrence names these regions. `bijection recur` says what stands in the way.")
    tell(f"wrote {options.output}")
    return HOLDS


def _member_to_search(options: Namespace) -> FamilyCall | None:
    """The regions are named by a recurrence only if the subject is a member of a family, and no flag changes it."""
    member = family_member(options) if options.show == "regions" else None
    if options.remove or options.identity or options.anyway:
        return None
    if options.weights and hexagon_q(options) is None:
        return None
    return member


def _recurrences(member: FamilyCall, options: Namespace, progress: ProgressLine) -> list[Recurrence]:
    """Those of the given marks, or of any."""
    try:
        return RecurrenceFinder(member.function, member.at, None, options.marks, progress).run()
    except BijectionError:  # what is wrong with the subject or the marks is said when they are drawn
        return []


def _draw_recurrence(found: list[Recurrence], options: Namespace) -> None:
    chosen = found[0]
    if options.marks and len(found) > 1:  # as in a symmetric member; `recur` printed them for the one that they suit
        chosen = min(found, key=lambda recurrence: recurrence.marks_along.count(None))
        tell(f"note: these marks give {len(found)} recurrences at this size. The figure shows {chosen}.")
    _write(chosen, options)


def _draw_subject(options: Namespace) -> None:
    subject = only_subject(options)
    try:
        identity = identity_of(subject, options)
    except MarksError:
        # A graph on which no marks can be chosen can still be shown, bare or with a matching.
        if _asks_whole_matching(options):
            _draw_whole_matching(host_of(subject, options), None, options)
            return
        if options.marks or options.identity or options.show not in (None, "graph") or _asks_pair(options):
            raise
        if options.show is None:
            tell("note: only the graph is drawn, since no four marks can be chosen on it. `--show step` says why.")
        _write(host_of(subject, options).graph, options)
        return
    if _asks_whole_matching(options):
        _draw_whole_matching(identity.host, identity, options)
    else:
        _draw_identity(identity, options)


def _asks_whole_matching(options: Namespace) -> bool:
    return options.show == "matching" and not (options.marks or options.identity) and options.pair is None


def _draw_whole_matching(host: Host, identity: Identity | None, options: Namespace) -> None:
    """Marks that were only chosen for the user are left out. A family's strips are its own, and stay."""
    matching = whole_matching(host, identity, options.seed)
    if matching is not None:
        _write(identity if identity and not identity.marks else host.graph, options, matching=matching)
    elif identity and (identity.left or identity.right):
        tell("note: the graph has no perfect matching, so one of the graph less some marks is drawn.")
        _draw_identity(identity, options)
    else:
        raise InputError("the graph has no perfect matching. Use --show graph.")


def _draw_identity(identity: Identity, options: Namespace) -> None:
    tell_notation_notes(identity, options)
    check_marks(identity, options)
    needs_pair = _asks_pair(options) or options.show == "matching"
    pair = example_pair(identity, options.pair, options.seed) if needs_pair else None
    if options.show == "witness":
        report = audit(identity, *user_maps(options))
        _write(report, options, show="witness", pair=pair)
        if report.witness:
            tell(report.witness.message)
        tell(f"{report.verdict}: {report.summary}")
    elif options.show is None and not (identity.left or identity.right):
        tell("note: only the graph is drawn, since the identity has no pairs.")
        _write(identity, options, show="graph")
    else:
        _write(identity, options, show=options.show, pair=pair)


def _asks_pair(options: Namespace) -> bool:
    return options.pair is not None or options.seed is not None


def _write(subject: Any, options: Namespace, **choices: Any) -> None:
    draw(subject, options.output, tiling=options.tiling, hide=options.hide, names=options.names, **choices)
