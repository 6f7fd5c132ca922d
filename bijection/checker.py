"""Check a certificate of kuo-bijection, with the standard library alone:  python checker.py FILE

It needs Python 3.11 or later. A certificate is a text file, perhaps packed with gzip, with one JSON object on each
line. Vertices, edges and terms are given by their places in the lists of the first line, from 0.

- The first line is the *claim*: a graph G ("vertices", "edges", "weights"), letters for some vertices ("marks"), and
  two lists of terms ("left", "right"). A *term* has two *factors*, which are G "without" some vertices, and perhaps
  some "fixed" edges. A *pair* of the term is a perfect matching of each factor, written [term, edges, edges]. The edges
  of both matchings and the fixed edges together are its multigraph H, and their weights multiply to its weight.
- Each further line has one H ("paths", "cycles", "doubled" edges), and under "pairs" each "left" pair that has this H,
  with the "right" pair that it is matched to.
- The last line has the "verdict", and says whether each right pair has the H of its left pair ("keeps_h"). If the
  verdict is "refuted", the line holds the evidence instead: see `verify_refuted_claim` and `verify_refuted_map`.

A bijection is verified like this: each listed pair is a real pair, none comes twice, matched pairs have equal weights,
and each side has just as many pairs as this program counts by itself. So all pairs are listed, and matched one to one.
In format 2 the claim has a "relation". If that is "<=", the right side may have further pairs, which are left over.
Format 2 also allows negative exponents in the weights.

Exit status: 0 a verified bijection or injection; 1 a verified refutation, or a wrong certificate; 2 an unreadable
certificate; 3 the check could not be finished.
"""

import gzip
import json
import os
import re
import sys
import traceback
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from typing import Any, BinaryIO, NamedTuple

RULES = {
    "numbers": "a list names vertices, edges or terms that exist, each at most once",
    "graph": "no name or edge comes twice, each edge has a weight, and marks are named by letters",
    "terms": "each side has a term, whose fixed edges meet neither each other nor a factor",
    "shape": "the paths, cycles and doubled edges of an H lie in the graph and share no vertex",
    "matching": "a pair is a perfect matching of each factor of its term",
    "above": "an H has left pairs, and each of them lies above it",
    "once": "no H, no left pair and no right pair comes twice",
    "weight": "a pair and its image have the same weight",
    "complete": "each side, or for an inequality the left one, has as many pairs as the checker counts",
    "refutation": "the evidence for a refutation shows a fault",
    "verdict": "the verdict is what the lines before it show, and is the last line",
}
MAX_COUNTING_WORK = 20_000_000  # vertices, summed over all the subgraphs that one count meets
MAX_MONOMIALS = 1_000_000  # in one multiplication of weights
MAX_LINE = 2**28  # bytes
GZIP_BEGINS = b"\x1f\x8b"


class Wrong(Exception):
    """The certificate breaks a rule."""


class TooHard(Exception):
    """The certificate may be right, but checking it is past a limit."""


def require(rule: str, condition: bool) -> None:
    if not condition:
        raise Wrong(f"the rule '{rule}': {RULES[rule]}")


def read_places(values: Any, size: int) -> tuple[int, ...]:
    """A list of different places in a list of the given size."""
    if type(values) is not list or any(type(value) is not int for value in values):
        raise ValueError("expected a list of whole numbers")
    require("numbers", all(0 <= value < size for value in values))
    require("numbers", len(set(values)) == len(values))
    return tuple(values)


# Weights. A polynomial maps each of its monomials to a coefficient that is not 0.

Monomial = frozenset[tuple[str, int]]  # variables with their exponents, which are not 0
Polynomial = dict[Monomial, Fraction]

PRIME = 2**127 - 1


def read_polynomial(summands: Any, allow_negative_exponents: bool) -> Polynomial:
    """From a list such as [["1/2", {"q": 3}], ["1", {}]], which is q^3/2 + 1."""
    polynomial: Polynomial = defaultdict(Fraction)
    for coefficient, exponents in summands:
        if not re.fullmatch("-?[0-9]+(/[0-9]+)?", coefficient):
            raise ValueError("a coefficient is not a fraction")
        for exponent in exponents.values():
            if type(exponent) is not int or exponent == 0:
                raise ValueError("an exponent is 0, or not a whole number")
            if exponent < 0 and not allow_negative_exponents:
                raise ValueError("an exponent is negative, which needs format 2")
        polynomial[frozenset(exponents.items())] += Fraction(coefficient)
    return without_zeros(polynomial)


