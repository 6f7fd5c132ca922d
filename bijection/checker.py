"""Check a certificate of kuo-bijection:  python checker.py FILE

This file uses only the standard library and shares no code with the program that writes certificates.
Exit status: 0 a verified bijection; 1 a verified refutation, or a wrong certificate; 2 an unreadable one.
"""

import json
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise, product
from typing import Any

Pair = tuple[int, tuple[int, ...], tuple[int, ...]]  # a term's place on its side, and two lists of edges
Polynomial = dict[frozenset[tuple[str, int]], Fraction]
LIMIT = 1_000_000  # states of a count, and terms of a product


class Wrong(Exception):
    """A rule is broken."""


def require(condition: object, rule: str, fault: str) -> None:
    if not condition:
        raise Wrong(f"rule '{rule}': {fault}")


def indices(values: Any, size: int, rule: str) -> tuple[int, ...]:
    if type(values) is not list or any(type(value) is not int for value in values):
        raise ValueError("expected a list of whole numbers")
    require(
        all(0 <= v < size for v in values) and len(set(values)) == len(values),
        rule,
        "a number is out of range or repeated",
    )
    return tuple(values)


def count(vertices: set[int], edges: Iterable[tuple[int, ...]]) -> int:
    """Perfect matchings: sweep breadth first, and keep the ways to reach each set of vertices matched ahead."""
    neighbours: dict[int, list[int]] = {v: [] for v in sorted(vertices)}
    for u, v in edges:
        if u in vertices and v in vertices:
            neighbours[u].append(v)
            neighbours[v].append(u)
    ways, swept = Counter([frozenset[int]()]), set()
    for root in sorted(neighbours, key=lambda v: len(neighbours[v])):
        for v in (queue := [root]):
            if v not in swept:
                swept.add(v)
                queue += (later := [w for w in neighbours[v] if w not in swept])
                ways, before = Counter(), ways
                for ahead, number in before.items():
                    for step in [v] if v in ahead else set(later) - ahead:
                        ways[ahead ^ {step}] += number
                    if len(ways) > LIMIT:
                        raise ValueError("the graph is too wide to count")
    return ways[frozenset()]


