"""The weights of a file's edges, from what the file has in their places. Each is judged beside the others."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bijection.errors import InputError
from bijection.weights.reading import exact
from bijection.weights.rings import Weight

BLANK = ""  # the file has a place for this weight, and it is empty. None means that there is no such place.

_DECIMAL_COMMA = re.compile(r"[-+−]?\d+,\d+([eE][-+]?\d+)?")  # 0,5 or -1,25e3
_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")  # 1,250 or 1.250
_NOT_AVAILABLE = re.compile(r"\s*n\s*/\s*a\s*", re.IGNORECASE)
_N_OR_A = re.compile(r"\b[na]\b", re.IGNORECASE)


class WeightCell(NamedTuple):
    content: object
    where: str


def weights_in(cells: Sequence[WeightCell], separator: str | None) -> list[Weight]:
    """The weight in each cell, or 1. Only a table, which has a `separator`, may write decimal commas."""
    texts = {cell.content for cell in cells if isinstance(cell.content, str)}
    has_decimal_commas = separator is not None and any(map(_DECIMAL_COMMA.fullmatch, texts))
    has_n_or_a = any(_N_OR_A.search(text) and not _NOT_AVAILABLE.fullmatch(text) for text in texts)

    def weight(content: object) -> Weight:
        if content is None or content == BLANK:
            return 1
        if not isinstance(content, str):
            return exact(content)
        if _NOT_AVAILABLE.fullmatch(content) and not has_n_or_a:
            raise InputError(f"the weight {content.strip()} is missing. Fill it in, or for a quotient write n*a^-1.")
        if has_decimal_commas:
            _refuse_thousands(content, separator)
            return exact(with_decimal_point(content))
        return exact(content)

    weights = []
    for cell in cells:
        try:
            weights.append(weight(cell.content))
        except InputError as error:
            raise InputError(f"{cell.where}: {error}\nTo ignore the weights, add --unweighted.") from None
    return weights


def with_decimal_point(text: str) -> str:
    return text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text


def _refuse_thousands(text: str, separator: str | None) -> None:
    """Among decimal commas either sign may group thousands, except a comma in a table with semicolons."""
    match = _THOUSANDS.fullmatch(text)
    if match is None or (match[1], separator) == (",", ";"):
        return
    whole = text.replace(match[1], "")
    decimal = text.replace(".", ",") + "0"
    raise InputError(f"the weight {text} is ambiguous, as it may group thousands. Write {decimal} or {whole}.")