def without_zeros(polynomial: Polynomial) -> Polynomial:
    return {monomial: coefficient for monomial, coefficient in polynomial.items() if coefficient != 0}


def multiply_monomials(monomial: Monomial, other_monomial: Monomial) -> Monomial:
    exponents = dict(monomial)
    for variable, exponent in other_monomial:
        exponents[variable] = exponents.get(variable, 0) + exponent
    return frozenset((variable, exponent) for variable, exponent in exponents.items() if exponent != 0)


def multiply(factors: Iterable[Polynomial]) -> Polynomial:
    result: Polynomial = {frozenset(): Fraction(1)}
    for factor in factors:
        if len(result) * len(factor) > MAX_MONOMIALS:
            raise TooHard("a weight is too large to multiply out")
        product: Polynomial = defaultdict(Fraction)
        for monomial, coefficient in result.items():
            for other_monomial, other_coefficient in factor.items():
                product[multiply_monomials(monomial, other_monomial)] += coefficient * other_coefficient
        result = without_zeros(product)
    return result


def value_of_product(factors: Iterable[Polynomial]) -> Fraction:
    """The value where each variable is its name read as a number, with its powers reduced modulo PRIME."""
    result = Fraction(1)
    for factor in factors:
        value = Fraction(0)
        for monomial, coefficient in factor.items():
            for variable, exponent in monomial:
                number = int.from_bytes(ascii(variable).encode(), "big")
                point = 1 + number % (PRIME - 1)  # never 0 modulo PRIME, so it has negative powers
                coefficient *= pow(point, exponent, PRIME)
            value += coefficient
        result *= value
    return result


def same_product(factors: list[Polynomial], other_factors: list[Polynomial]) -> bool:
    """Whether two products are equal. They are multiplied out only as a last resort, for that can be huge."""
    is_zero = {} in factors
    other_is_zero = {} in other_factors
    if is_zero or other_is_zero:
        return is_zero and other_is_zero
    # No factor is 0, so those that both products have can be cancelled.
    counts = Counter(frozenset(factor.items()) for factor in factors)
    other_counts = Counter(frozenset(factor.items()) for factor in other_factors)
    rest = [dict(factor) for factor in (counts - other_counts).elements()]
    other_rest = [dict(factor) for factor in (other_counts - counts).elements()]
    # Equal polynomials have equal values modulo PRIME, provided that it divides no denominator.
    denominators = [coefficient.denominator for factor in rest + other_rest for coefficient in factor.values()]
    if all(denominator % PRIME != 0 for denominator in denominators):
        difference = value_of_product(rest) - value_of_product(other_rest)
        if difference.numerator % PRIME != 0:
            return False
    return multiply(rest) == multiply(other_rest)


# Counting perfect matchings. A graph maps each vertex to the set of its neighbours.

Graph = dict[int, set[int]]


def make_graph(order: int, edges: Iterable[tuple[int, ...]]) -> Graph:
    graph: Graph = {v: set() for v in range(order)}
    for u, v in edges:
        graph[u].add(v)
        graph[v].add(u)
    return graph


def subgraph(graph: Graph, vertices: Iterable[int]) -> Graph:
    """A new graph: these vertices, and the edges between them."""
    inside = set(vertices)
    return {v: graph[v] & inside for v in inside}


def without_forced_edges(graph: Graph) -> Graph:
    """A vertex with one neighbour must be matched to it. Removing both keeps the number of matchings."""
    graph = subgraph(graph, graph)
    to_look_at = list(graph)
    while to_look_at:
        v = to_look_at.pop()
        if v in graph and len(graph[v]) == 1:
            (partner,) = graph[v]
            for removed in v, partner:
                for neighbour in graph.pop(removed):
                    graph[neighbour].remove(removed)
                    to_look_at.append(neighbour)
    return graph


def has_odd_component(graph: Graph) -> bool:
    unseen = set(graph)
    while unseen:
        component = [unseen.pop()]
        for v in component:  # the list grows as we go
            new = graph[v] & unseen
            unseen -= new
            component.extend(new)
        if len(component) % 2 == 1:
            return True
    return False


