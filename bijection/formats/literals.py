"""JSON and Python literals, read as data and never run. Numbers that are not whole stay as their text."""

import ast
import json
import re
import warnings
from contextlib import suppress
from typing import Any

from bijection.errors import InputError
from bijection.formats.tokens import Tokens, check_nesting, check_punctuation

_CLOSING = {"{": "}", "[": "]", "(": ")"}
_WORDS = {"true": True, "True": True, "false": False, "False": False, "null": None, "None": None}
_TOKEN = r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|[-+\w.]++"""


def parse(text: str) -> list[Any]:
    """The values in the text, one after another. Lists become tuples, so that they can be vertices."""
    check_punctuation(text)
    with suppress(ValueError, RecursionError):  # the slower parser below also takes Python, and names the fault
        return [_frozen(json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=_dictionary), 1)]
    tokens, values = Tokens(text, _TOKEN, blank=r"\s|#[^\n]*+"), []
    while tokens.next:
        values.append(_value(tokens))
    return values


def _dictionary(entries: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dictionary := dict(entries)) < len(entries):
        raise ValueError("a key comes twice")
    return dictionary


def _frozen(value: Any, depth: int) -> Any:
    if not isinstance(value, list | dict):
        return value
    check_nesting(depth)
    if isinstance(value, list):
        return tuple(_frozen(item, depth + 1) for item in value)
    value.update((key, _frozen(item, depth + 1)) for key, item in value.items())
    return value


def _value(tokens: Tokens) -> Any:
    if tokens.next in _CLOSING:
        with tokens.nested():
            return _collection(tokens, _CLOSING[tokens.take()])
    token = tokens.next
    if token in _WORDS:
        return _WORDS[tokens.take()]
    if re.fullmatch(r"-?\d{1,1000}", token):
        return int(tokens.take())
    if re.fullmatch(r"-?([\d.][-+\d.eE]*|Infinity|NaN)", token):
        return tokens.take()
    if len(token) < 2 or token[0] not in "\"'":
        raise tokens.unexpected("a number, a quoted text or a bracket")
    try:
        with warnings.catch_warnings(action="ignore"):
            text = token[1:-1] if "\\" not in token else (json.loads if token[0] == '"' else ast.literal_eval)(token)
    except (ValueError, SyntaxError):
        raise tokens.unexpected("a text with valid escapes") from None
    tokens.take()
    return text


def _collection(tokens: Tokens, closing: str) -> Any:
    items, entries = [], {}
    while not tokens.skip(closing):
        item = _value(tokens)
        if closing != "}":
            items.append(item)
        elif hashable(item) in entries:
            raise InputError(f"{tokens.where}: a key comes twice. Keep one.")
        else:
            tokens.expect(":")
            entries[item] = _value(tokens)
        if tokens.next != closing:
            tokens.expect(",")
    return entries if closing == "}" else tuple(items)


def hashable(value: Any) -> Any:
    try:
        hash(value)
    except TypeError:
        raise InputError("a dictionary cannot name a vertex. Use a number, a text or a list.") from None
    return value