class Claim:
    """The first line: a graph, and the terms of two sides."""

    def __init__(self, line: Any) -> None:
        if (line["certificate"], line["format"]) != ("kuo-bijection", 1):
            raise ValueError("this checker reads format 1 of kuo-bijection's certificates")
        self.names = [name if name.isprintable() else ascii(name) for name in line["vertices"]]
        self.edges = [indices([u, v], len(self.names), "graph") for u, v in line["edges"]]
        self.edge = {frozenset(ends): e for e, ends in enumerate(self.edges)}
        require(
            len(self.edge) == len(self.edges) == len(line["weights"]),
            "graph",
            "an edge is repeated or has no weight",
        )
        self.weights = [
            [(rational(c), Counter({x: int(p) for x, p in powers.items()})) for c, powers in w]
            for w in line["weights"]
        ]
        self.marks = dict(
            zip(indices(list(line["marks"].values()), len(self.names), "graph"), line["marks"], strict=True)
        )
        require(
            all(re.fullmatch(r"[a-z]\d*", name) for name in line["marks"]),
            "graph",
            "a mark is not named by a letter",
        )
        self.sides = {side: [self.term(term) for term in line[side]] for side in ("left", "right")}
        require(all(self.sides.values()), "terms", "a side has no term")

    def term(self, term: Any) -> tuple[set[int], set[int], tuple[int, ...]]:
        first, second = (
            set(range(len(self.names))) - set(indices(gone, len(self.names), "terms"))
            for gone in term["without"]
        )
        fixed = indices(term["fixed"], len(self.edges), "terms")
        ends = self.ends(fixed)
        require(
            len(set(ends) - first - second) == len(ends),
            "terms",
            "a fixed edge meets a factor or another fixed edge",
        )
        return first, second, fixed

    def ends(self, edges: Iterable[int]) -> list[int]:
        return sorted(v for e in edges for v in self.edges[e])

    def pair(self, side: str, pair: Any) -> Pair:
        place, *matchings = pair
        (place,) = indices([place], len(self.sides[side]), "matching")
        first, second = (tuple(sorted(indices(edges, len(self.edges), "matching"))) for edges in matchings)
        for edges, vertices in zip((first, second), self.sides[side][place], strict=False):
            require(
                self.ends(edges) == sorted(vertices),
                "matching",
                f"a {side} pair is not two perfect matchings of its term",
            )
        return place, first, second

    def union(self, side: str, pair: Pair) -> tuple[int, ...]:
        return tuple(sorted(pair[1] + pair[2] + self.sides[side][pair[0]][2]))

    def superposition(self, line: Any) -> tuple[int, ...]:
        """The edges of H, a doubled one twice."""
        paths, cycles = (
            [indices(walk, len(self.names), "shape") for walk in line[kind]] for kind in ("paths", "cycles")
        )
        doubled = indices(line["doubled"], len(self.edges), "shape")
        steps = [frozenset(step) for walk in paths + [c + c[:1] for c in cycles] for step in pairwise(walk)]
        require(all(step in self.edge for step in steps), "shape", "a path or cycle leaves the graph")
        require(
            all(len(p) > 1 for p in paths) and all(len(c) > 2 for c in cycles),
            "shape",
            "a path or cycle is too short",
        )
        used = [v for walk in paths + cycles for v in walk] + self.ends(doubled)
        require(len(set(used)) == len(used), "shape", "two parts of H share a vertex")
        return tuple(sorted([*doubled, *doubled, *(self.edge[step] for step in steps)]))

    def size(self, side: str) -> int:
        return sum(
            (n := count(first, self.edges)) and n * count(second, self.edges)
            for first, second, _ in self.sides[side]
        )

    def size_above(self, side: str, h: tuple[int, ...]) -> int:
        """If the degrees suit a term, any choice of its first matching within H leaves a second one."""
        return sum(
            count(first, (self.edges[e] for e in set(h)))
            for first, second, fixed in self.sides[side]
            if set(fixed) <= set(h) and self.ends(h) == sorted([*first, *second, *self.ends(fixed)])
        )

    def weight(self, edges: Iterable[int]) -> Polynomial:
        total: Polynomial = {frozenset(): Fraction(1)}
        for e in edges:
            if len(total) * len(self.weights[e]) > LIMIT:
                raise ValueError("a weight is too large to multiply out")
            before, total = total, defaultdict(Fraction)
            for (monomial, c), (d, powers) in product(before.items(), self.weights[e]):
                total[frozenset((Counter(dict(monomial)) + powers).items())] += c * d
        return {monomial: c for monomial, c in total.items() if c}

    def same_weight(self, left: Pair, right: Pair) -> bool:
        here, there = self.union("left", left), self.union("right", right)
        return here == there or self.weight(here) == self.weight(there)

    def __str__(self) -> str:
        def factor(inside: set[int]) -> str:
            gone = [v for v in range(len(self.names)) if v not in inside]
            if all(v in self.marks for v in gone):
                return f"M(G{'-' * bool(gone)}{''.join(sorted(self.marks[v] for v in gone))})"
            return f"M(G-{{{' '.join(self.names[v] for v in gone)}}})"

        sums = [
            " + ".join(f"{factor(first)} {factor(second)}" for first, second, _ in terms)
            for terms in self.sides.values()
        ]
        marks = "".join(f"; {letter} = {self.names[v]}" for v, letter in self.marks.items())
        return f"{' = '.join(sums)}\nG has {len(self.names)} vertices and {len(self.edges)} edges{marks}"


def rational(text: str) -> Fraction:
    if not re.fullmatch(r"-?[0-9]+(/[1-9][0-9]*)?", text):
        raise ValueError("a weight is not a fraction")
    return Fraction(text)