def can_choose_different_neighbours(graph: Graph) -> bool:
    """Whether each vertex can choose a neighbour so that no two choose the same.

    The vertices choose one by one. If all neighbours of a vertex are taken, we search for a chain of earlier vertices
    that can make room by choosing anew. If there is no such chain, the vertices that the search met have too few
    neighbours among them (Hall's theorem).
    """
    choice_of: dict[int, int] = {}
    chosen_by: dict[int, int] = {}
    for start in graph:
        wanted_by: dict[int, int] = {}  # a neighbour -> the vertex of the search that would like to have it
        searchers = [start]
        free = None
        for v in searchers:  # the list grows as we go
            for neighbour in graph[v]:
                if neighbour not in wanted_by:
                    wanted_by[neighbour] = v
                    if neighbour in chosen_by:
                        searchers.append(chosen_by[neighbour])
                    else:
                        free = neighbour
            if free is not None:
                break
        if free is None:
            return False
        while free is not None:  # back along the chain: each takes the free vertex, and sets its old choice free
            v = wanted_by[free]
            old_choice = choice_of.get(v)
            choice_of[v] = free
            chosen_by[free] = v
            free = old_choice
    return True


def surely_has_no_matching(graph: Graph) -> bool:
    """With a perfect matching each component is even, and each vertex can choose its partner."""
    return has_odd_component(graph) or not can_choose_different_neighbours(graph)


def count_matchings(graph: Graph) -> int:
    """Match one vertex in each possible way, and go on with the vertices that are left.

    Many ways leave the same vertices. So the sets that are left wait by their size, each with the number of ways that
    lead to it, and the largest go first. A set that surely has no matching is dropped, which saves only time.
    """
    waiting: dict[int, Counter[tuple[int, ...]]] = defaultdict(Counter)
    waiting[len(graph)][tuple(graph)] = 1
    work = 0
    for size in range(len(graph), 0, -2):
        for vertices, ways in waiting.pop(size, Counter()).items():
            rest = subgraph(graph, vertices)
            if surely_has_no_matching(rest):
                continue
            _, v = min((len(neighbours), v) for v, neighbours in rest.items())
            for partner in rest[v]:
                left = without_forced_edges(subgraph(rest, set(rest) - {v, partner}))
                waiting[len(left)][tuple(sorted(left))] += ways
                work += size
                if work > MAX_COUNTING_WORK:
                    raise TooHard("the graph is too wide to count")
    return waiting[0][()]


# The claim, and the pairs and multigraphs that belong to it.

Edges = tuple[int, ...]  # sorted; in a multigraph, a doubled edge comes twice


class Term(NamedTuple):
    first: frozenset[int]  # the vertices of the first factor
    second: frozenset[int]
    fixed: Edges


class Pair(NamedTuple):
    term: int
    first: Edges
    second: Edges


