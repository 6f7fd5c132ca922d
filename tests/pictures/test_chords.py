"""The figure of a proof: a chord diagram for each shape of H."""

from bijection import discover, draw, prove
from bijection.pictures.chords import proof_scene
from tests.support import KUO


def test_the_figure_has_a_diagram_for_each_shape_and_admitting_term():
    assert draw(prove(KUO, "bwbw")).svg().count(">a</text>") == 2 * 3
    assert "no term" in draw(prove(KUO)).svg()
    assert "vacuous" in prove(KUO, "bbbw")._repr_svg_()
    assert "only the first 42" in draw(prove(discover(8)[0])).svg()


def test_a_long_table_is_drawn_in_columns():
    scene = proof_scene(prove(discover(8)[0]))
    assert 0.6 < scene.width / scene.height < 1.6
