"""Kuo's graphical condensation, on the matchings themselves.

The names below are the public interface. They load on first use, so that the command starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.2.0"

if TYPE_CHECKING:
    from bijection.auditing.audit import assert_bijection as assert_bijection
    from bijection.auditing.audit import audit as audit
    from bijection.auditing.results.report import Report as Report
    from bijection.auditing.results.witness import Witness as Witness
    from bijection.claims.condense import condense as condense
    from bijection.claims.identity import Identity as Identity
    from bijection.claims.sides import Side as Side
    from bijection.condensation.pair import Pair as Pair
    from bijection.condensation.pair import Term as Term
    from bijection.condensation.superposition import Superposition as Superposition
    from bijection.condensation.superposition import superimpose as superimpose
    from bijection.dimers.subgraph import matchings as matchings
    from bijection.dimers.weighted_sums import count as count
    from bijection.errors import BijectionError as BijectionError
    from bijection.errors import InputError as InputError
    from bijection.errors import MarksError as MarksError
    from bijection.errors import NoImageError as NoImageError
    from bijection.errors import TooLargeError as TooLargeError
    from bijection.errors import UnfinishedError as UnfinishedError
    from bijection.formats.reading import read as read
    from bijection.formats.reading import read_all as read_all
    from bijection.pictures.figures import Figure as Figure
    from bijection.pictures.figures import draw as draw
    from bijection.proving.discovery import discover as discover
    from bijection.proving.proof import Proof as Proof
    from bijection.proving.proof import prove as prove
    from bijection.recurrence.finder import recurrences as recurrences
    from bijection.recurrence.result import Recurrence as Recurrence
    from bijection.teaching.pages import explore as explore
else:
    _HOMES = {
        "auditing.audit": ["assert_bijection", "audit"],
        "auditing.results.report": ["Report"],
        "auditing.results.witness": ["Witness"],
        "claims.identity": ["Identity"],
        "condensation.pair": ["Pair", "Term"],
        "proving.discovery": ["discover"],
        "proving.proof": ["Proof", "prove"],
        "claims.sides": ["Side"],
        "condensation.superposition": ["Superposition", "superimpose"],
        "claims.condense": ["condense"],
        "errors": ["BijectionError", "InputError", "MarksError", "NoImageError", "TooLargeError", "UnfinishedError"],
        "formats.reading": ["read", "read_all"],
        "dimers.subgraph": ["matchings"],
        "dimers.weighted_sums": ["count"],
        "pictures.figures": ["Figure", "draw"],
        "recurrence.finder": ["recurrences"],
        "recurrence.result": ["Recurrence"],
        "teaching.pages": ["explore"],
    }
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __getattr__(name):
        for module, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(import_module(f"bijection.{module}"), name)
                return globals()[name]
        raise AttributeError(f"module 'bijection' has no attribute {name!r}")

    def __dir__():
        return __all__