class Claim:
    """The first line of a certificate."""

    def __init__(self, line: Any) -> None:
        if line["certificate"] != "kuo-bijection":
            raise ValueError("this is no certificate of kuo-bijection")
        if line["format"] == 1:
            self.relation = "="
        elif line["format"] == 2 and line.get("relation") in ("=", "<="):
            self.relation = line["relation"]
        else:
            raise ValueError("this checker reads format 1, and format 2 with the relation = or <=")
        self.kind_of_map = "bijection" if self.relation == "=" else "injection"
        self.names: list[str] = line["vertices"]
        if type(self.names) is not list or any(type(name) is not str for name in self.names):
            raise ValueError("the vertices are not a list of names")
        self.order = len(self.names)
        self.edges = [read_places([u, v], self.order) for u, v in line["edges"]]
        self.edge_between = {frozenset(ends): edge for edge, ends in enumerate(self.edges)}
        allow_negative_exponents = line["format"] == 2
        self.weights = [read_polynomial(weight, allow_negative_exponents) for weight in line["weights"]]
        marked = read_places(list(line["marks"].values()), self.order)
        self.letter_of: dict[int, str] = dict(zip(marked, line["marks"], strict=True))
        require("graph", len(set(self.names)) == self.order)
        require("graph", len(self.edge_between) == len(self.edges))
        require("graph", len(self.weights) == len(self.edges))
        require("graph", all(re.fullmatch("[a-z][0-9]*", letter) for letter in line["marks"]))
        self.terms = {side: [self.read_term(term) for term in line[side]] for side in ("left", "right")}
        require("terms", len(self.terms["left"]) > 0 and len(self.terms["right"]) > 0)

    def read_term(self, term: Any) -> Term:
        everything = frozenset(range(self.order))
        without_first, without_second = term["without"]
        first = everything - set(read_places(without_first, self.order))
        second = everything - set(read_places(without_second, self.order))
        fixed = self.read_edges(term["fixed"])
        # The fixed edges have this many ends outside the factors only if they meet neither a factor nor each other.
        require("terms", len(set(self.ends(fixed)) - first - second) == 2 * len(fixed))
        return Term(first, second, fixed)

    def read_edges(self, edges: Any) -> Edges:
        return tuple(sorted(read_places(edges, len(self.edges))))

    def read_pair(self, side: str, pair: Any) -> Pair:
        place, first_edges, second_edges = pair
        (term,) = read_places([place], len(self.terms[side]))
        first = self.read_edges(first_edges)
        second = self.read_edges(second_edges)
        require("matching", self.ends(first) == sorted(self.terms[side][term].first))
        require("matching", self.ends(second) == sorted(self.terms[side][term].second))
        return Pair(term, first, second)

    def read_multigraph(self, line: Any) -> Edges:
        paths = [read_places(path, self.order) for path in line["paths"]]
        cycles = [read_places(cycle, self.order) for cycle in line["cycles"]]
        doubled = self.read_edges(line["doubled"])
        require("shape", all(len(path) >= 2 for path in paths))
        require("shape", all(len(cycle) >= 3 for cycle in cycles))
        vertices = [v for part in paths + cycles for v in part] + self.ends(doubled)
        require("shape", len(set(vertices)) == len(vertices))
        closed_cycles = [(*cycle, cycle[0]) for cycle in cycles]
        steps = [frozenset(step) for walk in paths + closed_cycles for step in pairwise(walk)]
        require("shape", all(step in self.edge_between for step in steps))
        single = [self.edge_between[step] for step in steps]
        return tuple(sorted([*single, *doubled, *doubled]))

    def ends(self, edges: Edges) -> list[int]:
        """The ends of the edges, in order. A vertex comes once for each edge that it has."""
        return sorted(v for edge in edges for v in self.edges[edge])

    def multigraph_of(self, side: str, pair: Pair) -> Edges:
        return tuple(sorted(pair.first + pair.second + self.terms[side][pair.term].fixed))

    def same_weight(self, h: Edges, other_h: Edges) -> bool:
        if h == other_h:
            return True
        return same_product([self.weights[edge] for edge in h], [self.weights[edge] for edge in other_h])

    def compares(self, left: int, right: int) -> bool:
        return left == right if self.relation == "=" else left <= right

    def count_pairs(self, side: str) -> int:
        graph = make_graph(self.order, self.edges)
        total = 0
        for term in self.terms[side]:
            first = subgraph(graph, term.first)
            second = subgraph(graph, term.second)
            # If one factor has no matching, the other may have far too many to count.
            if not surely_has_no_matching(first) and not surely_has_no_matching(second):
                total += count_matchings(first) * count_matchings(second)
        return total

    def count_pairs_above(self, side: str, h: Edges) -> int:
        """Let H have a term's fixed edges and its degrees. Take away those edges and any first matching within H.

        What is left has degree 1 on the second factor and 0 elsewhere, so it is a second matching.
        """
        graph = make_graph(self.order, [self.edges[edge] for edge in h])
        total = 0
        for term in self.terms[side]:
            has_the_fixed_edges = set(term.fixed) <= set(h)
            has_the_degrees = self.ends(h) == sorted([*term.first, *term.second, *self.ends(term.fixed)])
            if has_the_fixed_edges and has_the_degrees:
                total += count_matchings(subgraph(graph, term.first))
        return total


# The claim in words. They hold all of it, so two different claims never read the same.


def write_name(name: str, plain: str) -> str:
    """The name as it is if it has the plain form, and otherwise in quotes."""
    return name if re.fullmatch(plain, name) else ascii(name)


def write_vertices(claim: Claim, vertices: Iterable[int]) -> str:
    return " ".join(write_name(claim.names[v], "[A-Za-z0-9_,.+-]+") for v in vertices)


