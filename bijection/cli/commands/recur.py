"""`bijection recur`: find the recurrences of a family, and test a formula against them."""

import re
from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import Any

from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say_json, say_wrapped, tell
from bijection.cli.functions import family_member, hexagon_q, quiet_function
from bijection.errors import InputError
from bijection.recurrence.conjectures import (
    Disagreement,
    Trial,
    check_box,
    default_box,
    exact_value,
    try_formula,
    with_zero,
)
from bijection.recurrence.family import Family, Size, written_size
from bijection.recurrence.finder import RecurrenceFinder
from bijection.recurrence.result import Recurrence, in_numbers
from bijection.wording import counted, quoted

NO_PROOF = "This is evidence at the sizes that are named, and no proof for all sizes."


def run(options: Namespace) -> int:
    member = family_member(options)
    if member is None:
        raise InputError(
            f"{quoted(options.subject)} is no member of a family. Write FILE.py:NAME:2,3,4 for a function that turns"
            " whole numbers into a graph, or name a family such as aztec:4."
        )
    if options.weights and hexagon_q(options) is None:
        raise InputError("here only the paper's hexagons take --weights. Let your function put weights on its edges.")
    if options.box and not options.formula:
        raise InputError("--box says where a formula is tested. Add --formula FILE.py:NAME.")
    graph = quiet_function(options.graph) if options.graph else None
    formula = quiet_function(options.formula) if options.formula else None
    box = _box(options.box, member.at) if options.box else default_box(member.at)
    if formula:  # a mistake in either should not wait for the search
        check_box(box)
        exact_value(formula, member.at)
    with ProgressLine("searching", unit=None) as progress:
        finder = RecurrenceFinder(member.function, member.at, graph, _marks(options.marks), progress)
        found = finder.run()
    if formula is None:
        _report(found, finder, options.json)
        return HOLDS
    # The counts in the box may contradict a recurrence, so the recurrences are printed only after this test.
    try:
        if not options.box:
            box = with_zero(box, finder.family, formula)
        with ProgressLine("testing the formula", "sizes") as progress:
            trial = try_formula(finder.family, formula, found, box, progress, zero_is_optional=not options.box)
        found = trial.standing
        finder.failures.update((recurrence.equation, size) for recurrence, size in trial.withdrawn)
    finally:
        _report(found, finder, options.json)
    if options.json:
        say_json(_trial_json(trial, box))
    else:
        say_wrapped("\n" + _trial_text(trial, box, finder.family.names))
    return REFUTED if trial.failure else HOLDS


def _report(found: list[Recurrence], finder: RecurrenceFinder, as_json: bool) -> None:
    if as_json:
        for recurrence in found:
            say_json(recurrence.to_json())
        tell(f"note: {NO_PROOF if found else finder.why_none()}")
    else:
        say_wrapped(_text(found, finder.family) if found else finder.why_none())


def _marks(words: list[str] | None) -> list[str] | Callable[..., Any] | None:
    if words and len(words) == 1 and ".py:" in words[0]:
        return quiet_function(words[0])
    return words


def _box(words: list[str], at: Size) -> list[range]:
    box = []
    for word in words:
        ends = re.fullmatch(r"(-?[0-9]{1,9})(?:\.\.(-?[0-9]{1,9}))?", word.strip())
        if ends is None:
            raise InputError(f"--box has {quoted(word)}, which is no range. Write one such as 1..5, or a number.")
        box.append(range(int(ends[1]), int(ends[2] or ends[1]) + 1))
        if not box[-1]:
            raise InputError(f"--box has {quoted(word)}, which is empty. Put the lower end first.")
    if len(box) not in (1, len(at)):
        raise InputError(f"--box has {len(box)} ranges. Give one for all the parameters, or one for each of {len(at)}.")
    return box * len(at) if len(box) == 1 else box


