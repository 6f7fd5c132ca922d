"""bijection paper"""

from argparse import Namespace

from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import Progress, say, say_json
from bijection.families.paper.claims import claims

_COLUMNS = "{:42}{:44}{:>7}  {:9}{}"


def run(options: Namespace) -> int:
    surprises = 0
    if not options.json:
        say(_COLUMNS.format("claim", "instances", "pairs", "by", "verdict"))
    with Progress("checking the paper"):
        for row in claims():
            surprises += not row.as_described
            if options.json:
                say_json(row.to_json())
                continue
            verdict = row.verdict if row.as_described else f"{row.verdict.upper()}, but should be {row.expected}"
            say(_COLUMNS.format(row.claim, row.instances, f"{row.pairs:,}" if row.pairs else "", row.by, verdict))
            if row.detail:
                say(f"    {row.detail}")
    if not options.json:
        say(f"\n{surprises} rows are not as described." if surprises else "\nEvery row is as described.")
    return REFUTED if surprises else HOLDS
