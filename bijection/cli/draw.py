"""`bijection draw`: write a figure to a file."""

from argparse import Namespace

from bijection.auditing.audit import audit
from bijection.claims.examples import example_pair
from bijection.claims.identity import Identity
from bijection.cli import HOLDS
from bijection.cli.console import Progress, tell
from bijection.cli.loading import user_maps
from bijection.cli.subjects import check_marks, host_of, identity_of, only_subject, tell_notation_notes
from bijection.errors import InputError, MarksError
from bijection.pictures.figures import draw, suffix_of


def run(options: Namespace) -> int:
    suffix_of(options.output)  # refuses an unknown format before any work is done
    if (options.map or options.inverse) and options.show != "witness":
        raise InputError("only the witness depends on your map. Add --show witness.")
    with Progress("drawing"):
        subject = only_subject(options)
        try:
            identity = identity_of(subject, options)
        except MarksError:
            # A graph on which no marks can be chosen can still be shown bare.
            if options.show != "graph" or options.marks:
                raise
            draw(host_of(subject, options).graph, options.output, tiling=options.tiling)
        else:
            _draw_identity(identity, options)
    tell(f"wrote {options.output}")
    return HOLDS


def _draw_identity(identity: Identity, options: Namespace) -> None:
    tell_notation_notes(identity, options)
    check_marks(identity, options)
    shown = audit(identity, *user_maps(options)) if options.show == "witness" else identity
    pair = None
    if options.pair is not None or options.seed is not None:
        pair = example_pair(identity, options.pair, options.seed)
    draw(shown, options.output, show=options.show, pair=pair, tiling=options.tiling)