def _text(found: list[Recurrence], family: Family) -> str:
    weighted = family.weighted or any(recurrence.identity.host.weighted for recurrence in found)
    meaning = "the sum of the weights of the" if weighted else "the number of"
    blocks = [f"N({','.join(family.names)}) is {meaning} perfect matchings of a member."]
    for recurrence in found:
        host = recurrence.identity.host
        rows = [
            ("LaTeX", recurrence.latex),
            ("marks", f"{host.spell(recurrence.identity.marks)}  at {written_size(recurrence.at)}"),
            ("cell_along", _places(recurrence)),
            ("unweighted" if weighted else "in numbers", in_numbers(recurrence, family)),
            ("found at", " ".join(map(written_size, recurrence.found_at))),
            ("counted at", " ".join(map(written_size, recurrence.counted_at))),
        ]
        if not recurrence.factors_are_general:
            rows.append(("factors", "no formula for them was confirmed at other sizes"))
        blocks.append("\n".join([str(recurrence), *(f"  {name:12}{value}" for name, value in rows if value)]))
    return "\n\n".join([*blocks, f"{counted(len(found), 'recurrence')}. {NO_PROOF}"])


def _places(recurrence: Recurrence) -> str:
    """Of those marks that have the same side and position at each size."""
    places = [f"{letter} = {place}" for letter, place in zip("abcd", recurrence.marks_along, strict=True) if place]
    rest = "" if len(places) == 4 else "; the other marks keep no such place"
    return f"{', '.join(places)}  as (side, position){rest}" if places else ""


def _trial_text(trial: Trial, box: Sequence[range], names: Sequence[str]) -> str:
    lines = [
        f"withdrawn: {recurrence} is no general recurrence. The counts contradict it at {_named_size(size, names)}."
        for recurrence, size in trial.withdrawn
    ]
    if trial.failure:
        return "\n".join([*lines, _refutation_text(trial.failure, names)])
    ranges = ", ".join(f"{name} = {values[0]}..{values[-1]}" for name, values in zip(names, box, strict=True))
    lines.append(f"agrees: the formula gives the count of each of the {counted(trial.counts, 'member')} with {ranges}.")
    if trial.without_value:
        lines.append(f"That leaves out {counted(trial.without_value, 'member')} with a 0, where it gives no value.")
    if trial.equations == 0:
        lines.append("It was tested against no recurrence.")
    else:
        lines.append(f"Its values satisfy the recurrences there, in {counted(trial.equations, 'case')}.")
    return "\n".join(lines)


def _refutation_text(failure: Disagreement, names: Sequence[str]) -> str:
    wrong = failure.cause or failure
    values = f"  formula  {wrong.values[0]}\n  count    {wrong.values[1]}"
    if failure.cause is None:
        text = f"refuted: the formula fails first at {_named_size(wrong.size, names)}.\n{values}"
        if 0 in wrong.size:
            text += "\nIf it is not meant for a parameter 0, give a --box that begins at 1."
        return text
    return (
        f"refuted: the formula gives the counts in the box, but at {_named_size(failure.size, names)}"
        " it does not satisfy\n"
        f"{failure.recurrence}\n  left   {failure.values[0]}\n  right  {failure.values[1]}\n"
        f"It fails outside the box, at {_named_size(wrong.size, names)}.\n{values}"
    )


def _named_size(size: Size, names: Sequence[str]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in zip(names, size, strict=True))


def _trial_json(trial: Trial, box: Sequence[range]) -> dict[str, Any]:
    witness: dict[str, Any] | None = None
    if trial.failure:
        size, values, recurrence, cause = trial.failure
        witness = {"at": list(size), "recurrence": None if recurrence is None else str(recurrence)}
        witness.update(zip(("formula", "count") if recurrence is None else ("left", "right"), values, strict=True))
        if cause:
            witness["cause"] = {"at": list(cause.size), "formula": cause.values[0], "count": cause.values[1]}
    return {
        "format": 1,
        "verdict": "refuted" if witness else "agrees",
        "box": [[values[0], values[-1]] for values in box],
        "counts": trial.counts,
        "equations": trial.equations,
        "witness": witness,
        "withdrawn": [{"recurrence": str(recurrence), "at": list(size)} for recurrence, size in trial.withdrawn],
    }
