"""Exact edge weights: integers, fractions, and polynomials with rational coefficients and whole powers."""

import ast
import re
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpz_mpoly

from bijection.errors import InputError
from bijection.weights.budget import is_too_large_to_read
from bijection.weights.laurent import quotient, ring_of
from bijection.weights.rings import Polynomial, Weight, constant, in_one_ring
from bijection.wording import quoted

MAX_LENGTH = 4_000  # characters of a written weight

_NUMBER = re.compile(r"[-+]?(\d+/\d+|(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?)")
_VARIABLE = re.compile(r"[A-Za-z](_?\d+)*")


class _NoMonomial(Exception):
    """A weight divides by something other than a monomial."""


def exact(value: object) -> Weight:
    """The exact weight that a number, a text or a polynomial of FLINT or SymPy stands for.

    In a text a variable is one letter and perhaps digits, so that a stray word is no weight.

    >>> exact(0.1), exact("4/2"), exact("(1 + q)^2"), exact("(1 + q)/q")
    (Fraction(1, 10), 2, q^2 + 2*q + 1, 1 + q^-1)
    """
    if type(value) in (int, Fraction):
        return value
    if isinstance(value, Polynomial):
        return in_one_ring([value])[0]
    try:
        expression = value.as_expr() if hasattr(value, "as_expr") else value
        text = str(expression).strip().replace("−", "-")
        if len(text) > MAX_LENGTH:
            raise OverflowError
        if _is_modular(value):
            raise ValueError
        declared = _own_variables(expression)
        if _NUMBER.fullmatch(text):
            number = Fraction(text)
            return number.numerator if number.denominator == 1 else number
        return _polynomial(text.replace("^", "**"), declared)
    except InputError:
        raise
    except _NoMonomial:
        raise InputError(
            f"{quoted(value)} is not a weight, since it divides by a sum. Divide only by a monomial, such as 2*x*q^3."
            " To clear a denominator, multiply all the weights at one vertex by it."
        ) from None
    except (OverflowError, RecursionError, MemoryError):
        raise InputError(f"the weight {quoted(value)} is too large. Use a variable in its place.") from None
    except (ValueError, SyntaxError, ZeroDivisionError):
        raise InputError(
            f"{quoted(value)} is not a weight. Give an integer, a decimal, a fraction such as 1/2,"
            " or a polynomial such as 2*q^3 + x1."
        ) from None


def read_back(text: str) -> Weight:
    """The inverse of `written`: any word is a variable."""
    return _polynomial(text.replace("^", "**"), set(re.findall(r"[A-Za-z_]\w*", text)))


def check_symbols(values: Iterable[object]) -> None:
    """A variable is known by its name, so two different symbols of SymPy must not share one."""
    symbols = {symbol for value in values for symbol in getattr(value, "free_symbols", ())}
    for name, times in Counter(map(str, symbols)).items():
        if times > 1:
            raise InputError(f"{times} different symbols among the weights are called {name}. Give each its own name.")


def _is_modular(value: Any) -> bool:
    """A residue of FLINT or SymPy prints as a whole number, but does not add like one."""
    in_finite_field = getattr(getattr(value, "domain", None), "is_FiniteField", False)
    return bool(in_finite_field or re.match("nmod|fmpz_mod|fq_", type(value).__name__))


def _own_variables(value: Any) -> set[str]:
    """The names that an object itself declares to be variables. Any other word in its text, such as nan, is none."""
    if hasattr(value, "free_symbols"):  # SymPy, in which I and pi print just as symbols do
        if not all(atom.is_Symbol or atom.is_Rational or atom.is_Float for atom in value.atoms()):
            raise ValueError
        names = set(map(str, value.free_symbols))
        for name in names:
            if not re.fullmatch("[A-Za-z_][A-Za-z0-9_]*", name):  # or it would be read as a number or a sum
                raise InputError(f"the symbol {quoted(name)} is not a weight. Name it with letters, digits and _ only.")
        return names
    if isinstance(value, fmpz_mpoly):
        return set(value.context().names())
    if hasattr(value, "variables"):  # Sage
        return set(map(str, value.variables()))
    return set()


def written(weight: Weight) -> str:
    """The weight as text, however many digits it has."""
    return str(weight if isinstance(weight, Polynomial) else fmpq(weight.numerator, weight.denominator))


def _polynomial(text: str, declared: set[str]) -> Weight:
    if not re.fullmatch(r"[\w ().*/+-]+", text, re.ASCII) or re.search(r"\b\d[\d.]*[A-Za-df-z]", text):
        raise ValueError
    tree = ast.parse(text, mode="eval").body
    names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    if not all(map(_VARIABLE.fullmatch, names - declared)):
        raise ValueError
    ring = ring_of(names)

    def value(node: ast.expr) -> Weight:
        match node:
            case ast.Name(name):
                return ring.gen(ring.variable_to_index(name))
            case ast.Constant() if _NUMBER.fullmatch(digits := text[node.col_offset : node.end_col_offset]):
                return constant(Fraction(digits), ring)
            case ast.UnaryOp(ast.USub(), x):
                return -value(x)
            case ast.BinOp(x, ast.Add(), y):
                return value(x) + value(y)
            case ast.BinOp(x, ast.Sub(), y):
                return value(x) - value(y)
            case ast.BinOp(x, ast.Mult(), y):
                return _product(value(x), value(y))
            case ast.BinOp(x, ast.Div(), y):
                return _product(value(x), _inverse(value(y)))
            case ast.BinOp(x, ast.Pow(), ast.Constant(int(exponent))):
                return _power(value(x), exponent)
            case ast.BinOp(x, ast.Pow(), ast.UnaryOp(ast.USub(), ast.Constant(int(exponent)))):
                return _power(_inverse(value(x)), exponent)
        raise ValueError

    polynomial = value(tree)
    return polynomial if names else Fraction(str(polynomial))


def _inverse(x: Polynomial) -> Polynomial:
    if len(x) > 1:
        raise _NoMonomial
    return quotient(1, x)


def _product(x: Polynomial, y: Polynomial) -> Weight:
    if is_too_large_to_read(x, y):
        raise OverflowError
    return x * y


def _power(x: Polynomial, exponent: int) -> Weight:
    if exponent == 0:
        return x.context().constant(1)
    half = _power(x, exponent // 2)
    return _product(_product(half, half), x) if exponent % 2 else _product(half, half)
