"""Lets an object show itself in Jupyter. Its late import is the one exception to the order of the layers."""

from typing import Any

from bijection.errors import TooLargeError


def picture(subject: Any, show: str | None = None) -> str | None:
    """None makes Jupyter fall back on the text."""
    from bijection.pictures.figures import draw

    try:
        return draw(subject, show=show).svg()
    except TooLargeError:
        return None
