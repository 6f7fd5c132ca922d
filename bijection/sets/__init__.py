"""Finite sets for `audit_map` and `audit_involution`: perfect matchings, and products and disjoint unions of sets.

Wherever a set is asked for, any finite iterable will do, and so will a `Side` or a `Term`. The three sets here know
their size and their members without listing any matchings, and they say why an object is no member.

Read the modules in this order:

    values.py     when two objects are equal
    showing.py    an object as text and as JSON
    finite.py     what an audit asks of a set
    iterables.py  the objects of any iterable, as a set
    matchings.py  `Matchings`, and the pairs of a side
    combining.py  `product` and `union`
"""

from bijection.sets.combining import product, union
from bijection.sets.matchings import Matchings

__all__ = ["Matchings", "product", "union"]
