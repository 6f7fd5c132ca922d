import ast
import copy
import io
import json
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bijection import InputError, audit, checker, condense
from bijection.auditing.certificate import Certificate, FibreLines
from bijection.auditing.reference.fibres import Fibres
from bijection.auditing.reference.listed import ListedSide
from bijection.families import aztec, grid, pythagorean
from bijection.strategies import identities, weights
from tests import naive
from tests.auditing import test_maps
from tests.support import SAME_COUNTS, SAMPLES, any_graphs, crossing, nasty, weighted


def lines_of(name):
    return [json.loads(line) for line in (SAMPLES / name).read_text().splitlines()]


GOOD, REFUTATION = lines_of("bijection-1.jsonl"), lines_of("refutation-1.jsonl")


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("certificates") / "proof.jsonl"


def certified(file, identity, *maps):
    report = audit(identity, *maps, certificate=file)
    verdict, status, words = checker.check(file)
    assert (verdict, status) == (report.verdict, int(not report)), words
    return words


def checked(file, lines):
    file.write_text("".join(json.dumps(line) + "\n" for line in lines))
    return checker.check(file)


@given(identity=identities(max_vertices=12, weights=weights()))
def test_every_audit_can_be_verified(file, identity):
    assert str(identity) in certified(file, identity)


def test_each_kind_of_result(file):
    assert "128 a side, that keeps H" in certified(file, aztec(3))
    assert "vacuous" in certified(file, pythagorean(2))
    assert "counts differ: 108 pairs on the left and 140" in certified(file, crossing())
    assert "counts differ" in certified(file, crossing(), crossing().forward)
    same = condense(weighted(grid(4, 4), lambda i: "1/2 + q"), identity=SAME_COUNTS)
    assert "counts agree" in certified(file, same)
    assert "does not keep H" in certified(file, same, dict(zip(same.left, same.right, strict=True)).get)
    assert "\x1b" not in certified(file, nasty())
    assert "2 a side" in certified(file, condense(nx.cycle_graph(2000), [0, 1, 1000, 1001]))


@pytest.mark.parametrize("name", test_maps.BROKEN)
def test_a_refuted_map(file, name):
    assert "identity is not judged" in certified(file, test_maps.kuo, *test_maps.BROKEN[name][1:])


def test_stored_certificates_of_format_1(file):
    assert checker.check(SAMPLES / "bijection-1.jsonl")[:2] == ("bijective", 0)
    assert checker.check(SAMPLES / "refutation-1.jsonl")[:2] == ("refuted", 1)
    assert checker.check(SAMPLES / "map-refutation-1.jsonl")[:2] == ("refuted", 1)
    audit(condense(weighted(grid(2, 4), lambda i: i + 2)), certificate=file)
    assert file.read_bytes() == (SAMPLES / "bijection-1.jsonl").read_bytes()


def exchange_images(lines):
    one, other = lines[1]["pairs"][0], lines[2]["pairs"][0]
    one["right"], other["right"] = other["right"], one["right"]


CORRUPTIONS = [
    ("numbers", 2, lambda lines: lines[1]["pairs"][0]["left"][1].append(-1)),
    ("graph", 1, lambda lines: lines[0]["weights"].pop()),
    ("graph", 1, lambda lines: lines[0]["marks"].update({"a) = M(": lines[0]["marks"].pop("a")})),
    ("terms", 1, lambda lines: lines[0]["left"][0]["fixed"].append(0)),
    ("graph", 1, lambda lines: lines[0]["vertices"].append("0,0")),
    ("terms", 1, lambda lines: lines[0]["right"].clear()),
    ("shape", 2, lambda lines: lines[1]["paths"].append(lines[1]["paths"][0])),
    ("shape", 2, lambda lines: lines[1]["cycles"].append([1])),
    ("matching", 2, lambda lines: lines[1]["pairs"][0]["right"][1].pop()),
    ("above", 2, lambda lines: lines[1].update(pairs=lines[2]["pairs"])),
    ("above", 2, lambda lines: lines[1]["pairs"].clear()),
    ("once", 3, lambda lines: lines.insert(1, lines[1])),
    ("once", 3, lambda lines: lines[2]["pairs"][0].update(right=lines[1]["pairs"][0]["right"])),
    ("weight", 2, exchange_images),
    ("complete", len(GOOD) - 1, lambda lines: lines.pop(1)),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted")),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted", superposition=lines[1])),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted", map=lines[1]["pairs"] * 2)),
    ("verdict", len(GOOD), lambda lines: lines[-1].update(keeps_h=False)),
    ("verdict", len(GOOD) + 1, lambda lines: lines.append(lines[1])),
]


@pytest.mark.parametrize(("rule", "line", "corrupt"), CORRUPTIONS)
def test_each_rule_catches_a_corruption_also_alone_and_optimised(file, tmp_path, rule, line, corrupt):
    corrupt(lines := copy.deepcopy(GOOD))
    wanted = f"wrong certificate: line {line} breaks the rule '{rule}'"
    assert checked(file, lines)[2].startswith(wanted)
    alone = subprocess.run(
        [sys.executable, "-O", "-I", "-S", shutil.copy(checker.__file__, tmp_path), file],
        capture_output=True,
        text=True,
    )
    assert (alone.returncode, alone.stdout[: len(wanted)]) == (1, wanted)


def test_a_part_of_a_larger_right_side_is_not_complete(file):
    identity, text = crossing(), io.BytesIO()
    writer, lines = Certificate(identity, text, packed=False), FibreLines(identity)
    fibres = Fibres(ListedSide(identity.left, "left"), ListedSide(identity.right, "right"))
    for fibre in fibres.beginning_in(range(len(identity.left))):
        writer.add([lines.line(fibre, list(map(identity.forward, fibre.left.places)))])
    file.write_bytes(text.getvalue() + b'{"verdict": "bijective", "keeps_h": true}')
    assert "'complete'" in checker.check(file).words


