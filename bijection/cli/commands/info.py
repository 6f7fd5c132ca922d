"""`bijection info`: say how each graph was read, and give the plain facts about it."""

from argparse import Namespace
from typing import Any

from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, say, say_json
from bijection.cli.subjects import host_of, subjects, tell_notes
from bijection.dimers.census import census
from bijection.wording import some

FACES_SHOWN = 12


def run(options: Namespace) -> int:
    with ProgressLine("counting"):
        for number, subject in enumerate(subjects(options), 1):
            host = host_of(subject, options)
            attributes = host.graph.graph
            facts = {
                "read_as": attributes.get("format", "family"),
                **census(host),
                "notes": attributes.get("notes", []),
            }
            if options.json:
                tell_notes(subject)
                say_json({"format": 1, "graph": number, **facts})
            else:
                heading = f"\ngraph {number}\n" if number > 1 else ""
                say(heading + _text(facts))
                tell_notes(subject)
    return HOLDS


def _text(facts: dict[str, Any]) -> str:
    count = facts["matchings"]
    colours = facts["colours"]
    faces = facts["faces"] or []
    rows = [
        ("read as", facts["read_as"]),
        ("vertices", facts["vertices"]),
        ("edges", f"{facts['edges']}, weighted" if facts["weighted"] else facts["edges"]),
        ("components", facts["components"]),
        ("matchings", "not counted: that would take too long" if count is None else count),
        ("colours", f"{colours[0]} and {colours[1]}" if colours else "none: not bipartite"),
        ("faces", len(faces) if faces else "none: not planar"),
    ]
    for face in faces[:FACES_SHOWN]:
        rows.append(("", some(face, 40)))
    if len(faces) > FACES_SHOWN:
        rows.append(("", "and shorter ones, which --json lists"))
    return "\n".join(f"{name:12}{value}" for name, value in rows)
