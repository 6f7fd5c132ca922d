"""The page: its files and its data, joined into one HTML file that needs nothing else."""

import html
from importlib.resources import files
from string import Template
from typing import Any

from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.parameters import check_paths
from bijection.storage import PathLike, write
from bijection.teaching.page_data import as_json, subject_data
from bijection.wording import quoted

# This leaves room in 1 MB for the page's own files. It decides which H a page holds, so changing it breaks links.
DATA_BYTES = 799_771

FRAME_HEIGHT = 760  # pixels in a notebook: enough for a step's figure, words and buttons

# The scripts of each page, each after those that it needs when it loads.
SCRIPTS = {
    "subject": ["state", "drawing", "steps", "stage", "panels", "main"],
    "lesson": [
        *["mathematics", "regions", "drawing", "gestures", "controls", "figures"],
        *["proof", "arctic"],
        *["1-tilings", "2-overlaying", "3-swapping", "4-cycles", "5-plane", "6-off-the-face", "7-aztec", "8-cubes"],
        *["painting", "9-sandbox", "progress", "main"],
    ],
}
STYLES = {"subject": ["style"], "lesson": ["style", "proof", "applications"]}


class _Page(str):
    """The HTML of a page. It is a string like any other, which a notebook shows as the page."""

    __slots__ = ()

    def _repr_html_(self) -> str:
        """For Jupyter. The frame keeps the page's styles and scripts away from the notebook's own."""
        return (
            '<iframe title="Graphical condensation" sandbox="allow-scripts allow-downloads"'
            f' style="width: 100%; height: {FRAME_HEIGHT}px; border: 0" srcdoc="{html.escape(self)}"></iframe>'
        )

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Jupyter, which would otherwise store the whole source a second time, as plain text."""
        printer.text(f"<a web page of {len(self):,} characters>")


def explore(identity: Identity | None = None, file: PathLike | None = None) -> str:
    """Make a web page on which a student works through the proof. It needs no server and no network.

    Args:
        identity: The `Identity` to work on. Without one, the page is the whole lesson.
        file: Where to save it too.

    Returns:
        The HTML, as text. A notebook shows it as the page.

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
    if identity is None:
        page = _assembled("lesson", "Graphical condensation: a lesson")
    else:
        page = _assembled("subject", "Graphical condensation", data=as_json(subject_data(identity, DATA_BYTES)))
    if file is not None:
        check_paths(file=file)
        write(file, page)
    return _Page(page)


def _assembled(kind: str, title: str, data: str = "") -> str:
    scripts = ["elements.js", "shapes.js", *(f"{kind}/{name}.js" for name in SCRIPTS[kind])]
    body = Template(_page_file(f"{kind}/body.html")).substitute(credit=_page_file("credit.html"), data=data)
    return Template(_page_file("frame.html")).substitute(
        title=title,
        style="".join(map(_page_file, ["base.css", *(f"{kind}/{name}.css" for name in STYLES[kind])])),
        body=body,
        script="\n".join(map(_page_file, scripts)),
    )


def _page_file(name: str) -> str:
    return files("bijection.teaching").joinpath("page", *name.split("/")).read_text("utf-8")
