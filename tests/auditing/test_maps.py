"""The user's own maps, in full audits and in sampled ones."""

import attrs
import pytest

from bijection import Identity, Pair, assert_bijection, audit, condense, superimpose
from bijection.auditing import sampled
from bijection.claims.choosing_pairs import Sampler
from bijection.families import aztec, grid
from tests.support import KUO, SAME_COUNTS, crossing, weighted

kuo = condense(weighted(grid(2, 6), lambda i: i + 2))
in_order = dict(zip(kuo.left, kuo.right, strict=True))


def same_cycles(pair):
    return next(kuo.right.partitions(superimpose(pair)))


def crashes(pair):
    return {}[len(pair.first)]


BROKEN = {
    "unmoved": ("lands", lambda pair: pair, None),
    "nothing": ("lands", lambda pair: None, None),
    "exchanged": ("lands", lambda pair: (pair.second, pair.first), None),
    "no edges": ("lands", lambda pair: ([1, 2], [3]), None),
    "forged": ("lands", lambda pair: Pair(kuo.right.terms[0], pair.first, frozenset()), None),
    "collides": ("one-to-one", same_cycles, None),
    "reweighs": ("keeps-weight", in_order.get, None),
    "wrong inverse": ("inverse", kuo.forward, lambda pair: next(kuo.left.partitions(superimpose(pair)))),
    "stray inverse": ("inverse", kuo.forward, lambda pair: pair),
    "crashes": ("no-exception", crashes, None),
    "crashes lazily": ("no-exception", lambda pair: (map(crashes, [pair]), []), None),
    "inverse crashes": ("no-exception", kuo.forward, crashes),
}


@pytest.mark.parametrize("sample", [None, 60])
@pytest.mark.parametrize("name", BROKEN)
def test_broken_maps(name, sample):
    check, forward, backward = BROKEN[name]
    report = audit(kuo, forward, backward, sample=sample)
    assert (report.verdict, report.witness.check) == ("refuted", check)
    assert report.witness.pair in kuo.left or sample
    assert report.witness.superposition == superimpose(report.witness.pair)


def test_the_witness_of_a_collision_has_both_pairs():
    witness = audit(kuo, same_cycles).witness
    assert witness.pair != witness.other
    assert same_cycles(witness.pair) == same_cycles(witness.other) == witness.image


def test_an_exception_shows_the_users_traceback():
    text = audit(kuo, crashes).witness.traceback
    assert "in crashes" in text
    assert "KeyError: 6" in text
    assert "user_maps.py" not in text


def test_a_pair_that_is_never_reached():
    identity = crossing()
    witness = audit(identity, identity.forward).witness
    assert (witness.check, identity.partner(witness.pair)) == ("onto", None)


def test_good_maps():
    def as_lists(pair, identity=None):
        image = identity.forward(pair)
        return [edge[::-1] for edge in image.first], (list(edge) for edge in image.second)

    report = audit(kuo, as_lists)
    assert (report.verdict, report.keeps_h, "inverse" in report.checks) == ("bijective", True, False)
    assert audit(kuo, backward=kuo.backward).checks["inverse"] == "passed"


def test_a_bijection_need_not_keep_h():
    same = condense(grid(4, 4), identity=SAME_COUNTS)
    report = audit(same, dict(zip(same.left, same.right, strict=True)).get)
    assert (report.verdict, report.keeps_h) == ("bijective", False)
    assert "does not keep H" in report.summary


def test_the_assertion():
    assert assert_bijection(kuo).verdict == "bijective"
    with pytest.raises(AssertionError, match=r"(?s)same image.*first .*cycle"):
        assert_bijection(kuo, forward=same_cycles)


def test_a_sample_is_never_bijective():
    report = audit(aztec(12), sample=5, seed=3)
    assert (report.verdict, report.sampled, report.superpositions, report.keeps_h) == ("sampled", 5, None, None)
    assert report.left[0].pairs == 2 ** (78 + 55)
    assert audit(condense(grid(3, 3), grid(3, 3).graph["corners"]), sample=5).verdict == "vacuous"


def test_a_sample_refutes():
    assert audit(crossing(), sample=50).witness.check == "no-crossing"
    assert audit(condense(grid(4, 4), identity=SAME_COUNTS), sample=50).witness.check == "balanced"
    rare = condense(grid(2, 20), identity="M(G) M(G-abcd) = M(G-ad) M(G-bc)")
    assert audit(rare, sample=3).witness.check == "sizes"
    assert audit(condense(grid(2, 20), identity=KUO), sample=3).verdict == "sampled"


def test_a_sample_checks_the_engine(monkeypatch):
    plain = condense(grid(2, 6))
    there = dict(zip(plain.left, plain.right, strict=True))
    for check, owner, changes in [
        ("matchings", Sampler, {"draw": lambda self, rng: Pair(self.terms[0], frozenset(), frozenset())}),
        ("degrees", sampled, {"superimpose": lambda pair: superimpose(attrs.evolve(pair, first=frozenset()))}),
        ("keeps-h", Identity, {"forward": there.get, "backward": {v: k for k, v in there.items()}.get}),
    ]:
        with monkeypatch.context() as patch:
            for name, value in changes.items():
                patch.setattr(owner, name, value)
            assert audit(plain, sample=20).witness.check == check
