"""The page: its files and its data, joined into one HTML file that needs nothing else."""

from importlib.resources import files
from string import Template

from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.graphs.labels import quoted
from bijection.storage import PathLike, write
from bijection.teaching.data import as_json, chapter_data
from bijection.teaching.lesson import Chapter, lesson

DATA_BYTES = 800_000  # for all the chapters together, which leaves room in 1 MB for the page's own files
SCRIPTS = ["state.js", "board.js", "steps.js", "stage.js", "panels.js", "main.js"]
OWN_GRAPH_TEXT = (
    "Each side of the identity counts pairs of perfect matchings. Lay the two matchings of a pair over each"
    " other and take them apart another way: if every pair finds its own partner, the identity holds."
)


def explore(identity: Identity | None = None, file: PathLike | None = None) -> str:
    """Make a web page on which a student works through the proof. It needs no server and no network.

    Args:
        identity: The `Identity` to work on. Without one, the page is the whole lesson.
        file: Where to save it too.

    Returns:
        The HTML, as text.

    Raises:
        TooLargeError: The graph does not fit in a page of 1 MB.
        InputError: The argument is no `Identity`, it has no pairs, or the file cannot be written.

    Example:
        >>> import bijection
        >>> from bijection.families import aztec
        >>> "<html" in bijection.explore(aztec(2))
        True
    """
    if not isinstance(identity, Identity | None):
        raise InputError(f"{quoted(identity)} is not an Identity. Make one with condense(graph, marks).")
    chapters = lesson() if identity is None else [Chapter("Your graph", OWN_GRAPH_TEXT, identity)]
    page = Template(_page_file("page.html")).substitute(
        style=_page_file("page.css"),
        script="\n".join(map(_page_file, SCRIPTS)),
        data=as_json([chapter_data(chapter, DATA_BYTES // len(chapters)) for chapter in chapters]),
    )
    if file is not None:
        write(file, page)
    return page


def _page_file(name: str) -> str:
    return (files("bijection.teaching") / "page" / name).read_text("utf-8")
