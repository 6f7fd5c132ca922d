"""`bijection trace`: follow one pair through the proof."""

from argparse import Namespace

from bijection.claims.choosing_pairs import example_pair
from bijection.claims.notation.notes import notes_as_json
from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say_json, say_wrapped, terminal_width
from bijection.cli.subjects import checked_identity
from bijection.teaching.story import Story


def run(options: Namespace) -> int:
    with ProgressLine("finding a pair"):
        identity = checked_identity(options)
        pair = example_pair(identity, options.pair, options.seed)
        story = Story(identity, pair, terminal_width())
    if options.json:
        say_json(story.to_json() | notes_as_json(options.identity))
    else:
        say_wrapped(story)
    return HOLDS if story.holds else REFUTED
