"""The refusals. Each message gives the cause and the remedy."""


class BijectionError(Exception):
    """The base of every refusal."""


class InputError(BijectionError, ValueError):
    """A file, graph, label, weight or pair cannot be used."""


class MarksError(InputError):
    """The marks are not four vertices in cyclic order on a face of a plane graph."""


class TooLargeError(BijectionError):
    """The work is past a stated limit."""


class NoImageError(BijectionError):
    """A pair has no partner above its H on the other side, so the identity fails there."""
