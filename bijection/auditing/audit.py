"""The audit as users call it."""

from bijection.auditing.maps import UserMap, bound
from bijection.auditing.reference import Audit, Progress
from bijection.auditing.report import Report
from bijection.auditing.size import check_size
from bijection.condensation.identity import Identity
from bijection.errors import InputError
from bijection.graphs.labels import quoted
from bijection.limits import MAX_PAIRS


def audit(
    identity: Identity,
    *,
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    max_pairs: int = MAX_PAIRS,
    progress: Progress | None = None,
) -> Report:
    """Check, as sets, that a map is a bijection between the two sides: Kuo's map, unless you give your own.

    >>> import networkx as nx
    >>> from bijection import condense
    >>> audit(condense(nx.cycle_graph(6), [0, 1, 2, 3])).verdict
    'bijective'
    """
    if not isinstance(identity, Identity):
        raise InputError(f"{quoted(identity)} is not an Identity. Make one with condense(graph, marks).")
    forward, backward = (None if f is None else bound(f, identity) for f in (forward, backward))
    check_size(identity, max_pairs)
    return Audit(identity, forward, backward).run(progress)
