"""The rules for the arguments that users give: whole numbers, files, functions and collections.

A whole number is whatever Python takes as an index: its own integers, and those of NumPy, SymPy, Sage and FLINT. A
float or a text is none, even 2.0. It is turned into an `int` at once, since NumPy's integers overflow.
"""

import operator
import os
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

from bijection.errors import InputError, WrongKindError
from bijection.wording import quoted

T = TypeVar("T")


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
    if number is not None:
        return number
    if not isinstance(seed, float | str | bytes | bytearray | None):
        raise wrong_kind("seed", "a whole number", seed)
    return seed


def wrong_kind(name: str, wanted: str, value: object) -> WrongKindError:
    return WrongKindError(f"{name} must be {wanted}, not {quoted(value)}.")


def flag(name: str, value: object) -> bool:
    """For an option that may be given by its place, where a weight or a graph would otherwise pass for True."""
    if value not in (True, False, None):
        raise wrong_kind(name, "True or False", value)
    return bool(value)


def check_paths(**paths: object) -> None:
    for name, path in paths.items():
        if not isinstance(path, str | os.PathLike | None):
            raise wrong_kind(name, "the path of a file", path)


def check_functions(**functions: object) -> None:
    for name, function in functions.items():
        if function is not None and not callable(function):
            raise wrong_kind(name, "a function", function)


def each_of(name: str, wanted: str, collection: Iterable[T]) -> Iterator[T]:
    """Like `iter`, but with an error that says what is wanted."""
    try:
        return iter(collection)
    except TypeError:
        raise wrong_kind(name, wanted, collection) from None
