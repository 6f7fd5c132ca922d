"""The factors of a weight, as far as they are quick to find.

A product formula shows in small primes and in cyclotomic polynomials, and these are taken out even of a huge weight.
What is left is handed to FLINT only if it is small, since factoring in full may take any time.

Source: Φ(n) is the n-th cyclotomic polynomial, so that q^n - 1 is the product of Φ(d) over the divisors d of n.
Cost: a few greatest common divisors and divisions of the size of the weight, and some seconds at most for the rest.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpz, fmpz_poly

from bijection.weights.laurent import Laurent, numerator_of
from bijection.weights.rings import Polynomial, Weight

Kind: TypeAlias = Literal[
    "unit", "zero", "prime", "probable prime", "composite", "variable", "cyclotomic", "irreducible", "not examined"
]

SMALL_PRIME = 100_000  # all primes up to this are taken out
PROVED_BITS = 300  # a larger prime is only tested, not proved
SEARCHED_BITS = 700  # a larger number is not searched for further factors
FACTOR_BITS = 44  # that search finds most factors of up to this size
TESTED_BITS = 10_000  # a larger number is not even tested

MAX_CYCLOTOMIC = 2_000  # the largest n for which Φ(n) is looked for
MAX_DEGREE = 100_000  # of a polynomial in which it is looked for
TEST_POINT = 101


class Bound(NamedTuple):
    """A bound on a polynomial."""

    degree: int
    monomials: int
    bits: int  # of a coefficient

    def admits(self, polynomial: fmpq_mpoly) -> bool:
        if polynomial.total_degree() > self.degree or len(polynomial) > self.monomials:
            return False
        return all(coefficient.height_bits() <= self.bits for coefficient in polynomial.coeffs())


SEARCHED_FOR_POWERS = Bound(degree=2_000, monomials=50_000, bits=10_000)
FACTORED_IN_ONE_VARIABLE = Bound(degree=400, monomials=401, bits=2_000)
FACTORED_IN_SEVERAL = Bound(degree=120, monomials=10_000, bits=2_000)


class Factor(NamedTuple):
    base: Any  # an integer, or a polynomial with whole coefficients
    power: int
    kind: Kind
    order: int | None = None  # the n of Φ(n)


def factors(weight: Weight) -> list[Factor]:
    """Factors whose product is the weight: its sign, the numbers, the variables, and then the other polynomials.

    >>> from fractions import Fraction
    >>> [(factor.base, factor.power) for factor in factors(Fraction(-45, 8))]
    [(-1, 1), (2, -3), (3, 2), (5, 1)]
    """
    if weight == 0:
        return [Factor(0, 1, "zero")]
    if not isinstance(weight, Polynomial):
        return _of_fraction(fmpq(weight.numerator, weight.denominator))
    numerator = numerator_of(weight)
    monomial = numerator.term_content()
    powers = list(map(int, monomial.degrees()))
    if isinstance(weight, Laurent):
        powers = [power - int(below) for power, below in zip(powers, weight.denominator.degrees(), strict=True)]
    variables = zip(weight.context().gens(), powers, strict=True)
    return [
        *_of_fraction(_content(numerator)),
        *(Factor(variable, power, "variable") for variable, power in variables if power != 0),
        *_of_polynomial(_primitive(numerator / monomial)),
    ]


def _of_fraction(number: fmpq) -> list[Factor]:
    below = [factor._replace(power=-factor.power) for factor in _of_integer(number.q)]
    found = sorted([*_of_integer(abs(number.p)), *below])
    return [Factor(-1, 1, "unit"), *found] if number < 0 else found


def _of_integer(number: fmpz) -> Iterator[Factor]:
    if number == 1:
        return
    for prime, _ in number.gcd(_product_of_small_primes()).factor(trial_limit=SMALL_PRIME):
        number, power = _divide_out(number, prime)
        yield Factor(int(prime), power, "prime")
    times = 1
    while number > 1 and number.is_square():  # as the counts of symmetric regions often are
        number = number.isqrt()
        times *= 2
    parts = number.factor_smooth(FACTOR_BITS, 0) if number.bit_length() <= SEARCHED_BITS else [(number, 1)]
    powers: Counter[int] = Counter()  # the search may find a prime more than once
    for part, power in parts:
        powers[int(part)] += times * int(power)
    for base, power in powers.items():
        yield Factor(base, power, _kind_of_integer(fmpz(base)))


@cache
def _product_of_small_primes() -> fmpz:
    return fmpz.primorial_ui(fmpz(SMALL_PRIME))


def _divide_out(number: fmpz, divisor: fmpz) -> tuple[fmpz, int]:
    """The number without any factor `divisor`, and how many it had. Squares go first, so that a high power is quick."""
    if number % divisor != 0:
        return number, 0
    rest, squares = _divide_out(number, divisor * divisor)
    if rest % divisor == 0:
        return rest // divisor, 2 * squares + 1
    return rest, 2 * squares


def _kind_of_integer(number: fmpz) -> Kind:
    if number.bit_length() > TESTED_BITS:
        return "not examined"
    if not number.is_probable_prime():
        return "composite"
    if number.bit_length() > PROVED_BITS:
        return "probable prime"
    return "prime" if number.is_prime() else "composite"


def _content(polynomial: fmpq_mpoly) -> fmpq:
    """The number by which to divide, so that the coefficients are whole and coprime, and the first is positive."""
    above = fmpz(0)
    below = fmpz(1)
    for coefficient in polynomial.coeffs():
        above = above.gcd(coefficient.p)
        below = below.lcm(coefficient.q)
    return fmpq(above if polynomial.leading_coefficient() > 0 else -above, below)


def _primitive(polynomial: fmpq_mpoly) -> fmpq_mpoly:
    return polynomial / _content(polynomial)


def _of_polynomial(polynomial: fmpq_mpoly) -> list[Factor]:
    """For a primitive polynomial that no variable divides. By Gauss's lemma it is the product of primitive factors."""
    found, rest = _take_cyclotomic(polynomial)
    if rest.is_one():
        return found
    if not SEARCHED_FOR_POWERS.admits(rest):
        return [*found, Factor(rest, 1, "not examined")]
    for part, power in rest.factor_squarefree()[1]:
        limit = FACTORED_IN_ONE_VARIABLE if _only_variable(part) is not None else FACTORED_IN_SEVERAL
        if not limit.admits(part):
            found.append(Factor(_primitive(part), int(power), "not examined"))
            continue
        for irreducible, _ in part.factor()[1]:
            base = _primitive(irreducible)
            cyclotomic, _ = _take_cyclotomic(base)
            factor = cyclotomic[0] if cyclotomic else Factor(base, 1, "irreducible")
            found.append(factor._replace(power=int(power)))
    return found


