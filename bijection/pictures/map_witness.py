"""The witness of a map between any two sets, where its objects are matchings or are made of them."""

from collections.abc import Collection

from bijection.auditing.results.map_report import MapReport
from bijection.errors import InputError
from bijection.pictures.output.scene import BLUE, ORANGE, Scene, column, row, words
from bijection.pictures.panels import Panels
from bijection.pictures.placing.board import Board
from bijection.sets.finite import EdgesInGraph


def witness_scene(report: MapReport, tiling: bool, hidden: Collection[str], names: bool) -> Scene:
    """Each object of the witness over its role. A vertex that its edges leave uncovered is drawn dotted."""
    if not report.witness:
        raise InputError("only a failed audit has a witness to draw.")
    if not report.can_be_drawn:
        raise InputError(
            "the witness has no matchings to draw. Print the report, or give the sets as bijection.sets.Matchings."
        )
    hosts = [part.host for parts in report.parts_to_draw.values() for part in parts if isinstance(part, EdgesInGraph)]
    # Hosts that differ only in their weights or positions are equal, so they go by their ids.
    boards = {id(host): Board(host) for host in hosts}
    panels = {key: Panels(board, [], tiling and bool(board.cells), hidden, names) for key, board in boards.items()}
    largest = max(panels.values(), key=lambda one: one.font)
    if tiling and not any(one.tiling for one in panels.values()):
        raise InputError("no graph of the witness is a region of squares or triangles, so it has no tiling view.")

    def part_scene(part: EdgesInGraph | str, colour: str) -> Scene:
        if isinstance(part, str):
            return words(part, largest.font)
        return panels[id(part.host)].matching(part.edges, colour)

    objects = []
    for role, parts in report.parts_to_draw.items():
        colour = ORANGE if role == "image" else BLUE
        objects.append(largest.captioned(row([part_scene(part, colour) for part in parts] or [words("()", 1)]), role))
    has_several_parts = any(len(parts) > 1 for parts in report.parts_to_draw.values())
    return column(objects, 0.2) if has_several_parts else row(objects, 0.5)
