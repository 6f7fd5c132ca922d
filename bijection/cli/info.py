"""bijection info"""

from argparse import Namespace
from typing import Any

from bijection.cli import HOLDS
from bijection.cli.console import Progress, say, say_json
from bijection.cli.subjects import host_of, subjects, tell_notes
from bijection.dimers.census import census
from bijection.graphs.labels import some

FACES_SHOWN = 12


def run(options: Namespace) -> int:
    with Progress("counting"):
        for number, subject in enumerate(subjects(options), 1):
            host = host_of(subject, options)
            origin = host.graph.graph
            facts = {
                "read_as": origin.get("format", "family"),
                **census(host),
                "notes": origin.get("notes", []),
            }
            if options.json:
                tell_notes(subject)
                say_json({"format": 1, "graph": number, **facts})
            else:
                say(f"\ngraph {number}\n" * (number > 1) + _text(facts))
                tell_notes(subject)
    return HOLDS


def _text(facts: dict[str, Any]) -> str:
    count, colours, faces = facts["matchings"], facts["colours"], facts["faces"]
    rows = [
        ("read as", facts["read_as"]),
        ("vertices", facts["vertices"]),
        ("edges", f"{facts['edges']}{', weighted' * facts['weighted']}"),
        ("components", facts["components"]),
        ("matchings", "not counted: that would take too long" if count is None else count),
        ("colours", f"{colours[0]} and {colours[1]}" if colours else "none: not bipartite"),
        ("faces", len(faces) if faces else "none: not planar"),
        *(("", some(face, 40)) for face in (faces or [])[:FACES_SHOWN]),
    ]
    rows += [("", "and shorter ones, which --json lists")] * (len(faces or []) > FACES_SHOWN)
    return "\n".join(f"{name:12}{value}" for name, value in rows)
