"""`bijection discover`: list a basis of the identities on some marks."""

from argparse import Namespace
from string import ascii_lowercase

from bijection.claims.patterns import Pattern
from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, say, say_json, tell
from bijection.proving.discovery import discover
from bijection.proving.proof_text import scope


def run(options: Namespace) -> int:
    with ProgressLine("discovering"):
        texts = discover(options.number, options.colours, options.odd)
    colours = options.colours.lower() if options.colours else None
    if options.json:
        question = {"marks": options.number, "colours": colours, "odd": options.odd}
        say_json({"format": 1, **question, "dimension": len(texts), "identities": texts})
        return HOLDS
    graphs = scope(Pattern(tuple(ascii_lowercase[: options.number]), (), ()), colours)
    if colours is None:
        graphs += f", and an {'odd' if options.odd else 'even'} number of vertices"
    tell(f"note: the identities for {graphs} form a space of dimension {len(texts)}")
    for text in texts:
        say(text)
    return HOLDS
