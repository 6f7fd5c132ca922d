"""Lets an object show itself in Jupyter. Its late import is the one exception to the order of the layers."""

import base64
import html
from typing import Any

from bijection.errors import TooLargeError


def picture(subject: Any, show: str | None = None) -> str | None:
    """None makes Jupyter fall back on the text."""
    from bijection.pictures.figures import draw

    try:
        return draw(subject, show=show).svg()
    except TooLargeError:
        return None


def formula(subject: Any) -> str | None:
    """An identity, a side or a term in LaTeX."""
    from bijection.pictures.figures import latex

    return latex(subject)


def page(svg: str | None, description: str, prose: str = "") -> str | None:
    """A picture over some text, as HTML. Jupyter shows only one form of an object, and prefers this to all others."""
    if svg is None:
        return None
    data = base64.b64encode(svg.encode()).decode()
    fit = "max-width: 100%; height: auto"  # or some notebooks would cut a wide picture off
    image = f'<img src="data:image/svg+xml;base64,{data}" alt="{html.escape(description)}" style="{fit}">'
    return f'{image}<pre style="white-space: pre-wrap">{html.escape(prose)}</pre>' if prose else image