def write_polynomial(polynomial: Polynomial) -> str:
    summands = []
    for monomial in sorted(polynomial, key=sorted):
        coefficient = polynomial[monomial]
        parts = [] if coefficient == 1 and len(monomial) > 0 else [str(coefficient)]
        for variable, exponent in sorted(monomial):
            name = write_name(variable, "[A-Za-z][A-Za-z0-9_]*")
            if exponent == 1:
                parts.append(name)
            elif exponent > 1:
                parts.append(f"{name}^{exponent}")
            else:
                parts.append(f"{name}^({exponent})")
        summands.append("*".join(parts))
    return " + ".join(summands) if summands else "0"


def write_factor(claim: Claim, vertices: frozenset[int]) -> str:
    removed = [v for v in range(claim.order) if v not in vertices]
    if len(removed) == 0:
        return "M(G)"
    if all(v in claim.letter_of for v in removed):
        return "M(G-" + "".join(sorted(claim.letter_of[v] for v in removed)) + ")"
    return "M(G-{" + write_vertices(claim, removed) + "})"


def write_term(claim: Claim, term: Term) -> str:
    fixed = [f"w({write_vertices(claim, claim.edges[edge])})" for edge in term.fixed]
    return " ".join([*fixed, write_factor(claim, term.first), write_factor(claim, term.second)])


def write_claim(claim: Claim) -> str:
    left = " + ".join(write_term(claim, term) for term in claim.terms["left"])
    right = " + ".join(write_term(claim, term) for term in claim.terms["right"])
    marks = "".join(f"; {letter} = {write_vertices(claim, [v])}" for v, letter in claim.letter_of.items())
    edges = []
    for ends, weight in zip(claim.edges, claim.weights, strict=True):
        edges.append(f"w({write_vertices(claim, ends)}) = {write_polynomial(weight)}")
    lines = [
        f"{left} {claim.relation} {right}",
        f"G has {claim.order} vertices and {len(claim.edges)} edges{marks}",
        f"vertices: {write_vertices(claim, range(claim.order))}",
        f"edges, with their weights: {'; '.join(edges)}",
    ]
    return "\n".join(lines)


# The check itself.


class Outcome(NamedTuple):
    verdict: str
    status: int
    words: str


def verify(lines: Iterator[Any]) -> Outcome:
    claim = Claim(next(lines))
    multigraphs: set[Edges] = set()
    left_pairs: set[Pair] = set()
    right_pairs: set[Pair] = set()
    keeps_h = True

    line = next(lines)
    while "verdict" not in line:
        h = claim.read_multigraph(line)
        require("once", h not in multigraphs)
        multigraphs.add(h)
        require("above", len(line["pairs"]) > 0)
        for entry in line["pairs"]:
            left = claim.read_pair("left", entry["left"])
            right = claim.read_pair("right", entry["right"])
            require("once", left not in left_pairs)
            require("once", right not in right_pairs)
            left_pairs.add(left)
            right_pairs.add(right)
            require("above", claim.multigraph_of("left", left) == h)
            right_h = claim.multigraph_of("right", right)
            require("weight", claim.same_weight(h, right_h))
            if right_h != h:
                keeps_h = False
        line = next(lines)
    for _ in lines:
        require("verdict", False)  # something follows the verdict

    if line["verdict"] == "refuted":
        finding = verify_refuted_map(claim, line["map"]) if "map" in line else verify_refuted_claim(claim, line)
        return Outcome("refuted", 1, f"{write_claim(claim)}\nverified refutation: {finding}")

    require("complete", len(left_pairs) == claim.count_pairs("left"))
    right_size = claim.count_pairs("right")
    keeps = "keeps" if keeps_h else "does not keep"
    if claim.relation == "=":
        require("complete", len(right_pairs) == right_size)
        verdict = "bijective"
        finding = f"a bijection of weighted pairs, {len(left_pairs)} a side, that {keeps} H."
    else:
        verdict = "injective"
        finding = (
            f"an injection of weighted pairs, {len(left_pairs)} into {right_size}, that {keeps} H."
            " The inequality follows if no weight is negative."
        )
    if right_size == 0:
        verdict = "vacuous"
    require("verdict", line["verdict"] == verdict)
    require("verdict", line["keeps_h"] is keeps_h)
    return Outcome(verdict, 0, f"{write_claim(claim)}\nverified, {verdict}: {finding}")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def verify_refuted_claim(claim: Claim, line: Any) -> str:
    """The sizes of the two sides contradict the claim: in all, or above the H that the line gives."""
    left = claim.count_pairs("left")
    right = claim.count_pairs("right")
    agree = "agree" if left == right else "differ"
    counts = f"the counts {agree}: {counted(left, 'pair')} on the left and {right} on the right."
    if "superposition" not in line:
        require("refutation", not claim.compares(left, right))
        return f"{counts} So there is no {claim.kind_of_map}, although the weighted sums may obey the claim."
    h = claim.read_multigraph(line["superposition"])
    left_above = claim.count_pairs_above("left", h)
    right_above = claim.count_pairs_above("right", h)
    require("refutation", not claim.compares(left_above, right_above))
    above = f"{counted(left_above, 'left pair')} and {counted(right_above, 'right pair')}"
    return f"{counts} No {claim.kind_of_map} keeps H: above one H lie {above}."


