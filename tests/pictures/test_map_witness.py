"""The figure of a witness of `audit_map`."""

from xml.etree import ElementTree

import networkx as nx
import pytest

from bijection import InputError, audit_map, condense, draw, superimpose
from bijection.families import grid
from bijection.pictures.output.scene import BLUE, ORANGE
from bijection.sets import Matchings, product, union
from tests.support import NASTY, SAME_COUNTS, weighted

TILINGS = Matchings(grid(2, 4))


def read(figure):
    """Its texts, and how many blue and orange lines it has."""
    elements = list(ElementTree.fromstring(figure.svg()).iter())
    texts = ["".join(element.itertext()) for element in elements if element.tag.endswith("text")]
    return texts, *(sum(element.get("stroke") == f"#{colour}" for element in elements) for colour in (BLUE, ORANGE))


def test_a_collision_shows_both_objects_and_their_image():
    report = audit_map(TILINGS, TILINGS, lambda tiling: next(iter(TILINGS)))
    assert read(draw(report)) == (["object", "image", "other"], 8, 4)
    assert report._repr_svg_() == draw(report).svg()
    assert report.witness.message in report._repr_html_()
    assert draw(report, tiling=True).svg() != draw(report).svg()


def test_a_wrong_image_shows_the_edges_that_it_has_and_users_text_stays_text():
    target = union([], product(NASTY[:2], TILINGS))
    report = audit_map(TILINGS, target, lambda tiling: (1, (NASTY[1], [*sorted(tiling)[1:], "no edge"])))
    assert read(draw(report)) == (["object", "set 1:", "'a&b'", "and not in the graph: ['no edge']", "image"], 4, 3)


@pytest.mark.parametrize("image", [None, (5, []), (0, 3), (0, ("a", 3)), (0, ("a", (1 / n for n in [0])))])
def test_an_image_of_another_shape_is_shown_in_words(image):
    report = audit_map(TILINGS, union(product("a", TILINGS)), lambda tiling: image)
    texts, blue, orange = read(draw(report))
    assert (texts[0], blue, orange) == ("object", 4, 0)


def test_each_graph_has_its_own_weights():
    light, heavy = (Matchings(weighted(nx.path_graph(2), lambda i, weight=weight: weight)) for weight in (2, 3))
    report = audit_map(light, heavy, lambda edges: edges, keeps={"weight": (light.weight, heavy.weight)})
    assert read(draw(report))[0] == ["2", "object", "3", "image"]


def test_a_pair_shows_its_two_matchings():
    identity = condense(grid(4, 4), identity=SAME_COUNTS)
    assert read(draw(audit_map(identity.left, identity.right, keeps={"H": superimpose}))) == (["object"], 8 + 6, 0)


def test_what_cannot_be_drawn():
    for report, words in (audit_map(TILINGS, TILINGS), "only a failed audit"), (audit_map("ab", "a"), "no matchings"):
        assert (report._repr_svg_(), report._repr_html_()) == (None, None)
        with pytest.raises(InputError, match=words):
            draw(report)
    report = audit_map(Matchings(nx.complete_graph(4)), [])
    for options, words in ({"tiling": True}, "no tiling view"), ({"show": "step"}, "only its witness"):
        with pytest.raises(InputError, match=words):
            draw(report, **options)
