"""Checking a whole number that the user gave."""

from bijection.errors import InputError
from bijection.wording import quoted


def within(name: str, value: int, least: int, most: int | None = None) -> None:
    if not isinstance(value, int) or value < least or (most is not None and value > most):
        span = f"from {least} up" if most is None else f"from {least} to {most}"
        raise InputError(f"{name} must be a whole number {span}, not {quoted(value)}.")
