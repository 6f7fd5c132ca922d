"""`bijection explore`: write the page on which a student works through the proof."""

from argparse import Namespace

from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, tell
from bijection.cli.subjects import checked_identity
from bijection.errors import InputError
from bijection.teaching.pages import explore


def run(options: Namespace) -> int:
    if options.subject is None and (options.marks or options.identity or options.remove or options.weights):
        raise InputError(
            "the lesson has its own graphs and marks. Give a SUBJECT to choose yours,"
            " and give it first, since --marks takes all the words after it."
        )
    with ProgressLine("writing the page"):
        identity = None if options.subject is None else checked_identity(options)
        explore(identity, options.output)
    tell(f"wrote {options.output}")
    return HOLDS
