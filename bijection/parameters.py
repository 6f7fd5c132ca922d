"""The one rule for the whole numbers that users give.

A whole number is whatever Python takes as an index: its own integers, and those of NumPy, SymPy, Sage and FLINT. A
float or a text is none, even 2.0. It is turned into an `int` at once, since NumPy's integers overflow.
"""

import operator
from typing import Any

from bijection.errors import InputError
from bijection.wording import quoted


def whole_number(name: str, value: object, least: int | None = None, most: int | None = None) -> int:
    """The value as an int, or an InputError that calls it `name`.

    >>> whole_number("N", 2.0, least=1)
    Traceback (most recent call last):
    bijection.errors.InputError: N must be a whole number from 1 up, not 2.0.
    """
    number = as_whole_number(value, least, most)
    if number is None:
        raise InputError(f"{name} must be {allowed_numbers(least, most)}, not {quoted(value)}.")
    return number


def as_whole_number(value: Any, least: int | None = None, most: int | None = None) -> int | None:
    """The value as an int; None if it is no whole number, or out of bounds. The caller words the error."""
    try:
        number = int(operator.index(value))
    except TypeError:
        return None
    if (least is not None and number < least) or (most is not None and number > most):
        return None
    return number


def allowed_numbers(least: int | None, most: int | None) -> str:
    if least is None:
        return "a whole number"
    return f"a whole number from {least} up" if most is None else f"a whole number from {least} to {most}"


def usable_seed(seed: Any) -> Any:
    """`random.Random` refuses the integers of other libraries. The other seeds that it takes stay as given."""
    number = as_whole_number(seed)
    return seed if number is None else number
