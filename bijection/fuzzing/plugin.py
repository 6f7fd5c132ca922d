"""What `st.from_type` gives for our classes.

Hypothesis calls `register` through an entry point while it is itself being imported. So the strategies, which import
Hypothesis, are loaded only when one is asked for.
"""

from functools import cache
from typing import Any


@cache  # a second call would undo what the user has registered since
def register() -> None:
    from hypothesis import strategies as st

    from bijection.claims.identity import Identity
    from bijection.claims.sides import Side
    from bijection.condensation.pair import Pair, Term
    from bijection.condensation.superposition import Superposition, superimpose

    def identities(_: object) -> st.SearchStrategy[Any]:
        from bijection.fuzzing import public

        return public.identities()

    def sides(_: object) -> st.SearchStrategy[Any]:
        return identities(Identity).flatmap(lambda identity: st.sampled_from([identity.left, identity.right]))

    def terms(_: object) -> st.SearchStrategy[Any]:
        return sides(Side).flatmap(lambda side: st.sampled_from(side.terms))

    def pairs(_: object) -> st.SearchStrategy[Any]:
        from bijection.fuzzing import public

        return sides(Side).flatmap(public.pairs)

    st.register_type_strategy(Identity, identities)
    st.register_type_strategy(Side, sides)
    st.register_type_strategy(Term, terms)
    st.register_type_strategy(Pair, pairs)
    st.register_type_strategy(Superposition, lambda _: st.builds(superimpose, pairs(Pair)))
