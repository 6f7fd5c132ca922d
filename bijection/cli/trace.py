"""`bijection trace`: follow one pair through the proof."""

from argparse import Namespace

from bijection.claims.examples import example_pair
from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import Progress, say, say_json
from bijection.cli.subjects import checked_identity
from bijection.teaching.story import Story


def run(options: Namespace) -> int:
    with Progress("finding a pair"):
        identity = checked_identity(options)
        pair = example_pair(identity, options.pair, options.seed)
        story = Story(identity, pair)
    if options.json:
        say_json(story.to_json())
    else:
        say(story)
    return HOLDS if story.holds else REFUTED
