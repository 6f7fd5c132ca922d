"""The checkpoint of an audit of the user's own maps."""

import warnings
from typing import Any

from bijection.auditing.certificate import claim
from bijection.auditing.checkpoint import Checkpoint, State, digest
from bijection.auditing.fingerprints.fingerprint import fingerprint
from bijection.auditing.fingerprints.format_2 import Description
from bijection.auditing.user_maps import UserMap
from bijection.claims.identity import Identity
from bijection.errors import Notice
from bijection.storage import PathLike
from bijection.wording import printable, quoted, some

MOST_NAMED = 5  # values, in one warning


class MapCheckpoint(Checkpoint):
    def __init__(self, path: PathLike, identity: Identity, forward: UserMap | None, backward: UserMap | None) -> None:
        self.identity = identity
        self.maps = [forward, backward]
        found = [fingerprint(self.maps), fingerprint(_beyond_the_claim(identity))]
        if unseen := dict.fromkeys(words for part in found for words in part.unseen):
            names = some([printable(words) for words in unseen], MOST_NAMED, "; ")
            warnings.warn(
                f"the checkpoint cannot read all that the map uses, and will not notice a change in: {names}."
                " After such a change, name another checkpoint file.",
                Notice,
                stacklevel=4,
            )
        own_map = digest([part.digest for part in found])
        super().__init__(path, {"format": 3, "identity": digest(claim(identity)), "map": own_map})

    def migrated(self, state: State) -> State:
        if state["format"] != 2 or state.get("identity") != self.run["identity"]:
            return state
        description = Description(self.maps, self.identity.host)
        if state.get("map") != description.digest:
            return state
        if description.in_part:
            value = description.in_part[0]
            raise self.refusal(
                f"is a checkpoint of format 2, which knows {quoted(value)} (of type {type(value).__name__}) only"
                " in part, and so cannot show that the map is still the same"
            )
        return state | self.run


def _beyond_the_claim(identity: Identity) -> list[Any]:
    """What else a map can read of the identity, such as positions. It is in our order, not in that of the graph."""
    graph, host = identity.graph, identity.host
    vertices = [(vertex, graph.nodes[vertex]) for vertex in host.vertices]
    edges = [graph.edges[edge] for edge in host.edges]
    return [graph.graph, vertices, edges, [(strip.name, strip.vertices) for strip in identity.strips]]