def refutation(claim: Claim, line: Any) -> str:
    if "map" in line:  # some values of a map; null stands for a result that was no pair
        images: dict[Pair, Pair | None] = {}
        broken = False
        for entry in line["map"]:
            left, right = (
                claim.pair("left", entry["left"]),
                entry["right"] and claim.pair("right", entry["right"]),
            )
            back = entry.get("back", entry["left"]) and claim.pair("left", entry.get("back", entry["left"]))
            broken |= not right or back != left or not claim.same_weight(left, right)
            images[left] = right or None
        require(broken or len(set(images.values())) < len(images), "refutation", "the values fit a bijection")
        return "a map with the recorded values is no bijection of weighted pairs. The identity is not judged."
    sizes = claim.size("left"), claim.size("right")
    counts = "the counts {}: {} pairs on the left and {} on the right".format(
        "agree" if len(set(sizes)) == 1 else "differ", *sizes
    )
    if "superposition" not in line:
        require(sizes[0] != sizes[1], "refutation", counts)
        return counts + "."
    here, there = (claim.size_above(side, claim.superposition(line["superposition"])) for side in claim.sides)
    require(here != there, "refutation", "the H has as many pairs above it on the left as on the right")
    return f"{counts}. No bijection keeps H: one H has {here} left pairs and {there} right pairs above it."


def verify(lines: Iterator[Any]) -> tuple[int, str]:
    claim = Claim(next(lines))
    seen: dict[str, set[object]] = {"left": set(), "right": set(), "H": set()}

    def once(kind: str, thing: object) -> None:
        require(thing not in seen[kind], "once", f"an earlier {kind} entry comes again")
        seen[kind].add(thing)

    keeps_h = True
    while "verdict" not in (line := next(lines)):
        once("H", h := claim.superposition(line))
        require(line["pairs"], "above", "no pair lies above this H")
        for entry in line["pairs"]:
            once("left", left := claim.pair("left", entry["left"]))
            once("right", right := claim.pair("right", entry["right"]))
            require(claim.union("left", left) == h, "above", "a left pair does not lie above this H")
            require(claim.same_weight(left, right), "weight", "a pair and its image differ in weight")
            keeps_h &= claim.union("right", right) == h
    if line["verdict"] == "refuted":
        status, result = 1, f"verified refutation: {refutation(claim, line)}"
    else:
        for side in claim.sides:
            require(
                (n := claim.size(side)) == len(seen[side]),
                "complete",
                f"{len(seen[side])} of {n} {side} pairs are listed",
            )
        verdict = "bijective" if seen["left"] else "vacuous"
        require(
            line["verdict"] == verdict and line["keeps_h"] is keeps_h,
            "verdict",
            "it is not what the pairs show",
        )
        keeps = "keeps H and" if keeps_h else "does not keep H, but keeps"
        status, result = (
            0,
            f"verified, {verdict}: a bijection between {len(seen['left'])} pairs a side that {keeps} the weight.",
        )
    require(next(lines, line) is line, "verdict", "it is not the last line")
    return status, f"{claim}\n{result}"


def check(path: str) -> tuple[int, str]:
    """The exit status, and what was found in words."""
    number = 0

    def lines(file: Iterable[bytes]) -> Iterator[Any]:
        nonlocal number
        for text in file:
            number += 1
            if text.strip():
                yield json.loads(text)

    try:
        with open(path, "rb") as file:
            return verify(lines(iter(lambda: file.readline(2**28), b"")))
    except Wrong as error:
        return 1, f"wrong certificate: line {number} breaks {error}."
    except StopIteration:
        return 2, f"unreadable certificate: it is cut off after line {number}, before its verdict."
    except OSError as error:
        return 2, f"unreadable certificate: {path!a}: {error.strerror}."
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        return (
            2,
            f"unreadable certificate: line {number} is damaged or cut off ({type(error).__name__}: {error}).",
        )


if __name__ == "__main__":
    code, words = check(sys.argv[1]) if len(sys.argv) == 2 else (2, "usage: python checker.py FILE")
    stream = sys.stderr if code == 2 else sys.stdout
    print(words.encode(stream.encoding, "backslashreplace").decode(stream.encoding), file=stream)
    sys.exit(code)
