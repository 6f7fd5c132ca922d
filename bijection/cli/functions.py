"""The functions that a command line names: the user's own, as FILE.py:NAME, and families, as in aztec:4."""

import os
import re
import secrets
import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import wraps
from typing import Any, NamedTuple

from bijection import families
from bijection.auditing.user_maps import UserMap, in_either_order
from bijection.claims.identity import Identity
from bijection.cli.arguments import FAMILIES, OWN_FAMILY
from bijection.errors import InputError
from bijection.graphs.host import Graph
from bijection.recurrence.family import Size, call, graph_of
from bijection.wording import quoted
from bijection.workers.user_files import file_function

WHOLE_NUMBER = re.compile(r"-?[0-9]{1,100}")


class UserMaps(NamedTuple):
    forward: UserMap | None
    backward: UserMap | None


def user_maps(options: Namespace) -> UserMaps:
    """The functions that --map and --inverse name, as their files are now."""
    command = secrets.token_hex()
    forward = None if options.map is None else file_function(options.map, command)
    backward = None if options.inverse is None else file_function(options.inverse, command)
    if options.either_order:
        return UserMaps(in_either_order(forward), in_either_order(backward))
    return UserMaps(forward, backward)


def quiet_function(spec: str) -> Callable[..., Any]:
    """The function, with what it prints sent to standard error, since that is no result."""
    function = file_function(spec).load()

    @wraps(function)
    def quiet(*arguments: Any) -> Any:
        with redirect_stdout(sys.stderr):
            return function(*arguments)

    return quiet


class FamilyCall(NamedTuple):
    function: Callable[..., Any]  # of the whole numbers alone
    at: Size
    build: Callable[[], "Graph | Identity"]  # calls it there, and words a refusal for the command line


def family_member(options: Namespace) -> FamilyCall | None:
    """None if the subject names no family. A file of that very name wins."""
    if os.path.isfile(options.subject):
        return None
    name, _, parameters = options.subject.partition(":")
    if name.lower() in FAMILIES:
        return _of_the_paper(name.lower(), parameters, hexagon_q(options))
    own = OWN_FAMILY.fullmatch(options.subject)
    return _of_the_user(f"{own['file']}:{own['name']}", own["numbers"] or "") if own else None


def hexagon_q(options: Namespace) -> str | None:
    """--weights, if it is the q of a hexagon and not a file."""
    is_hexagon = re.match(r"hexagon[\w-]*:", options.subject.lower())
    if isinstance(options.weights, str) and options.weights and is_hexagon and not os.path.isfile(options.weights):
        return str(options.weights)
    return None


def _parts(text: str) -> list[str]:
    return re.split(r"\s*[x×,]\s*", text.strip().lower())


def _of_the_paper(name: str, text: str, q: str | None) -> FamilyCall:
    """The text is what follows the colon, such as "4x4" or "3,half"."""
    family = FAMILIES[name]
    required, _, optional = family.parameters.partition("[")
    parts = _parts(text)
    half = "half" in optional and parts[-1] == "half"
    numbers = parts[:-1] if half else parts
    # Each capital in a spelling such as N[,I,J] stands for a number. The optional ones come all or not at all.
    allowed_counts = {len(re.findall("[A-Z]", spelling)) for spelling in (required, family.parameters)}
    if len(numbers) not in allowed_counts or not all(map(WHOLE_NUMBER.fullmatch, numbers)):
        raise InputError(f"write {name}:{family.parameters} with whole numbers, for {family.about}.")
    at = tuple(map(int, numbers))
    last_arguments: list[bool | str] = []
    if half:
        last_arguments.append(True)
    if q:
        last_arguments.append(q)
    builder: Callable[..., Graph | Identity] = getattr(families, family.function)

    @wraps(builder)
    def function(*size: int) -> "Graph | Identity":
        return builder(*size, *last_arguments)

    def build() -> "Graph | Identity":
        try:
            return function(*at)
        except InputError as error:
            raise InputError(f"{name}:{family.parameters}: {error}") from None

    return FamilyCall(function, at, build)


def _of_the_user(spec: str, text: str) -> FamilyCall:
    numbers = _parts(text) if text.strip() else []
    if not all(map(WHOLE_NUMBER.fullmatch, numbers)):
        raise InputError(f"{quoted(text)} is no list of whole numbers. Write the subject as {spec}:2,3,4.")
    at = tuple(map(int, numbers))
    function = quiet_function(spec)

    def build() -> "Graph | Identity":
        value = call(function, at)
        return value if isinstance(value, Identity) else graph_of(value)

    return FamilyCall(function, at, build)
