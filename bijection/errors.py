"""The errors. Each message gives the cause and the remedy."""


class BijectionError(Exception):
    """The base of every error that this package raises on purpose."""


class InputError(BijectionError, ValueError):
    """A file, graph, label, weight or pair cannot be used."""


class MarksError(InputError):
    """The marks are not different vertices in cyclic order on a face of a plane graph."""


class WrongKindError(InputError, TypeError):
    """An argument is of another kind than is asked for, such as a graph in place of a matching."""


class TooLargeError(BijectionError):
    """The work is past a stated limit."""


class NoImageError(BijectionError):
    """A pair has no partner above its H on the other side, so the identity fails there."""


class UnfinishedError(BijectionError):
    """The work was cut short by a fault of the machine or the cluster. That says nothing about the claim."""


class DiskError(UnfinishedError, InputError):
    """The disk is full or failing. Like any other file that cannot be written, it is also an InputError."""


class NumbaError(BijectionError):
    """The fast engine cannot be loaded or compiled. `audit` catches this, and uses the reference engine."""


class Notice(UserWarning):
    """The work goes on, but not as the user may expect."""
