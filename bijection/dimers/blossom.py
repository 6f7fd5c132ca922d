"""Finding one perfect matching, by Edmonds's blossom algorithm.

A path alternates if its edges are by turns outside and inside the matching. If it joins two free vertices, then
exchanging the two kinds of edge along it matches both. The search for such a path grows a tree of alternating paths
from one free vertex, breadth first. An edge that closes an odd cycle in the tree makes a blossom, which can be gone
round either way and so is treated from then on as a single vertex.

Source: J. Edmonds, "Paths, trees, and flowers" (1965).
Cost: a search looks at each edge at most twice, and walks along at most n vertices for each of fewer than n / 2
blossoms. It sets up nothing for the vertices that it does not reach, so a short path is found quickly in a large graph.

A matching is a list `mates`: vertex v is matched to mates[v], or mates[v] is FREE.
"""

from collections.abc import Sequence

from bijection.graphs.planarity import Adjacency

FREE = -1


def perfect_matching(adjacency: Adjacency) -> list[int] | None:
    """Some perfect matching; None if there is none."""
    return largest_matching(adjacency, most_missed=0)


def largest_matching(adjacency: Adjacency, most_missed: int) -> list[int] | None:
    """A matching with as many edges as possible; None if it leaves more than `most_missed` vertices free.

    It takes one search for each vertex that a greedy start misses. One that cannot be matched now never can be.
    """
    mates = _greedy_matching(adjacency)
    none_excluded = bytes(len(adjacency))
    missed = 0
    for v in range(len(adjacency)):
        if mates[v] == FREE and not augment(adjacency, mates, v, none_excluded):
            missed += 1
            if missed > most_missed:
                return None
    return mates


def _greedy_matching(adjacency: Adjacency) -> list[int]:
    mates = [FREE] * len(adjacency)
    for v, neighbours in enumerate(adjacency):
        if mates[v] == FREE:
            free_neighbours = [w for w in neighbours if mates[w] == FREE]
            if free_neighbours:
                w = min(free_neighbours)
                mates[v], mates[w] = w, v
    return mates


def rematch(adjacency: Adjacency, mates: list[int], v: int, w: int, excluded: Sequence[int]) -> bool:
    """Change a perfect matching so that it joins v to w, and return True; or leave it as it is, and return False.

    Joining v to w frees their old mates, so one alternating path must join those. It avoids each vertex u for
    which excluded[u] is true, and v and w must be among these.
    """
    old_mate_of_v, old_mate_of_w = mates[v], mates[w]
    if old_mate_of_v == w:
        return True
    mates[old_mate_of_v] = mates[old_mate_of_w] = FREE
    if augment(adjacency, mates, old_mate_of_v, excluded):
        mates[v], mates[w] = w, v
        return True
    mates[old_mate_of_v], mates[old_mate_of_w] = v, w
    return False


def augment(adjacency: Adjacency, mates: list[int], root: int, excluded: Sequence[int]) -> bool:
    """Match the free root along an alternating path that avoids the excluded vertices. Returns whether there is one."""
    tree = _AlternatingTree(mates, root)
    outer, parent = tree.outer, tree.parent
    for v in tree.queue:
        for w in adjacency[v]:
            if w in outer:
                tree.shrink_blossom(v, w)
            elif w not in parent and not excluded[w]:
                parent[w] = v
                if mates[w] == FREE:
                    tree.flip_path_from(w)
                    return True
                tree.add_outer(mates[w])
    return False


class _AlternatingTree:
    """The alternating paths that one search has found.

    Attributes:
        mates: The matching.
        root: The free vertex at which every path starts.
        outer: The vertices that a path of even length reaches. Only from these can a path go on by an unmatched edge.
        queue: The outer vertices, in the order in which they were found. It grows while the search reads it.
        parent: For a vertex that a path of odd length reaches, the vertex before it on that path. So the way back
            from an outer vertex v is v, mates[v], parent[mates[v]], and so on to the root.
        shrunk_into: The blossoms, as a union-find forest. From any vertex of a blossom it leads to the base, which
            is the vertex of the blossom nearest to the root. A vertex in no blossom is its own base.
    """

    __slots__ = ("mates", "outer", "parent", "queue", "root", "shrunk_into")

    def __init__(self, mates: list[int], root: int) -> None:
        self.mates = mates
        self.root = root
        self.outer = {root}
        self.queue = [root]
        self.parent: dict[int, int] = {}
        self.shrunk_into: dict[int, int] = {}

    def add_outer(self, v: int) -> None:
        self.outer.add(v)
        self.queue.append(v)

    def flip_path_from(self, w: int) -> None:
        """Exchange the matched and unmatched edges on the path from the free vertex w back to the root."""
        mates = self.mates
        while w != FREE:
            v = self.parent[w]
            old_mate = mates[v]
            mates[v], mates[w] = w, v
            w = old_mate

    def shrink_blossom(self, v: int, w: int) -> None:
        """Shrink the odd cycle that the edge between the outer vertices v and w closes, unless it is shrunk already."""
        base_of_v, base_of_w = self._base(v), self._base(w)
        if base_of_v != base_of_w:
            base = self._common_ancestor(base_of_v, base_of_w)
            self._shrink_side(v, w, base)
            self._shrink_side(w, v, base)

    def _base(self, v: int) -> int:
        shrunk_into = self.shrunk_into
        base = v
        while base in shrunk_into:
            base = shrunk_into[base]
        while v != base:  # point each vertex on the way straight at the base, to shorten the next look-up
            above = shrunk_into[v]
            shrunk_into[v] = base
            v = above
        return base

    def _common_ancestor(self, v: int, w: int) -> int:
        """The base at which the paths from the bases v and w to the root meet.

        The two climb by turns, so the cost depends on the size of the blossom and not on its distance from the root.
        One that has passed the root becomes FREE, and waits for the other.
        """
        seen = set()
        while v not in seen:
            if v != FREE:
                seen.add(v)
                v = FREE if v == self.root else self._base(self.parent[self.mates[v]])
            v, w = w, v
        return v

    def _shrink_side(self, v: int, w: int, base: int) -> None:
        """Put the path from v up to the base into the blossom.

        Its vertices can now be reached the other way round the cycle too, through w. So all of them become outer,
        and `parent` records that other way.
        """
        while self._base(v) != base:
            self.parent[v] = w
            w = self.mates[v]
            if w not in self.outer:
                self.add_outer(w)
            self.shrunk_into.setdefault(v, base)
            self.shrunk_into.setdefault(w, base)
            v = self.parent[w]
