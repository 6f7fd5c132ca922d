"""The commands and their flags."""

import os
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from itertools import product

from bijection import limits
from bijection.cli.catalogue import LISTING
from bijection.errors import InputError

_STATUS = "Exit status: 0 it holds, 1 refuted, 2 refused input, 130 interrupted."
_THEOREMS = ["alternating", "adjacent", "surplus-one", "surplus-two", "even", "odd"]
_SHOWS = ["step", "graph", "matching", "pair", "superposition", "partitions", "witness"]


def parse(arguments: Sequence[str]) -> Namespace:
    parser = _parser()
    if not arguments:
        parser.exit(2, parser.format_help())
    options = parser.parse_args(_shielded(arguments))
    _protect_inputs(vars(options))
    return options


def _protect_inputs(given: dict[str, str | None]) -> None:
    inputs = [given.get("subject"), given.get("weights")]
    inputs += [spec.rpartition(":")[0] for spec in (given.get("map"), given.get("inverse")) if spec]
    outputs = [given.get(flag) for flag in ("output", "certificate", "checkpoint")]
    for source, target in product(filter(None, inputs), filter(None, outputs)):
        if os.path.exists(source) and os.path.exists(target) and os.path.samefile(source, target):
            raise InputError(f"{target} is also an input. Name another file to write to.")


def _shielded(arguments: Sequence[str]) -> list[str]:
    """Put a space before a value such as the label -1_1, which argparse would take for a flag."""
    shielded, flag = [], ""
    for word in arguments:
        if word.startswith("--") or word in ("-o", "-h"):
            flag = word
        elif word.startswith("-") and word != "-" and flag in ("--marks", "--remove", "--weights", "--identity"):
            word = f" {word}"
        shielded.append(word)
    return shielded


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="bijection",
        description="Run, check and see Kuo's graphical condensation. Try: bijection audit grid:4x4",
        epilog=f"{LISTING}\n\n{_STATUS}",
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, about: str, *groups: str) -> ArgumentParser:
        sub = commands.add_parser(
            name,
            help=about,
            description=f"{about[0].upper()}{about[1:]}.",
            epilog=LISTING if "subject" in groups else None,
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        for group in groups:
            _GROUPS[group](sub)
        return sub

    add = command("audit", "check the bijection on every pair", "subject", "marks", "maps", "json").add_argument
    add("--all-marks", action="store_true", help="audit every choice of marks round a face")
    add("--certificate", metavar="FILE", help="write evidence that `bijection check` verifies")
    add("--sample", type=int, metavar="N", help="check only N uniform random pairs of each side")
    add("--seed", type=int, default=0, metavar="S", help="for --sample (default 0)")
    add(
        "--max-pairs",
        type=int,
        metavar="N",
        help=f"refuse a side with more pairs (default {limits.MAX_FAST_PAIRS:,};"
        f" {limits.MAX_PAIRS:,} where only the reference engine can serve)",
    )
    add("--engine", choices=["auto", "reference", "fast"], default="auto", help="auto goes by size")
    add("--jobs", type=int, metavar="N", help="how many local cores to use (default all)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    add("--checkpoint", metavar="FILE", help="record the progress there, and go on from it")

    command("trace", "follow one pair through the proof", "subject", "marks", "pair", "json")
    command("info", "say what was read: sizes, matchings, colours and faces", "subject", "json")

    add = command("draw", "write a figure", "subject", "marks", "pair", "maps").add_argument
    add("-o", "--output", required=True, metavar="FILE", help="ends in .svg, .png, .tex or .tikz")
    add("--show", choices=_SHOWS, default="step", help="what to draw (default step)")
    add("--tiling", action="store_true", help="show dominoes or lozenges instead of edges")

    explore = command("explore", "write a page on which to work the proof; with no SUBJECT, the whole lesson", "marks")
    _subject(explore, optional=True)
    explore.add_argument("-o", "--output", required=True, metavar="FILE.html")

    add = command("fuzz", "search random plane graphs for a failure", "maps", "json").add_argument
    add("--identity", metavar="TEXT", help="your own claim, in place of the theorems")
    add("--theorem", choices=_THEOREMS, help="draw marks that suit this one (default: any)")
    add("--examples", type=int, default=100, metavar="N", help="how many graphs to try (default 100)")
    add("--seed", type=int, default=0, metavar="S", help="default 0")
    add("--max-vertices", type=int, default=limits.FUZZ_VERTICES, metavar="N", help="default %(default)s")
    add("-o", "--output", metavar="FILE", help="where to save a failing graph (default: a new name here)")

    command("check", "verify a certificate", "json").add_argument("certificate", metavar="CERTIFICATE")
    command("paper", "audit each claim of Kuo's paper", "json")
    return parser


def _subject(parser: ArgumentParser, optional: bool = False) -> None:
    add = parser.add_argument
    add("subject", metavar="SUBJECT", nargs="?" if optional else None, help="a file, -, or a family; give it first")
    add("--format", metavar="NAME", help="the file's format, if its content does not tell")
    add("--remove", nargs="+", action="extend", default=[], metavar="VERTEX", help="remove these first")
    add("--weights", metavar="Q|FILE", help="q or a number for a hexagon; or a file of weighted edges")


def _marks(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--marks", nargs="+", metavar="VERTEX", help="a, b, c, d in order round a face (default: picked)")
    add("--identity", metavar="TEXT", help='your own claim, such as "M(G) M(G-abcd) = M(G-ab) M(G-cd) + ..."')
    add("--anyway", action="store_true", help="go on if the marks are not in order on a face")


def _maps(parser: ArgumentParser) -> None:
    parser.add_argument("--map", metavar="FILE.py:NAME", help="your own map from left pairs to right pairs")
    parser.add_argument("--inverse", metavar="FILE.py:NAME", help="and its inverse")


def _pair(parser: ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--pair", type=int, metavar="N", help="the N-th left pair, from 0 (default: an instructive one)")
    add("--seed", type=int, metavar="S", help="a uniform random left pair")


def _json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


_GROUPS = {"subject": _subject, "marks": _marks, "maps": _maps, "pair": _pair, "json": _json}
