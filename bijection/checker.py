"""Check a certificate of kuo-bijection, with the standard library alone:  python checker.py FILE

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

RULES = {
    "numbers": "a list names vertices, edges or terms that exist, each at most once",
    "graph": "no name or edge comes twice, each edge has a weight, and marks are named by letters",
    "terms": "each side has a term, whose fixed edges meet neither each other nor a factor",
    "shape": "the paths, cycles and doubled edges of an H lie in the graph and share no vertex",
    "matching": "a pair is a perfect matching of each factor of its term",
    "above": "an H has left pairs, and each of them lies above it",
    "once": "no H, no left pair and no right pair comes twice",
    "weight": "a pair and its image have the same weight",
    "complete": "each side has as many pairs as the checker counts",
    "refutation": "the evidence for a refutation shows a fault",
    "verdict": "the verdict is what the lines before it show, and is the last line",
}
LIMIT = 1_000_000  # states of a count, and terms of a product
Edges = tuple[int, ...]
Pair = tuple[int, Edges, Edges]  # a term's place on its side, and two matchings


class Wrong(Exception):
    """A rule is broken."""


def require(rule: str, condition: object) -> None:
    if not condition:
        raise Wrong(f"the rule '{rule}': {RULES[rule]}")


def numbers(values: Any, size: int) -> tuple[int, ...]:
    if type(values) is not list or any(type(value) is not int for value in values):
        raise ValueError("expected a list of whole numbers")
    require("numbers", all(0 <= value < size for value in values) and len(set(values)) == len(values))
    return tuple(values)


def monomial(coefficient: str, powers: Any) -> tuple[Fraction, Counter[str]]:
    if not re.fullmatch(r"-?\d+(/\d+)?", coefficient) or any(type(p) is not int or p < 1 for p in powers.values()):
        raise ValueError("a weight is not a polynomial")
    return Fraction(coefficient), Counter(powers)


def count(vertices: set[int], edges: Iterable[tuple[int, ...]]) -> int:
    """Perfect matchings: sweep breadth first, counting the ways to each set of vertices matched ahead."""
    neighbours: dict[int, set[int]] = {v: set() for v in sorted(vertices)}
    for u, v in filter(vertices.issuperset, edges):
        neighbours[u].add(v)
        neighbours[v].add(u)
    ways, swept = Counter([frozenset[int]()]), set()
    for root in sorted(neighbours, key=lambda v: len(neighbours[v])):
        for v in (queue := [root]):
            if v not in swept:
                swept.add(v)
                queue += (later := neighbours[v] - swept)
                ways, before = Counter(), ways
                for ahead, number in before.items():
                    ways.update({ahead ^ {w}: number for w in ([v] if v in ahead else later - ahead)})
                    if len(ways) > LIMIT:
                        raise ValueError("the graph is too wide to count")
    return ways[frozenset()]


class Claim:
    """The first line: a graph, and the terms of two sides."""

    def __init__(self, line: Any) -> None:
        if (line["certificate"], line["format"]) != ("kuo-bijection", 1):
            raise ValueError("this checker reads format 1 of kuo-bijection's certificates")
        self.names = [name if name.isprintable() else ascii(name) for name in line["vertices"]]
        self.order = n = len(self.names)
        self.edges = [numbers([u, v], n) for u, v in line["edges"]]
        self.edge = {frozenset(ends): e for e, ends in enumerate(self.edges)}
        self.weights = [[monomial(*term) for term in weight] for weight in line["weights"]]
        self.marks = dict(zip(numbers(list(line["marks"].values()), n), line["marks"], strict=True))
        require("graph", len(set(self.names)) == n and len(self.edge) == len(self.edges) == len(self.weights))
        require("graph", all(re.fullmatch("[a-z][0-9]*", letter) for letter in line["marks"]))
        self.sides = {side: [self.term(term) for term in line[side]] for side in ("left", "right")}
        require("terms", all(self.sides.values()))

    def term(self, term: Any) -> tuple[set[int], set[int], Edges]:
        first, second = (set(range(self.order)) - set(numbers(gone, self.order)) for gone in term["without"])
        fixed = numbers(term["fixed"], len(self.edges))
        require("terms", len(set(self.ends(fixed)) - first - second) == 2 * len(fixed))
        return first, second, fixed

    def ends(self, edges: Iterable[int]) -> list[int]:
        return sorted(v for e in edges for v in self.edges[e])

    def pair(self, side: str, pair: Any) -> Pair:
        (place,) = numbers(pair[:1], len(self.sides[side]))
        first, second = (tuple(sorted(numbers(edges, len(self.edges)))) for edges in pair[1:])
        require("matching", [self.ends(first), self.ends(second)] == [*map(sorted, self.sides[side][place][:2])])
        return place, first, second

    def union(self, side: str, pair: Pair) -> Edges:
        return tuple(sorted(pair[1] + pair[2] + self.sides[side][pair[0]][2]))

    def superposition(self, line: Any) -> Edges:
        """The edges of H, a doubled one twice."""
        paths, cycles = ([numbers(walk, self.order) for walk in line[kind]] for kind in ("paths", "cycles"))
        doubled = numbers(line["doubled"], len(self.edges))
        steps = [frozenset(step) for walk in paths + [c + c[:1] for c in cycles] for step in pairwise(walk)]
        used = [v for walk in paths + cycles for v in walk] + self.ends(doubled)
        require("shape", all(len(path) > 1 for path in paths) and all(len(cycle) > 2 for cycle in cycles))
        require("shape", all(step in self.edge for step in steps) and len(set(used)) == len(used))
        return tuple(sorted([*doubled, *doubled, *(self.edge[step] for step in steps)]))

    def size(self, side: str) -> int:
        return sum((n := count(a, self.edges)) and n * count(b, self.edges) for a, b, _ in self.sides[side])

    def size_above(self, side: str, h: Edges) -> int:
        """If the degrees suit a term, any choice of its first matching within H leaves a second one."""
        return sum(
            count(first, (self.edges[e] for e in h))
            for first, second, fixed in self.sides[side]
            if set(fixed) <= set(h) and self.ends(h) == sorted([*first, *second, *self.ends(fixed)])
        )

    def weight(self, edges: Edges) -> dict[Any, Fraction]:
        total: dict[Any, Fraction] = {(): Fraction(1)}
        for e in edges:
            if len(total) * len(self.weights[e]) > LIMIT:
                raise ValueError("a weight is too large to multiply out")
            before, total = total, defaultdict(Fraction)
            for (old, c), (d, new) in product(before.items(), self.weights[e]):
                total[tuple(sorted((Counter(dict(old)) + new).items()))] += c * d
        return {powers: c for powers, c in total.items() if c}

    def same_weight(self, left: Pair, right: Pair) -> bool:
        here, there = self.union("left", left), self.union("right", right)
        return here == there or self.weight(here) == self.weight(there)

    def factor(self, inside: set[int]) -> str:
        gone = sorted(set(range(self.order)) - inside)
        if self.marks.keys() >= set(gone):
            return f"M(G{'-' * bool(gone)}{''.join(sorted(self.marks[v] for v in gone))})"
        return f"M(G-{{{' '.join(self.names[v] for v in gone)}}})"

    def __str__(self) -> str:
        sums = (" + ".join(f"{self.factor(a)} {self.factor(b)}" for a, b, _ in s) for s in self.sides.values())
        marks = "".join(f"; {letter} = {self.names[v]}" for v, letter in self.marks.items())
        return f"{' = '.join(sums)}\nG has {self.order} vertices and {len(self.edges)} edges{marks}"


def refutation(claim: Claim, line: Any) -> str:
    if "map" in line:  # some values of a map and its inverse; null stands for a result that was no pair
        images, faulty = {}, False
        for entry in line["map"]:
            left, back = claim.pair("left", entry["left"]), entry.get("back", entry["left"])
            right = images[left] = entry["right"] and claim.pair("right", entry["right"])
            faulty |= not (right and back and claim.pair("left", back) == left and claim.same_weight(left, right))
        require("refutation", faulty or len(set(images.values())) < len(images))
        return "a map with the recorded values is no bijection of weighted pairs. The identity is not judged."
    m, n = map(claim.size, claim.sides)
    counts = f"the counts {'agree' if m == n else 'differ'}: {m} pairs on the left and {n} on the right."
    if "superposition" in line:
        m, n = (claim.size_above(side, claim.superposition(line["superposition"])) for side in claim.sides)
        counts += f" No bijection keeps H: above one H lie {m} left pairs and {n} right pairs."
    require("refutation", m != n)
    return counts


def verify(lines: Iterator[Any]) -> tuple[str, int, str]:
    claim, keeps_h = Claim(next(lines)), True
    seen: dict[str, set[object]] = {"left": set(), "right": set(), "H": set()}

    def once(kind: str, thing: object) -> None:
        require("once", thing not in seen[kind])
        seen[kind].add(thing)

    while "verdict" not in (line := next(lines)):
        once("H", h := claim.superposition(line))
        require("above", line["pairs"])
        for entry in line["pairs"]:
            once("left", left := claim.pair("left", entry["left"]))
            once("right", right := claim.pair("right", entry["right"]))
            require("above", claim.union("left", left) == h)
            require("weight", claim.same_weight(left, right))
            keeps_h &= claim.union("right", right) == h
    require("verdict", next(lines, line) is line)
    if line["verdict"] == "refuted":
        return "refuted", 1, f"{claim}\nverified refutation: {refutation(claim, line)}"
    require("complete", all(claim.size(side) == len(seen[side]) for side in claim.sides))
    verdict, keeps = "bijective" if seen["left"] else "vacuous", "keeps" if keeps_h else "does not keep"
    require("verdict", line["verdict"] == verdict and line["keeps_h"] is keeps_h)
    found = f"a bijection of weighted pairs, {len(seen['left'])} a side, that {keeps} H."
    return verdict, 0, f"{claim}\nverified, {verdict}: {found}"


def check(path: str) -> tuple[str, int, str]:
    """The verdict, the exit status, and what was found in words."""
    number = 0
    try:
        with open(path, "rb") as file:
            texts = iter(lambda: file.readline(2**28), b"")
            return verify(json.loads(text) for text in texts if (number := number + 1) and text.strip())
    except Wrong as error:
        return "wrong", 1, f"wrong certificate: line {number} breaks {error}."
    except (OSError, StopIteration) as error:
        cause = getattr(error, "strerror", f"it is cut off after line {number}, before its verdict")
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        cause = f"line {number} is damaged or cut off ({type(error).__name__}: {error})"
    return "unreadable", 2, f"unreadable certificate {path!r}: {cause}."


if __name__ == "__main__":
    _, status, words = check(sys.argv[1]) if len(sys.argv) == 2 else ("", 2, "usage: python checker.py FILE")
    print(words.encode("ascii", "backslashreplace").decode(), file=sys.stderr if status == 2 else sys.stdout)
    sys.exit(status)
