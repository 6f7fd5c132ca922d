"""What `st.from_type` gives for our classes. `from_type.py` registers them."""

from typing import Any

# An editable install keeps the entry point that it was made with, and that may name `register` in this module. So
# the name must be here, and the imports above it must be light.
from bijection.from_type import register as register


def strategy_for(class_name: str) -> Any:
    from hypothesis import strategies as st

    from bijection.condensation.superposition import superimpose
    from bijection.fuzzing import public

    identities = public.identities()
    sides = identities.flatmap(lambda identity: st.sampled_from([identity.left, identity.right]))
    terms = sides.flatmap(lambda side: st.sampled_from(side.terms))
    pairs = sides.flatmap(public.pairs)
    superpositions = st.builds(superimpose, pairs)
    strategies = {"Identity": identities, "Side": sides, "Term": terms, "Pair": pairs, "Superposition": superpositions}
    return strategies[class_name]
