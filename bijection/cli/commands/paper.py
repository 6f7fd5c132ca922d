"""`bijection paper`: check each claim of Kuo's paper, and print a row for it."""

from argparse import Namespace

from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say, say_json
from bijection.paper.table import claims

_COLUMNS = "{:42}{:44}{:>7}  {:9}{}"


def run(options: Namespace) -> int:
    surprises = 0
    if not options.json:
        say(_COLUMNS.format("claim", "instances", "pairs", "by", "verdict"))
    with ProgressLine("checking the paper"):
        for row in claims():
            if not row.as_described:
                surprises += 1
            if options.json:
                say_json(row.to_json())
                continue
            verdict = row.verdict if row.as_described else f"{row.verdict.upper()}, but should be {row.expected}"
            pairs = f"{row.pairs:,}" if row.pairs else ""
            say(_COLUMNS.format(row.claim, row.instances, pairs, row.by, verdict))
            if row.detail:
                say(f"    {row.detail}")
    if not options.json:
        say(f"\n{surprises} rows are not as described." if surprises else "\nEvery row is as described.")
    return REFUTED if surprises else HOLDS
