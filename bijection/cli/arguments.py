"""The commands and their flags. The families are named here and not imported, so that `--help` is instant."""

import os
import re
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple, NoReturn

from bijection import __version__, limits
from bijection.errors import InputError

_EXIT_STATUS = "Exit status: 0 it holds, 1 refuted, 2 refused input, 3 could not finish, 130 interrupted."
_THEOREMS = ["alternating", "adjacent", "surplus-one", "surplus-two", "even", "odd"]
_THEOREM_BY_NUMBER = {
    "2.1": "alternating", "2.3": "adjacent", "2.4": "surplus-one", "2.5": "surplus-two",
    "5.1": "alternating", "5.2": "adjacent", "5.3": "surplus-one", "5.4": "surplus-two",
}  # fmt: skip
_FIGURES = ["step", "graph", "matching", "pair", "superposition", "partitions", "witness", "regions"]
_TAKE_MANY_WORDS = ("--marks", "--remove", "--order", "--box")
_VALUE_MAY_BEGIN_WITH_MINUS = ("--marks", "--remove", "--weights", "--identity", "--box")


class FamilyEntry(NamedTuple):
    function: str  # its name in bijection.families
    parameters: str  # what follows the colon, as --help shows it
    about: str


FAMILIES = {
    "grid": FamilyEntry("grid", "RxC", "a grid; its vertices are row,column from 0"),
    "fibonacci": FamilyEntry("fibonacci", "N[,I,J]", "the 2 x N grid, marked at its corners or in columns I and J"),
    "aztec": FamilyEntry("aztec", "N", "the Aztec diamond, as row,column in its 2N x 2N box"),
    "holey": FamilyEntry("holey", "N,A,B", "an Aztec rectangle less its square (A, B); 0 < A < N, 0 <= B < N"),
    "pythagorean": FamilyEntry("pythagorean", "N", "an Aztec rectangle with trominoes at its centre; N odd"),
    "pentomino": FamilyEntry("pentomino", "RxC", "a grid with pentominoes at its centre; R and C odd"),
    "fortress": FamilyEntry("fortress", "N[,half]", "the Aztec diamond with the weights 1 and 1/2"),
    "diabolo": FamilyEntry("diabolo", "N[,half]", "the fortress's own graph, for its diabolo tilings"),
    "rectangle": FamilyEntry("rectangle", "RxC", "a rectangle inside a diamond, by zero weights"),
    "hexagon": FamilyEntry("hexagon", "R,S,T", "lozenge tilings, Theorem 6.2; try --weights q"),
    "hexagon-adjacent": FamilyEntry("hexagon_adjacent", "R,S,T", "the relation for P(R,S,T) P(R-2,S,T)"),
    "hexagon-surplus": FamilyEntry("hexagon_surplus", "R,S,T", "the relation for P(R,S,T+1) P(R,S,T)"),
    "tcpp": FamilyEntry("tcpp", "R,T", "transpose complement plane partitions in the box R x R x 2T"),
}

OWN_FAMILY = re.compile(r"(?P<file>.+\.py):(?P<name>[^:]*)(:(?P<numbers>[^:]*))?")

LISTING = "\n".join(
    [
        "A SUBJECT is a graph file in any common format, - for standard input, or a member of a family:",
        *(f"  {name + ':' + family.parameters:24}{family.about}" for name, family in FAMILIES.items()),
        f"  {'FILE.py:NAME:2,3,4':24}the graph that your own function returns for these whole numbers",
    ]
)


class _Parser(ArgumentParser):
    """A flag such as --marks takes all the words after it, and so also a SUBJECT that was given last. This says so."""

    _words: Sequence[str] = ()

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        self._words = args
        return super().parse_known_args(args, namespace)

    def error(self, message: str) -> NoReturn:
        missing = re.search(r"required: (SUBJECT|MEMBER|TEXT)", message)
        flags = [word for word in self._words if word in _TAKE_MANY_WORDS]
        if missing and flags:
            message = (
                f"there is no {missing[1]}, since {flags[-1]} takes all the words after it."
                f" Give it first: {self.prog} {missing[1]} {flags[-1]} ..."
            )
        super().error(message)


def parse(arguments: Sequence[str]) -> Namespace:
    parser = _parser()
    if not arguments:
        parser.exit(2, parser.format_help())
    if arguments[0] == "help":
        arguments = [*(word for word in arguments[1:2] if word != "help"), "--help"]
    options = parser.parse_args(_with_values_spaced(arguments))
    _protect_inputs(vars(options))
    return options


