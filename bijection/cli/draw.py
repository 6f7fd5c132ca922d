"""bijection draw"""

from argparse import Namespace

from bijection.auditing.audit import audit
from bijection.claims.examples import example_pair
from bijection.cli import HOLDS
from bijection.cli.console import Progress, tell
from bijection.cli.loading import user_maps
from bijection.cli.subjects import check_marks, host_of, identity_of, only_subject
from bijection.errors import InputError, MarksError
from bijection.pictures.figures import draw, suffix_of


def run(options: Namespace) -> int:
    suffix_of(options.output)
    if (options.map or options.inverse) and options.show != "witness":
        raise InputError("only the witness depends on your map. Add --show witness.")
    with Progress("drawing"):
        subject = only_subject(options)
        try:
            identity = identity_of(subject, options)
        except MarksError:
            if options.show != "graph" or options.marks:
                raise
            draw(host_of(subject, options).graph, options.output, tiling=options.tiling)
        else:
            check_marks(identity, options)
            chosen = (options.pair, options.seed) != (None, None)
            draw(
                audit(identity, *user_maps(options)) if options.show == "witness" else identity,
                options.output,
                show=options.show,
                pair=example_pair(identity, options.pair, options.seed) if chosen else None,
                tiling=options.tiling,
            )
    tell(f"wrote {options.output}")
    return HOLDS
