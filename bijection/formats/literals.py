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
_TOKEN = "|".join(
    [
        r'"(?:[^"\\]|\\.)*+"',  # a text in double quotes, with escapes
        r"'(?:[^'\\]|\\.)*+'",  # or in single quotes
        r"[-+\w.]++",  # a number or a word
    ]
)
_BLANK = r"\s|#[^\n]*+"  # white space or a comment
_INTEGER = re.compile(r"-?\d{1,1000}")
_OTHER_NUMBER = re.compile(r"-?([\d.][-+\d.eE]*|Infinity|NaN)")


def parse(text: str) -> list[Any]:
    """The values in the text, one after another. Lists become tuples, so that they can be vertices."""
    check_punctuation(text)
    with suppress(ValueError, RecursionError):  # the slower parser below also takes Python, and names the fault
        value = json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=_dictionary)
        return [_with_tuples(value, depth=1)]
    tokens = Tokens(text, _TOKEN, _BLANK)
    values = []
    while tokens.next:
        values.append(_value(tokens))
    return values


def _dictionary(entries: list[tuple[str, Any]]) -> dict[str, Any]:
    dictionary = dict(entries)
    if len(dictionary) < len(entries):
        raise ValueError("a key comes twice")
    return dictionary


def _with_tuples(value: Any, depth: int) -> Any:
    if not isinstance(value, list | dict):
        return value
    check_nesting(depth)
    if isinstance(value, list):
        return tuple(_with_tuples(item, depth + 1) for item in value)
    value.update((key, _with_tuples(item, depth + 1)) for key, item in value.items())
    return value


def _value(tokens: Tokens) -> Any:
    if tokens.next in _CLOSING:
        with tokens.nested():
            return _collection(tokens, _CLOSING[tokens.take()])
    token = tokens.next
    if token in _WORDS:
        return _WORDS[tokens.take()]
    if _INTEGER.fullmatch(token):
        return int(tokens.take())
    if _OTHER_NUMBER.fullmatch(token):
        return tokens.take()
    if len(token) < 2 or token[0] not in "\"'":
        raise tokens.unexpected("a number, a quoted text or a bracket")
    try:
        text = _unquoted(token)
    except (ValueError, SyntaxError):
        raise tokens.unexpected("a text with valid escapes") from None
    tokens.take()
    return text


def _unquoted(token: str) -> Any:
    """Escapes are JSON's in double quotes, and Python's in single quotes."""
    if "\\" not in token:
        return token[1:-1]
    with warnings.catch_warnings(action="ignore"):  # Python warns of an unknown escape
        return json.loads(token) if token[0] == '"' else ast.literal_eval(token)


def _collection(tokens: Tokens, closing: str) -> Any:
    """What follows an opening bracket: the entries of a dictionary, or the items of a tuple."""
    items = []
    entries = {}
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
    """The value itself, if it can be a vertex."""
    try:
        hash(value)
    except TypeError:
        raise InputError("a dictionary cannot name a vertex. Use a number, a text or a list.") from None
    return value