def changed(options: Namespace, **changes: object) -> Namespace:
    """A copy of the options with some other values."""
    return Namespace(**vars(options) | changes)


def _protect_inputs(given: dict[str, str | None]) -> None:
    """Refuse to write over a file that the command reads."""
    inputs = [given.get("subject"), given.get("weights")]
    for file_and_name in given.get("map"), given.get("inverse"):
        if file_and_name:
            inputs.append(file_and_name.rpartition(":")[0])
    if own_family := OWN_FAMILY.fullmatch(given.get("subject") or ""):
        inputs.append(own_family["file"])
    outputs = [given.get(flag) for flag in ("output", "certificate", "checkpoint")]
    for source, target in product(filter(None, inputs), filter(None, outputs)):
        if os.path.exists(source) and os.path.exists(target) and os.path.samefile(source, target):
            raise InputError(f"{target} is also an input. Name another file to write to.")


def _with_values_spaced(arguments: Sequence[str]) -> list[str]:
    """Put a space before a value such as the label -1_1, which argparse would take for a flag."""
    words = []
    flag = ""  # the last one seen
    for word in arguments:
        if word.startswith("--") or word in ("-o", "-h"):
            flag = word
        elif (word.startswith("-") and "(" in word) or (
            word.startswith("-") and word != "-" and flag in _VALUE_MAY_BEGIN_WITH_MINUS
        ):  # an identity that begins with a minus
            word = f" {word}"
        words.append(word)
    return words


