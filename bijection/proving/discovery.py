"""All the identities on some marks, each of which is removed once in each term.

A sum of terms with coefficients is an identity if, for each shape of H, the coefficients of the terms that admit it add
up to 0. So the identities are the kernel of the 0/1 matrix of shapes against terms.

A basis that elimination gives has long rows. Short ones come from *exchanges*: split the marks between the two factors,
move each mark in turn to the other factor, and give these terms alternating signs. These are the quadratic relations
among the minors of a Pfaffian, or with colours Plücker's relations. Nothing is taken on trust: each exchange is checked
against the matrix, and their rank against the dimension of its kernel.

Cost: two eliminations on matrices with 2^(N-2) columns for N marks.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from string import ascii_lowercase

from flint import nmod_mat

from bijection.claims.patterns import Letters, Pattern, Removals
from bijection.documentation import short_signature
from bijection.errors import InputError, TooLargeError
from bijection.limits import MAX_DISCOVERED_MARKS
from bijection.parameters import whole_number
from bijection.proving.proof import checked_colours
from bijection.proving.shapes import admissions, can_have_pairs

Relation = dict[int, int]  # the coefficient of each term that it has, by the term's place

# Ranks are found modulo this prime. That can only lower the rank of the exchanges and raise the dimension of the
# kernel, so if the two agree, both are exact.
PRIME = 2**61 - 1


@short_signature
def discover(marks: int, colours: str | None = None, odd: bool = False) -> list[str]:
    """A basis of all the identities that hold on every plane graph with some marks in order round a face.

    Each term has two factors, and removes each mark from one of them. Every such identity is a sum of multiples of
    these.

    Args:
        marks: The number of marks, which is even and at most 12. They are called a, b, c and so on.
        colours: One letter "b" or "w" for each mark, for the identities of bipartite graphs with marks of these
            colours.
        odd: Find the identities for graphs with an odd number of vertices, and not for those with an even number.

    Returns:
        The texts of the identities, which `prove` and `condense` read. All their coefficients are 1.

    Raises:
        InputError: The number of marks is odd, the colours do not fit, or both `colours` and `odd` are given.
        TooLargeError: There are more than 12 marks.

    Example:
        >>> from bijection import discover
        >>> discover(4, "bwbw")
        ['M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)']
    """
    marks = whole_number("the number of marks", marks, 0)
    if marks > MAX_DISCOVERED_MARKS:
        raise TooLargeError(f"{marks} marks are too many. The limit is {MAX_DISCOVERED_MARKS}.")
    if marks % 2:
        raise InputError(f"with {marks} marks, one factor of each term has no matching. Take an even number of marks.")
    letters = tuple(ascii_lowercase[:marks])
    if colours is None:
        colour_of = None
        terms = [term for term in _splits(letters) if len(term[0]) % 2 == bool(odd)]
    else:
        if odd:
            raise InputError("the colours already say whether the graph is odd. Give colours or odd, but not both.")
        if len(checked_colours(colours)) != marks:
            raise InputError(f"there are {marks} marks, but {len(colours)} colours. Give one for each.")
        colour_of = dict(zip(letters, checked_colours(colours), strict=True))
        terms = [term for term in _splits(letters) if can_have_pairs(term, letters, colour_of)]
    shapes = [places for _, places in admissions(terms, letters, colour_of)]
    basis = _independent(sorted(_exchanges(letters, terms), key=len), len(terms))
    _check_basis(basis, shapes, len(terms))
    return [_text(relation, letters, terms) for relation in basis]


def _split(letters: Letters, part: set[str]) -> Removals:
    """The term that removes a part of the marks from one factor, and the rest from the other. The smaller is first."""
    one = tuple(letter for letter in letters if letter in part)
    other = tuple(letter for letter in letters if letter not in part)
    return (one, other) if (len(one), one) <= (len(other), other) else (other, one)


def _splits(letters: Letters) -> list[Removals]:
    parts = (part for size in range(len(letters) // 2 + 1) for part in combinations(letters, size))
    return list(dict.fromkeys(_split(letters, set(part)) for part in parts))


def _exchanges(letters: Letters, terms: list[Removals]) -> Iterator[Relation]:
    """A term that is not in the list is always 0, and is left out."""
    place_of = {term: place for place, term in enumerate(terms)}
    for part, _ in _splits(letters):
        coefficients: Counter[int] = Counter()
        for i, letter in enumerate(letters):
            term = _split(letters, set(part) ^ {letter})
            if term in place_of:
                coefficients[place_of[term]] += (-1) ** i
        relation = {place: coefficient for place, coefficient in sorted(coefficients.items()) if coefficient}
        if relation:
            yield relation


def _matrix(rows: list[Relation], columns: int) -> nmod_mat:
    matrix = nmod_mat(len(rows), columns, PRIME)
    for i, row in enumerate(rows):
        for j, entry in row.items():
            matrix[i, j] = entry
    return matrix


def _independent(relations: list[Relation], terms: int) -> list[Relation]:
    """Each that is independent of those before it: as columns, the ones in which a row of the echelon form starts."""
    echelon, rank = _matrix(relations, terms).transpose().rref()
    chosen, column = [], 0
    for row in range(rank):
        while int(echelon[row, column]) == 0:
            column += 1
        chosen.append(relations[column])
    return chosen


def _check_basis(basis: list[Relation], shapes: list[list[int]], terms: int) -> None:
    """A failure here would be a fault in the mathematics above, and so it is no refusal."""
    shapes_of_term: list[list[int]] = [[] for _ in range(terms)]
    for shape, places in enumerate(shapes):
        for place in places:
            shapes_of_term[place].append(shape)
    for relation in basis:
        balance: Counter[int] = Counter()
        for place, coefficient in relation.items():
            balance.update(dict.fromkeys(shapes_of_term[place], coefficient))
        if any(balance.values()):
            raise RuntimeError("an exchange is no identity")
    dimension = terms - _matrix([dict.fromkeys(places, 1) for places in shapes], terms).rank()
    if len(basis) != dimension:
        raise RuntimeError(f"the exchanges give {len(basis)} independent identities of {dimension}")


def _text(relation: Relation, letters: Letters, terms: list[Removals]) -> str:
    """The shorter side is on the left."""
    positive = tuple(terms[place] for place, coefficient in relation.items() for _ in range(coefficient))
    negative = tuple(terms[place] for place, coefficient in relation.items() for _ in range(-coefficient))
    left, right = sorted([positive, negative], key=lambda side: (len(side), terms.index(side[0])))
    return str(Pattern(letters, left, right))
