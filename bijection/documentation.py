"""Two decorators that make `help()` easier to read. They change nothing else."""

import inspect
import re
from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])
Class = TypeVar("Class", bound=type)


def short_signature(function: Function) -> Function:
    """Show the parameters without their types, which would fill a screen. Type checkers still see them."""
    signature = inspect.signature(function)
    parameters = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    vars(function)["__signature__"] = inspect.Signature(parameters)
    return function


def documented_attributes(cls: Class) -> Class:
    """Give each field of an attrs class its entry under "Attributes:" in the class's docstring.

    `help` looks for the text of such a field in `__slots__`, if that is a dictionary.
    """
    section = (inspect.getdoc(cls) or "").partition("Attributes:\n")[2]
    entries = re.findall(r"^ {4}(\w+): (.*(?:\n {8}.*)*)", section, re.MULTILINE)
    texts = {name: " ".join(text.split()) for name, text in entries}
    slots = {name: texts.get(name) for name in vars(cls)["__slots__"]}
    type.__setattr__(cls, "__slots__", slots)
    return cls
