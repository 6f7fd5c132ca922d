"""The names of marks: one spelling for each, and their alphabetical order."""

import re
import unicodedata
from collections.abc import Iterable

from bijection.errors import InputError
from bijection.typesetting import GREEK
from bijection.wording import quoted

_WORD = "|".join(sorted(GREEK, key=len, reverse=True))
# In an identity, a short word such as "pi" stands for the two marks p and i, unless it has its backslash.
_LONG_WORD = "|".join(word for word in GREEK if len(word) > 3)
_INDEX = r"_?[0-9]{1,3}(?![0-9])|_\{[0-9]{1,3}\}|[₀-₉]{1,3}|_[A-Za-z]|_\{[A-Za-z]\}"
_PRIMES = r"['′]{1,2}|\^\\prime|\^\{(?:\s*(?:\\prime|')){1,2}\s*\}"
_LETTER = r"[A-Za-zΑ-Ωα-ωϑϕϵ]"
_AFTER_THE_LETTER = rf"(?:(?:{_PRIMES})(?:{_INDEX})?|(?:{_INDEX})(?:{_PRIMES})?)?"

# A mark other than a number, as an identity writes it: a, A, v_1, v_{12}, v_i, a', α, \alpha or alpha.
LETTER_MARK = rf"(?:\\(?:var)?(?:{_WORD})|(?<![A-Za-z])(?:{_LONG_WORD})(?![A-Za-z])|{_LETTER}){_AFTER_THE_LETTER}"
_ANY_MARK = re.compile(
    rf"(?:\\?(?:var)?(?P<word>{_WORD})|(?P<letter>{_LETTER}))(?P<rest>{_AFTER_THE_LETTER})|[0-9]{{1,3}}"
)


def is_name(text: object) -> bool:
    return isinstance(text, str) and _ANY_MARK.fullmatch(text.strip()) is not None


def canonical(text: str) -> str:
    r"""The one spelling of a mark's name.

    >>> [canonical(text) for text in ("alpha", r"\alpha", "α", "a_1", "a₁", "b'", "7")]
    ['α', 'α', 'α', 'a1', 'a1', 'b′', '7']
    >>> [canonical(text) for text in ("v_{i}", "a'_1", r"a_1^{\prime}")]
    ['v_i', 'a1′', 'a1′']
    """
    found = _ANY_MARK.fullmatch(text.strip()) if isinstance(text, str) else None
    if not found:
        raise InputError(f"{quoted(text)} is no name for a mark. Use a letter or a number, as in u, alpha, a_1 or 2.")
    if not found["word"] and not found["letter"]:
        return found[0]
    letter = GREEK[found["word"]] if found["word"] else found["letter"]
    rest, primes = re.subn(r"['′]|\\prime", "", found["rest"])
    index = re.sub(r"[_^{}\s]", "", rest)
    if index.isalpha():  # vi would be two marks
        index = "_" + index
    return unicodedata.normalize("NFKC", letter + index + "′" * primes)


def names_in(order: Iterable[str]) -> list[str]:
    """The marks of an order. They may be listed, parted by spaces or commas, or run together in a single word.

    >>> names_in("uvws"), names_in(["a_1,b1", "10"])
    (['u', 'v', 'w', 's'], ['a1', 'b1', '10'])
    """
    if not isinstance(order, Iterable) or isinstance(order, set | frozenset):
        raise InputError(f"{quoted(order)} is no order. Give the names of the marks as a list.")
    words = []
    for item in [order] if isinstance(order, str) else order:
        words += item.replace(",", " ").split() if isinstance(item, str) else [item]
    if len(words) == 1 and isinstance(words[0], str):
        pieces = re.findall(f"{LETTER_MARK}|[0-9]", words[0])
        if "".join(pieces) == words[0]:
            words = pieces
    return [canonical(word) for word in words]


def alphabetical(names: Iterable[str]) -> tuple[str, ...]:
    """Numbers, then Latin letters, then Greek ones. So 2 comes before 10, and a2 before a10."""

    def rank(name: str) -> tuple[str, str, int, str]:
        letter = "" if name.isdigit() else name[0]
        return letter.lower(), letter, len(name), name

    return tuple(sorted(names, key=rank))
