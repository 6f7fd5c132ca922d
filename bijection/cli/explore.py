"""bijection explore"""

from argparse import Namespace

from bijection.cli import HOLDS
from bijection.cli.console import Progress, tell
from bijection.cli.subjects import checked_identity
from bijection.errors import InputError
from bijection.teaching.explore import explore


def run(options: Namespace) -> int:
    if options.subject is None and (options.marks or options.identity or options.remove or options.weights):
        raise InputError("the lesson has its own graphs and marks. Give a SUBJECT to choose yours.")
    with Progress("writing the page"):
        explore(None if options.subject is None else checked_identity(options), options.output)
    tell(f"wrote {options.output}")
    return HOLDS