def test_no_rule_is_untested():
    assert {rule for rule, _, _ in CORRUPTIONS} == set(checker.RULES)


def test_the_checker_imports_only_the_standard_library():
    nodes = list(ast.walk(ast.parse(Path(checker.__file__).read_text())))
    modules = [n.module for n in nodes if isinstance(n, ast.ImportFrom)]
    modules += [alias.name for n in nodes if isinstance(n, ast.Import) for alias in n.names]
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names


def test_unreadable_certificates(file):
    whole = (SAMPLES / "bijection-1.jsonl").read_bytes()
    for data in [*(whole[:end] for end in range(0, len(whole) - 1, 13)), whole[: whole.rindex(b"{")], b"[" * 10**5]:
        file.write_bytes(data)
        assert checker.check(file)[1] == 2
    assert "format 1" in checked(file, [GOOD[0] | {"format": 3}, *GOOD[1:]])[2]
    assert "No such file" in checker.check(file.with_name("none"))[2]


def test_a_count_that_is_too_hard_is_no_damage(file, monkeypatch, run):
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 1)
    assert checked(file, GOOD)[:2] == ("unfinished", 3)
    result = run("check", file)
    assert (result.status, result.out, "too wide" in result.err) == (3, "", True)


def test_wide_graphs_with_few_matchings(file):
    tree = nx.balanced_tree(2, 5)
    tree.add_edges_from([(v, f"leaf {v}") for v in tree])
    assert "1 a side" in certified(file, condense(tree, [0, "leaf 0", 1, "leaf 1"], anyway=True))
    chain = nx.balanced_tree(3, 3)
    for v in list(chain):  # no vertex has degree 1, yet there is one matching
        nx.add_path(chain, [v, (v, 1), (v, 2), (v, 3), (v, 1)])
    assert "1 a side" in certified(file, condense(chain, [(0, 2), (0, 3)], identity="M(G) M(G-ab) = M(G-ab) M(G)"))
    huge = condense(grid(24, 24), [(0, 0), (0, 2)], identity="M(G) M(G-ab) = M(G-a) M(G-b)")
    assert "vacuous" in certified(file, huge)


@given(any_graphs())
def test_the_checkers_count(graph):
    assert checker.count_matchings(checker.make_graph(len(graph), graph.edges)) == len(naive.matchings(graph))


def test_the_printed_claim_has_the_fixed_edges_and_the_weights(file):
    words = certified(file, aztec(2, lambda u, v: 2))
    assert "= w(1,0 2,0) w(1,3 2,3) M(G-{" in words
    assert words.count(") = 2") == 16


def test_different_claims_are_printed_differently():
    def printed(**changes):
        terms = [{"without": [[0, 1], [0, 1, 2]], "fixed": []}]
        line = GOOD[0] | {"vertices": ["a b", "c", "d"], "edges": [[0, 1]], "marks": {}, "left": terms, "right": terms}
        return checker.write_claim(checker.Claim(line | {"weights": [[["1", {"x": 2}]]]} | changes))

    texts = [
        printed(),
        printed(vertices=["a", "b c", "d"]),
        printed(vertices=["'a b'", "c", "d"]),
        printed(vertices=["a b", "c", "\u0501"]),
        printed(vertices=["a b", "c", "\\u0501"]),
        printed(edges=[[0, 2]]),
        printed(weights=[[["1", {"x^2": 1}]]]),
        printed(weights=[[["1", {"x": 1}]]]),
        printed(weights=[[["2", {"x": 1}]]]),
        printed(weights=[[["1", {"2": 1, "x": 1}]]]),
        printed(marks={"a": 0}),
        printed(left=[{"without": [[0, 1], [0, 1, 2]], "fixed": [0]}]),
        printed(right=[{"without": [[0, 1, 2], [0, 1]], "fixed": []}]),
    ]
    assert len(set(texts)) == len(texts)
    assert all(text.isascii() for text in texts)


JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 12) | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=2), inner, max_size=2),
    max_leaves=4,
)


@settings(max_examples=500)
@given(data=st.data())
def test_any_change_gives_a_result_and_no_changed_pair_passes(file, data):
    lines = copy.deepcopy(original := data.draw(st.sampled_from([GOOD, REFUTATION])))
    holder, key = lines, data.draw(st.integers(0, len(lines) - 1))
    while isinstance(inner := holder[key], list | dict) and inner and data.draw(st.integers(0, 9)) < 9:
        holder, key = inner, data.draw(st.sampled_from(list(inner) if isinstance(inner, dict) else range(len(inner))))
    holder[key] = data.draw(st.integers(0, 9) | JSON)
    if checked(file, lines)[1] == 0:
        assert original is GOOD
        assert [line["pairs"] for line in lines[1:-1]] == [line["pairs"] for line in GOOD[1:-1]]


@given(data=st.binary())
def test_any_bytes_are_refused(file, data):
    file.write_bytes(data)
    assert checker.check(file)[1] == 2


def test_an_interrupted_audit_loses_nothing(tmp_path):
    def interrupt(pair):
        raise KeyboardInterrupt

    (file := tmp_path / "proof").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        audit(aztec(2), interrupt, certificate=file)
    assert (list(tmp_path.iterdir()), file.read_text()) == ([file], "earlier")
    for place in tmp_path, tmp_path / "no" / "folder":
        with pytest.raises(InputError, match="cannot write"):
            audit(aztec(2), certificate=place)