def verify_refuted_map(claim: Claim, entries: Any) -> str:
    """An entry has a left pair, its image, and perhaps what the inverse made of that. Null stands for no pair."""
    faults = []
    source_of: dict[Pair, Pair] = {}
    for entry in entries:
        left = claim.read_pair("left", entry["left"])
        if entry["right"] is None:
            faults.append("the image is no pair")
            continue
        right = claim.read_pair("right", entry["right"])
        if right in source_of and source_of[right] != left:
            faults.append("two pairs have one image")
        source_of[right] = left
        if "back" in entry and (entry["back"] is None or claim.read_pair("left", entry["back"]) != left):
            faults.append("the inverse does not lead back")
        if not claim.same_weight(claim.multigraph_of("left", left), claim.multigraph_of("right", right)):
            faults.append("the weight changes")
    require("refutation", len(faults) > 0)
    kind_of_claim = "identity" if claim.relation == "=" else "inequality"
    return (
        f"a map with the recorded values is no {claim.kind_of_map} of weighted pairs: {faults[0]}."
        f" That some program gave these values is taken on trust. The {kind_of_claim} is not judged."
    )


class Lines:
    """The JSON values on the lines of a file. `number` is that of the latest line."""

    def __init__(self, file: BinaryIO | gzip.GzipFile) -> None:
        self.file = file
        self.number = 0

    def __iter__(self) -> "Lines":
        return self

    def __next__(self) -> Any:
        while True:
            text = self.file.readline(MAX_LINE)
            if text == b"":
                raise StopIteration
            self.number += 1
            if len(text) == MAX_LINE:
                raise TooHard(f"line {self.number} is too long")
            if text.strip() != b"":
                return json.loads(text)


def check(path: str) -> Outcome:
    def unreadable(cause: str) -> Outcome:
        return Outcome("unreadable", 2, f"unreadable certificate {path!r}: {cause}.")

    try:
        with open(path, "rb") as file:
            is_packed = file.peek(2).startswith(GZIP_BEGINS)
            lines = Lines(gzip.GzipFile(fileobj=file) if is_packed else file)
            try:
                return verify(lines)
            except Wrong:
                if is_packed:  # on reaching the end, gzip may yet find that the fault is damage
                    lines.file.seek(0, os.SEEK_END)
                raise
    except Wrong as error:
        return Outcome("wrong", 1, f"wrong certificate: line {lines.number} breaks {error}.")
    except TooHard as error:
        return Outcome("unfinished", 3, f"could not finish: {error}. The certificate may be right all the same.")
    except (gzip.BadGzipFile, zlib.error, EOFError):
        return unreadable("it is packed, and damaged or cut off")
    except OSError as error:
        return unreadable(str(error.strerror))
    except StopIteration:
        return unreadable(f"it is cut off after line {lines.number}, before its verdict")
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        return unreadable(f"line {lines.number} is damaged or cut off ({type(error).__name__}: {error})")


def main(arguments: list[str]) -> int:
    if len(arguments) != 1:
        print("usage: python checker.py FILE", file=sys.stderr)
        return 2
    try:
        sys.set_int_max_str_digits(0)  # weights are exact, however long
        outcome = check(arguments[0])
        words = outcome.words.encode("ascii", "backslashreplace").decode()
        print(words, file=sys.stdout if outcome.status <= 1 else sys.stderr, flush=True)
    except (OSError, MemoryError) as error:  # left alone, Python would exit with 1, which means "refuted"
        with suppress(OSError):
            print(f"could not finish: {error!r}", file=sys.stderr, flush=True)
        os._exit(3)  # without another try at writing the output
    except Exception:
        traceback.print_exc()
        return 3
    return outcome.status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
