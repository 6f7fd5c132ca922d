"""What an audit of one graph says about all the others."""

import networkx as nx

from bijection import audit, condense, discover
from bijection.families import grid
from tests.support import KUO, SAME_COUNTS


def test_an_audit_says_what_holds_in_general():
    def general(text, graph, marks=None):
        report = audit(condense(graph, marks, identity=text))
        assert report
        assert report.in_general.summary[:30] in str(report)
        return report.to_json()["in_general"]

    lucky = general("M(G) M(G-abcd) = M(G-ab) M(G-cd)", nx.path_graph(4), [0, 1, 2, 3])
    assert (lucky["verdict"], lucky["colours"], "not true in general" in lucky["summary"]) == ("refuted", "bwbw", True)
    assert [general(KUO, grid(4, 4))[key] for key in ("verdict", "colours")] == ["proved", "bwbw"]
    assert [general(discover(4)[0], grid(4, 4))[key] for key in ("verdict", "colours")] == ["proved", None]
    shuffled = general("M(G) M(G-abcd) = M(G-ac) M(G-bd) + M(G-ad) M(G-bc)", nx.cycle_graph(6), [0, 2, 1, 3])
    assert (shuffled["verdict"], shuffled["order"] in ([*"acbd"], [*"adbc"])) == ("proved", True)
    assert (
        audit(condense(grid(4, 4))).in_general is audit(condense(grid(4, 4), identity=SAME_COUNTS)).in_general is None
    )
