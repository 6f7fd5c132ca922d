"""A perfect matching either avoids the edge uv, or is that edge with a matching of the rest: 36 = 30 + 6.

python examples/deleting_an_edge.py
"""

from bijection import audit_map
from bijection.families import grid
from bijection.sets import Matchings, union

graph = grid(4, 4)
u, v = (1, 1), (1, 2)
without_the_edge = graph.copy()
without_the_edge.remove_edge(u, v)

source = Matchings(graph)
target = union(Matchings(without_the_edge), Matchings(graph, without=[u, v]))


def split(matching):
    if (u, v) in matching:
        return 1, matching - {(u, v)}
    return 0, matching


def mistake(matching):
    """It drops every edge at u and v, whether or not they are matched to each other."""
    return 1, {edge for edge in matching if u not in edge and v not in edge}


if __name__ == "__main__":
    print(audit_map(source, target, split))
