"""Kuo's graphical condensation, on the perfect matchings themselves.

The names that this module exports are the public interface, with those of `families`, `regions`, `sets` and
`strategies`. They load on first use, so that the command starts at once.

Data flows one way: from a file or a family to a graph, an identity, its pairs, their H, a report, and at last text,
JSON or a picture. Each folder imports only from those above it here, and its docstring says how to read it.

    workers/       running tasks in order, on cores or a cluster, with the user's code
    weights/       exact weights: reading, multiplying and factoring them
    graphs/        a plane graph: the names of its vertices, its embedding, faces and colours
    regions/       lattices: building a region, and recognising one
    dimers/        perfect matchings: one, all, how many, a random one, and the forced edges
    condensation/  the proof and nothing else; begin here
    claims/        identities, theorems and marks, and the notation for them
    proving/       `prove` and `discover`
    sets/          finite sets of matchings, and their products and unions
    auditing/      `audit` and `audit_map`: checks, engines, reports, certificates and checkpoints
    recurrence/    the recurrences of a family of regions
    families/      the paper's regions and formulas
    paper/         the paper's claims, section by section
    formats/       reading graph files
    pictures/      figures, and pictures in characters
    fuzzing/       Hypothesis strategies, and the fuzzer
    teaching/      `trace`, the page of a subject, and the lesson
    cli/           the command

Two modules stand apart:

    checker.py     verifies a certificate, and imports nothing of the package
    strategies.py  the public names of fuzzing/

Every folder may use the others:

    errors.py         the errors
    limits.py         the limits that users can meet
    progress.py       telling a caller how far some work has got
    parameters.py     the rules for whole numbers, and for arguments of a wrong kind
    wording.py        numbers, lists and users' texts in messages
    typesetting.py    a formula as runs of text; brackets and Greek letters
    latex.py          formulas and escaped text in LaTeX
    storage.py        writing a file whole or not at all
    notebook.py       showing an object in Jupyter
    from_type.py      telling Hypothesis of a class
    documentation.py  tidying what `help` shows
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.2.0"

if TYPE_CHECKING:
    from bijection.auditing.any_map.audit_map import audit_involution as audit_involution
    from bijection.auditing.any_map.audit_map import audit_map as audit_map
    from bijection.auditing.audit import assert_bijection as assert_bijection
    from bijection.auditing.audit import audit as audit
    from bijection.auditing.results.map_report import MapReport as MapReport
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
    from bijection.graphs.faces import faces as faces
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
        "auditing.any_map.audit_map": ["audit_involution", "audit_map"],
        "auditing.results.map_report": ["MapReport"],
        "graphs.faces": ["faces"],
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