def _parser() -> ArgumentParser:
    parser = _Parser(
        prog="bijection",
        description="Run, check and see Kuo's graphical condensation. Try: bijection audit grid:4x4",
        epilog=f"{LISTING}\n\n{_EXIT_STATUS}",
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"bijection {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, about: str, *flag_groups: Callable[[ArgumentParser], None]) -> ArgumentParser:
        """Add a command. Each group is one of the functions below, which adds its flags."""
        subparser = commands.add_parser(
            name,
            help=about,
            description=f"{about[0].upper()}{about[1:]}.",
            epilog=LISTING if _subject in flag_groups else None,
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        for add_flags in flag_groups:
            add_flags(subparser)
        return subparser

    command("audit", "check the bijection on every pair", _subject, _marks, _maps, _json, _audit)
    command("prove", "decide a claim for every plane graph at once", _prove, _json)
    command("discover", "list a basis of all the identities on N marks", _discover, _json)
    command("trace", "follow one pair through the proof", _subject, _marks, _pair, _json)
    command("info", "say what was read: sizes, matchings, colours and faces", _subject, _json)
    count = command("count", "sum the weights of the matchings, without listing them", _subject, _json)
    count.add_argument("--factor", action="store_true", help="also print the result as a product of its factors")
    command("recur", "find the recurrences of a family of regions, and test a formula", _recur, _json)
    command("draw", "write a figure", _subject, _marks, _pair, _maps, _draw)
    explore = command("explore", "write a page on which to work the proof; with no SUBJECT, the whole lesson", _marks)
    _subject(explore, optional=True)
    explore.add_argument("-o", "--output", required=True, metavar="FILE.html")
    command("fuzz", "search random plane graphs for a failure", _maps, _json, _fuzz)
    check = command("check", "verify a certificate", _json)
    check.add_argument("certificate", metavar="CERTIFICATE")
    command("paper", "audit each claim of Kuo's paper", _json)
    return parser


def _audit(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--all-marks", action="store_true", help="audit every choice of marks round a face")
    add("--certificate", metavar="FILE", help="write evidence for `bijection check`; FILE.gz is packed")
    add("--sample", type=int, metavar="N", help="check only N uniform random pairs of each side")
    add("--seed", type=int, default=0, metavar="S", help="for --sample (default 0)")
    add(
        "--max-pairs",
        type=int,
        metavar="N",
        help=f"refuse a side with more pairs (default {limits.MAX_FAST_PAIRS:,};"
        f" {limits.MAX_REFERENCE_PAIRS:,} for your own map; {limits.MAX_PAIRS:,} for a certificate)",
    )
    add("--engine", choices=["auto", "reference", "fast"], default="auto", help="auto goes by size")
    add("--jobs", type=int, metavar="N", help="how many local cores to use (default all)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    add("--checkpoint", metavar="FILE", help="record the progress there, and go on from it")


def _prove(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("text", metavar="TEXT", help='a claim such as "M(G) M(G-abcd) >= M(G-ab) M(G-cd)"; give it first')
    add("--colours", "--colors", metavar="bwbw", help="only for bipartite graphs whose marks are black and white so")
    add("--order", nargs="+", metavar="MARK", help="the marks in order round the face (default: alphabetical)")
    add("-o", "--output", metavar="FILE", help="also draw the proof; ends in .svg, .png, .tex or .tikz")


def _discover(parser: ArgumentParser) -> None:
    parser.add_argument("number", type=int, metavar="N", help=f"an even number up to {limits.MAX_DISCOVERED_MARKS}")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--colours", "--colors", metavar="bwbw", help="for bipartite graphs whose marks are black and white so")
    add("--odd", action="store_true", help="for graphs with an odd number of vertices (default: even)")


def _recur(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("subject", metavar="MEMBER", help="FILE.py:NAME:2,3,4, or one of the paper's such as aztec:4; give it first")
    add(
        "--marks", nargs="+", metavar="VERTEX", help="four marks, or FILE.py:NAME to give them (default: all are tried)"
    )
    add("--graph", metavar="FILE.py:NAME", help="gives the graph to mark, if that is no member; it needs --marks")
    add("--weights", metavar="Q", help="q or a number for the paper's hexagon")
    add("--formula", metavar="FILE.py:NAME", help="a conjectured count, to test")
    add("--box", nargs="+", metavar="1..5", help="where to test it: a range for all parameters, or one for each")


def _draw(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", required=True, metavar="FILE", help="ends in .svg, .png, .tex or .tikz")
    add("--show", choices=_FIGURES, help="what to draw (default step, or the graph if there is no pair)")
    add("--tiling", action="store_true", help="show dominoes or lozenges instead of edges")
    parts = ["marks", "names", "weights", "captions", "legend"]
    about = f"leave these out: {', '.join(parts)}"
    add("--hide", nargs="+", action="extend", default=[], choices=parts, metavar="PART", help=about)
    add("--names", action="store_true", help="write the name of every vertex, such as a family's coordinates")


def _fuzz(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--identity", metavar="TEXT", help="your own claim, in place of the theorems")
    add("--order", nargs="+", metavar="MARK", help="its marks in order round the face (default: alphabetical)")
    add(
        "--theorem",
        type=lambda word: _THEOREM_BY_NUMBER.get(word, word),
        choices=_THEOREMS,
        help="draw marks that suit this one, which may be given by its number, as in 2.3 (default: any)",
    )
    add("--examples", type=int, default=100, metavar="N", help="how many graphs to try (default 100)")
    add("--seed", type=int, default=0, metavar="S", help="default 0")
    add("--max-vertices", type=int, default=limits.FUZZ_VERTICES, metavar="N", help="default %(default)s")
    add("--max-pairs", type=int, metavar="N", help="on a side of an example (default 400; more for larger graphs)")
    add("--labels", action="store_true", help="label the vertices with a mix of integers, texts and tuples")
    add("--weighted", action="store_true", help="draw weights for your own map or claim too")
    add("-o", "--output", metavar="FILE", help="where to save a failing graph (default: a new name here)")


def _subject(parser: ArgumentParser, optional: bool = False) -> None:
    add = parser.add_argument
    add("subject", metavar="SUBJECT", nargs="?" if optional else None, help="a file, -, or a family; give it first")
    add(
        "--format",
        metavar="NAME",
        help="the file's format, if its content does not tell: biadjacency, cells, ...",
    )
    add("--unweighted", action="store_true", help="ignore the file's weights, which then need not be numbers")
    add("--remove", nargs="+", action="extend", default=[], metavar="VERTEX", help="remove these first")
    add("--weights", metavar="Q|FILE", help="q or a number for a hexagon; or a file of weighted edges")


def _marks(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--marks",
        nargs="+",
        metavar="VERTEX",
        help="a, b, c, d in order round a face, or by name: u=0,0 v=0,4 (default: picked)",
    )
    add("--identity", metavar="TEXT", help='your own claim, such as "M(G) M(G-abcd) = M(G-ab) M(G-cd) + ..."')
    add("--anyway", action="store_true", help="go on if the marks are not in order on a face")


def _maps(parser: ArgumentParser) -> None:
    parser.add_argument("--map", metavar="FILE.py:NAME", help="your own map from left pairs to right pairs")
    parser.add_argument("--inverse", metavar="FILE.py:NAME", help="and its inverse")
    parser.add_argument("--either-order", action="store_true", help="they may return their matchings in either order")


def _pair(parser: ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--pair", type=int, metavar="N", help="the N-th left pair, from 0 (default: an instructive one)")
    add("--seed", type=int, metavar="S", help="a uniform random left pair")


def _json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")
