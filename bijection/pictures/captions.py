"""The formulas that name factors, terms and identities."""

from collections.abc import Sequence

from bijection.claims.identity import Identity
from bijection.condensation.pair import Term
from bijection.typesetting import Formula, formula, plain, text_width

LINE_WIDTH = 44  # in font sizes


def factor_name(name: str) -> Formula:
    """G and G-ab are mathematics. Any other name, such as "top", is a word."""
    return formula(name) if name == "G" or name.startswith("G-") else plain(name)


def term_name(term: Term) -> Formula:
    first, second = map(factor_name, term.factor_names)
    return formula("M(") + first + formula(") M(") + second + formula(")")


def term_lines(term: Term) -> list[Formula]:
    """The term's name, and under it the paper's, if it has one."""
    if term.paper_name is None:
        return [term_name(term)]
    return [term_name(term), formula(str(term.paper_name))]


def factor_caption(term: Term, i: int, member: str | None = None) -> Formula:
    """The name of the i-th factor, and what it is as a member of a family. The default for that is the paper's name."""
    if member is None and term.paper_name:
        member = (term.paper_name.first, term.paper_name.second)[i]
    name = factor_name(term.factor_names[i])
    return name if member is None else name + plain(": ") + formula(member)


def identity_lines(identity: Identity) -> list[Formula]:
    return _equation(identity, [term_name(term) for term in identity.terms])


def paper_lines(identity: Identity) -> list[Formula]:
    """The identity in the paper's names. There are no lines if it has none."""
    if not all(term.paper_name for term in identity.terms):
        return []
    return _equation(identity, [formula(str(term.paper_name)) for term in identity.terms])


def _equation(identity: Identity, names: Sequence[Formula]) -> list[Formula]:
    """A long equation is broken at its relation, and then before any term that does not fit."""
    is_long = sum(text_width(name) + 2 for name in names) > LINE_WIDTH
    lines = [names[0]]
    for i, name in enumerate(names[1:], start=1):
        at_relation = i == len(identity.left.terms)
        if (is_long and at_relation) or text_width(lines[-1] + name) > LINE_WIDTH:
            lines.append(())
        lines[-1] += formula(f" {identity.relation if at_relation else '+'} ") + name
    return lines