def _only_variable(polynomial: fmpq_mpoly) -> int | None:
    """The place of its variable in the ring, if it has just one."""
    used = [i for i, degree in enumerate(polynomial.degrees()) if degree > 0]
    return used[0] if len(used) == 1 else None


def _take_cyclotomic(polynomial: fmpq_mpoly) -> tuple[list[Factor], fmpq_mpoly]:
    """The cyclotomic factors of a primitive polynomial in one variable, and the rest. Any other is left whole.

    `value` is that of the rest at TEST_POINT. The value of a divisor must divide it, which spares most divisions.
    """
    place = _only_variable(polynomial)
    if place is None or polynomial.total_degree() > MAX_DEGREE:
        return [], polynomial
    coefficients = [fmpz(0)] * (int(polynomial.total_degree()) + 1)
    for exponents, coefficient in polynomial.terms():
        coefficients[exponents[place]] = coefficient.p
    rest = fmpz_poly(coefficients)
    value = rest(TEST_POINT)
    found = []
    # Φ(n) has the degree φ(n), which is at least the square root of n/2.
    for n in range(1, min(MAX_CYCLOTOMIC, 2 * rest.degree() ** 2) + 1):
        if fmpz(n).euler_phi() > rest.degree():
            continue
        cyclotomic = fmpz_poly.cyclotomic(n)
        divisor = cyclotomic(TEST_POINT)
        power = 0
        while value % divisor == 0:
            quotient, remainder = divmod(rest, cyclotomic)
            if not remainder.is_zero():
                break
            rest = quotient
            value //= divisor
            power += 1
        if power > 0:
            found.append(Factor(_in_ring_of(polynomial, place, cyclotomic), power, "cyclotomic", n))
    return found, _in_ring_of(polynomial, place, rest)


def _in_ring_of(model: fmpq_mpoly, place: int, polynomial: fmpz_poly) -> fmpq_mpoly:
    """A polynomial in one variable, as one in the variable at this place of the model's ring."""
    ring = model.context()
    before = (0,) * place
    after = (0,) * (ring.nvars() - place - 1)
    return ring.from_dict({(*before, i, *after): coefficient for i, coefficient in enumerate(polynomial.coeffs())})
