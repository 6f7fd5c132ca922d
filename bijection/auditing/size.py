"""Refusing an audit that is too large, before anything is listed."""

from bijection.claims.identity import Identity
from bijection.errors import TooLargeError
from bijection.wording import roughly


def check_size(identity: Identity, max_pairs: int) -> None:
    for name, side in ("left", identity.left), ("right", identity.right):
        pairs = side.size_at_least(max_pairs)
        if pairs > max_pairs:
            raise TooLargeError(
                f"the {name} side has at least {roughly(pairs)} pairs, and the limit is {max_pairs:,}.\n"
                "Check random pairs with --sample N, or raise the limit with --max-pairs"
                " (in Python, sample and max_pairs)."
            )


def check_matchings(identity: Identity, most: int) -> None:
    """The reference engine keeps the matchings of each factor in memory, in each process."""
    for term in identity.terms:
        if not term.empty and max(factor.count for factor in term.factors) > most:
            raise TooLargeError(
                f"a factor of {term} has more than {most:,} matchings, which would have to be kept in memory.\n"
                "Check random pairs with --sample N, or allow as many pairs with --max-pairs"
                " (in Python, sample and max_pairs)."
            )
