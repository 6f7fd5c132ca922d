"""Finding one perfect matching, by Edmonds's augmenting paths, without recursion.

A matching is a list `mates`: vertex v is matched to mates[v], or is FREE.
"""

from collections.abc import Sequence

from bijection.graphs.adjacency import Adjacency

FREE = -1


def perfect_matching(adjacency: Adjacency) -> list[int] | None:
    mates = [FREE] * len(adjacency)
    for v, neighbours in enumerate(adjacency):
        if mates[v] == FREE and (w := min((w for w in neighbours if mates[w] == FREE), default=FREE)) != FREE:
            mates[v], mates[w] = w, v
    nothing = bytes(len(adjacency))
    matched = all(mates[v] != FREE or augment(adjacency, mates, v, nothing) for v in range(len(mates)))
    return mates if matched else None


def rematch(adjacency: Adjacency, mates: list[int], v: int, w: int, gone: Sequence[int]) -> bool:
    """Change a perfect matching so that it joins v to w, if that can be done among the vertices not gone.

    v and w themselves must be gone already.
    """
    x, y = mates[v], mates[w]
    mates[x] = mates[y] = FREE
    if x == w or augment(adjacency, mates, x, gone):
        mates[v], mates[w] = w, v
        return True
    mates[x], mates[y] = v, w
    return False


def augment(adjacency: Adjacency, mates: list[int], root: int, gone: Sequence[int]) -> bool:
    """Match the free root by flipping an alternating path that avoids the vertices that are gone.

    If there is no such path, nothing changes. The cost is that of the part of the graph that is searched.
    """
    parent: dict[int, int] = {}
    shrunk_into: dict[int, int] = {}  # a union-find forest, whose roots are the bases of the blossoms
    outer, queue = {root}, [root]

    def base(v: int) -> int:
        top = v
        while top in shrunk_into:
            top = shrunk_into[top]
        while v != top:
            shrunk_into[v], v = top, shrunk_into[v]
        return top

    def common_ancestor(v: int, w: int) -> int:
        seen = set()
        while v not in seen:
            if v != FREE:
                seen.add(v)
                v = FREE if v == root else base(parent[mates[v]])
            v, w = w, v
        return v

    def shrink(v: int, w: int, top: int) -> None:
        while base(v) != top:
            parent[v], w = w, mates[v]
            if w not in outer:
                outer.add(w)
                queue.append(w)
            shrunk_into.setdefault(v, top)
            shrunk_into.setdefault(w, top)
            v = parent[w]

    for v in queue:
        for w in adjacency[v]:
            if w in outer:
                if base(v) != base(w):
                    top = common_ancestor(base(v), base(w))
                    shrink(v, w, top)
                    shrink(w, v, top)
            elif w not in parent and not gone[w]:
                parent[w] = v
                if mates[w] == FREE:
                    while w != FREE:
                        v = parent[w]
                        mates[w], mates[v], w = v, w, mates[v]
                    return True
                outer.add(mates[w])
                queue.append(mates[w])
    return False
