"""`bijection info`: say how each graph was read, and give the plain facts about it."""

from argparse import Namespace
from typing import Any

from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, say, say_json
from bijection.cli.subjects import host_of, subjects, tell_notes
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.colours import two_colouring
from bijection.graphs.faces import face_walks
from bijection.graphs.host import Host
from bijection.wording import some

FACES_SHOWN = 12


def run(options: Namespace) -> int:
    with ProgressLine("counting"):
        for number, subject in enumerate(subjects(options), 1):
            host = host_of(subject, options)
            attributes = host.graph.graph
            facts = {
                "read_as": attributes.get("format", "family"),
                **_facts(host),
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


def _facts(host: Host) -> dict[str, Any]:
    """The plain facts about a graph. `colours` is None unless the graph is bipartite, and `faces` unless planar."""
    colours = two_colouring(host)
    walks = face_walks(host)
    return {
        "vertices": len(host.vertices),
        "edges": len(host.edges),
        "components": len(host.components),
        "weighted": host.weighted,
        "matchings": Subgraph(host).count_if_quick(patient=True),
        "colours": None if colours is None else [colours.count(+1), colours.count(-1)],
        "planar": walks is not None,
        "faces": None if walks is None else [[host.names[v] for v in walk] for walk in walks],
    }
