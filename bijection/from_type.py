"""Telling Hypothesis of our classes, for `st.from_type`, without importing it and without being imported by it.

Whichever is loaded later does the registering: a class through its decorator, or Hypothesis through its entry point,
which is `_kuo_bijection_hook.py`, beside the package.
"""

import sys
from functools import partial
from typing import Any, TypeVar

T = TypeVar("T")

_unregistered: list[type] = []


def known_to_hypothesis(kind: type[T]) -> type[T]:
    """Marks a class for which `fuzzing/plugin.py` has a strategy."""
    _unregistered.append(kind)
    if "hypothesis.strategies" in sys.modules:
        register()
    return kind


def register() -> None:
    """Each class is registered only once, since a second time would undo what the user has registered since."""
    from hypothesis.strategies import register_type_strategy

    while _unregistered:
        kind = _unregistered.pop()
        register_type_strategy(kind, partial(_strategy, kind.__name__))


def _strategy(class_name: str, asked_for: object) -> Any:
    from bijection.fuzzing.plugin import strategy_for

    return strategy_for(class_name)
