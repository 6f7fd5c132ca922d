"""The page: its files and its data, joined into one HTML file that needs nothing else."""

from importlib.resources import files
from string import Template

from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.graphs.labels import quoted
from bijection.storage import PathLike, write
from bijection.teaching.data import as_json, chapter_data
from bijection.teaching.lesson import Chapter, lesson

ROOM = 800_000  # bytes of data
SCRIPTS = ["state.js", "board.js", "steps.js", "stage.js", "panels.js", "main.js"]
ABOUT = (
    "Each side of the identity counts pairs of perfect matchings. Lay the two matchings of a pair over each"
    " other and take them apart another way: if every pair finds its own partner, the identity holds."
)


def explore(identity: Identity | None = None, file: PathLike | None = None) -> str:
    """The page for an identity, or with none the whole lesson. It is also saved if a file is named."""
    if not isinstance(identity, Identity | None):
        raise InputError(f"{quoted(identity)} is not an Identity. Make one with condense(graph, marks).")
    chapters = lesson() if identity is None else [Chapter("Your graph", ABOUT, identity)]
    page = Template(_part("page.html")).substitute(
        style=_part("page.css"),
        script="\n".join(map(_part, SCRIPTS)),
        data=as_json([chapter_data(chapter, ROOM // len(chapters)) for chapter in chapters]),
    )
    if file is not None:
        write(file, page)
    return page


def _part(name: str) -> str:
    return (files("bijection.teaching") / "page" / name).read_text("utf-8")
