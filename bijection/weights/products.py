"""Products of weights that are too large to multiply out: writing one, and comparing two."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from bijection.typesetting import bracketed
from bijection.weights.budget import ASKED_FOR
from bijection.weights.reading import written
from bijection.weights.rings import Polynomial, Weight, in_one_ring, monomials

PRIME = 2**127 - 1  # modulo which values are compared


def unexpanded(weights: Iterable[Weight]) -> str:
    """A product as exact text, factor by factor.

    >>> from bijection.weights.reading import exact
    >>> unexpanded(map(exact, ["1 + x", 1, "y", "x + 1"]))
    '(x + 1)^2*y'
    """
    factors = []
    for text, times in Counter(written(weight) for weight in weights if weight != 1).items():
        factor = bracketed(text, unless="[A-Za-z0-9]+")
        factors.append(factor if times == 1 else f"{factor}^{times}")
    return "*".join(factors) or "1"


def same_product(weights: Sequence[Weight], others: Sequence[Weight]) -> bool:
    """Whether two products are equal. Their factors may lie in different rings.

    Factors that both have are cancelled. If the rest have different values at some point, they differ. Only otherwise
    are they multiplied out.
    """
    is_zero, other_is_zero = (any(weight == 0 for weight in factors) for factors in (weights, others))
    if is_zero or other_is_zero:
        return is_zero and other_is_zero
    if not any(isinstance(weight, Polynomial) for weight in (*weights, *others)):
        return bool(math.prod(weights) == math.prod(others))
    texts, other_texts = list(map(written, weights)), list(map(written, others))
    weight_of = dict(zip(texts + other_texts, (*weights, *others), strict=True))
    rest = [weight_of[text] for text in (Counter(texts) - Counter(other_texts)).elements()]
    other_rest = [weight_of[text] for text in (Counter(other_texts) - Counter(texts)).elements()]
    numerator, denominator = _value_at_a_point(rest)
    other_numerator, other_denominator = _value_at_a_point(other_rest)
    if (numerator * other_denominator - other_numerator * denominator) % PRIME != 0:
        return False
    together = in_one_ring(rest + other_rest)
    return bool(ASKED_FOR.product(together[: len(rest)]) == ASKED_FOR.product(together[len(rest) :]))


def _value_at_a_point(weights: Iterable[Weight]) -> tuple[int, int]:
    """The numerator and denominator of a product, modulo PRIME, where each variable is its name read as a number."""
    numerator = denominator = 1
    for weight in weights:
        summands = monomials(weight)
        common = math.lcm(*(coefficient.denominator for coefficient, _ in summands))
        value = 0
        for coefficient, exponents in summands:
            powers = (pow(_point(name), exponent, PRIME) for name, exponent in exponents.items())
            value += int(coefficient * common) * math.prod(powers)
        numerator = numerator * value % PRIME
        denominator = denominator * common % PRIME
    return numerator, denominator


def _point(name: str) -> int:
    """It is never 0 modulo PRIME, so that it has negative powers."""
    return max(1, int.from_bytes(name.encode()) % PRIME)
