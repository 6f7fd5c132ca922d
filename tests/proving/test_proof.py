"""`prove` against audits and brute force."""

import json
import shlex
import subprocess
import sys
from itertools import product
from string import ascii_lowercase

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, TooLargeError, audit, discover, prove
from bijection.claims.notation.reading import parse
from bijection.claims.patterns import Pattern
from bijection.condensation import repartition
from bijection.graphs.faces import on_a_face
from bijection.proving import shapes
from bijection.strategies import identities
from tests import naive
from tests.support import KUO, ROOT

LATER = "M(G-{u,s}) M(G-{v,w}) = M(G) M(G-{u,v,w,s}) + M(G-{u,w}) M(G-{v,s})"


@st.composite
def claims(draw):
    """Any claim on up to seven marks, some of which both factors or neither may lack. Many are true."""
    letters = tuple(ascii_lowercase[: draw(st.integers(1, 7))])
    times = {letter: draw(st.sampled_from([1, 1, 1, 1, 1, 2, 0])) for letter in letters}

    def term(in_first):
        lacked = [
            {x for x in letters if times[x] == 2 or (times[x] == 1 and (x in in_first) == which)} for which in (1, 0)
        ]
        return tuple(tuple(sorted(part)) for part in lacked)

    side = st.lists(st.sets(st.sampled_from(letters)).map(term), min_size=1, max_size=3).map(tuple)
    pattern = Pattern(letters, draw(side), draw(side), draw(st.sampled_from(["=", "<="])))
    colours = draw(st.none() | st.text("bw", min_size=len(letters), max_size=len(letters)))
    return str(pattern), colours, letters


@given(claims())
def test_each_counterexample_meets_the_hypothesis_and_fails_by_brute_force(claim):
    text, colours, letters = claim
    proof = prove(text, colours, order=letters)
    example = proof.counterexample
    assert (example is None) == bool(proof) == (proof.verdict != "refuted")
    if example:
        graph = example.graph
        assert nx.is_tree(graph)
        assert example.marks == letters
        assert len(letters) < 3 or on_a_face(example.host, example.host.numbers(letters))
        colour = nx.bipartite.color(graph)
        assert (
            colours is None or len({(colour[x] == 1) == (c == "b") for x, c in zip(letters, colours, strict=True)}) == 1
        )
        left, right = (len(naive.pairs(graph, side)) for side in (example.left, example.right))
        assert left > right or (left < right and "<" not in text)
        assert audit(example).verdict == "refuted"


TRUE = [
    *((text, None) for text in discover(6) + discover(6, odd=True)),
    *((text, "alternating") for text in discover(6, "bwbwbw")),
    *((text, "adjacent") for text in discover(6, "bbwwbb")),
    ("M(G-abc) M(G-def) <= M(G-ace) M(G-bdf)", "surplus-two"),
]


@given(st.sampled_from(TRUE), st.data())
def test_a_true_claim_is_never_refuted_on_a_random_plane_graph(claim, data):
    text, theorem = claim
    assert audit(data.draw(identities(theorem, identity=text, max_vertices=16)))


@given(claims(), st.data())
def test_what_is_proved_holds_and_what_is_vacuous_is_empty(claim, data):
    text, _, _ = claim
    identity = data.draw(identities(identity=text, min_vertices=0, max_vertices=14))
    colours = None
    if nx.is_bipartite(identity.graph) and identity.marks:
        colour = nx.bipartite.color(identity.graph)
        colours = "".join("bw"[colour[mark]] for mark in identity.marks)
    verdict = prove(text, colours).verdict
    allowed = {"proved": ["bijective", "injective", "vacuous"], "vacuous": ["vacuous"]}
    assert verdict == "refuted" or audit(identity).verdict in allowed[verdict]


@given(claims())
def test_the_colourings_are_those_under_which_it_is_proved(claim):
    text, _, letters = claim
    proof = prove(text, order=letters)
    if not proof:
        first, second = parse(text).left[0]
        ends = [x for x in letters if (x in first) != (x in second)]
        choices = ["bw" if x in ends[1:] else "b" for x in letters]
        wanted = [c for c in map("".join, product(*choices)) if prove(text, c, order=letters).verdict == "proved"]
        assert proof.colourings == wanted[:32]


def test_theorem_2_1_has_the_papers_two_rows():
    text = str(prove(KUO, "BWBW"))
    assert "a–b odd, c–d odd   M(G) M(G-abcd)             M(G-ab) M(G-cd)\n" in text
    assert "a–d odd, b–c odd   M(G) M(G-abcd)             M(G-ad) M(G-bc)\n" in text
    assert "a, c black and\nb, d white" in text


def test_it_uses_the_rule_of_the_proof(monkeypatch):
    assert shapes.colour_at_start is repartition.colour_at_start
    monkeypatch.setattr(
        shapes, "colour_at_start", lambda start, end, length, first, second: "first" if length == 1 else None
    )
    assert prove(KUO, "bwbw").verdict == "refuted"


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(KUO, marks=pytest.mark.slow),
        pytest.param("M(G)^2 = 2 M(G)^2", marks=pytest.mark.slow),
        r"M(G-\{\alpha,b',1\}) M(G-1) <= M(G-1α) M(G-1b')",
    ],
)
def test_the_printed_command_refutes_it(run, text):
    result = run("prove --json --", text)
    command = result.json["witness"]["command"].replace("| bijection", f"| {shlex.quote(sys.executable)} -m bijection")
    done = subprocess.run(f"{command} --json", shell=True, capture_output=True, text=True, cwd=ROOT)
    assert (result.status, done.returncode) == (1, 1)
    report = json.loads(done.stdout)
    assert [sum(t["pairs"] for t in report[side]) for side in ("left", "right")] == [
        result.json["witness"][side] for side in ("left", "right")
    ]


def test_the_order_of_the_marks(run):
    with pytest.warns(UserWarning, match="--order u v w s"):
        assert prove(LATER, "bbww").verdict == "refuted"
    assert prove(LATER, "bbww", order="uvws").verdict == prove(LATER, "bbww", order="u v w s").verdict == "proved"
    assert "--order u v w s" in run("prove --colours bbww --", LATER).err
    assert run("prove", LATER, "--order", *"uvws", "--colours", "bbww").status == 0


def test_vacuous_claims():
    assert prove("M(G-a) M(G-bc) = M(G-b) M(G-ac) + M(G) M(G-abc)").verdict == "vacuous"
    assert "more of one colour" in prove(KUO, "bbbw").summary


def test_refusals():
    many = [f"a{i}" for i in range(40)]
    huge = f"M(G) M(G-{','.join(many)}) = M(G-{','.join(many)}) M(G)"
    for attempt, error, words in [
        (lambda: prove(KUO, "bwb"), InputError, "4 marks .* but 3"),
        (lambda: prove(KUO, "bwb", order="abcd"), InputError, "4 marks, but 3 colours"),
        (lambda: prove(KUO, "rgrg"), InputError, "no colours"),
        (lambda: prove(KUO, order="abc"), InputError, "Give d too"),
        (lambda: prove(KUO, order="abcda"), InputError, "twice"),
        (lambda: prove(KUO, order={"a"}), InputError, "no order"),
        (lambda: prove(huge), TooLargeError, "1,024 terms on 16 marks"),
        (lambda: discover(5), InputError, "even number"),
        (lambda: discover(14), TooLargeError, "limit is 12"),
        (lambda: discover(4, "bwb"), InputError, "3 colours"),
        (lambda: discover(4, "bwbw", odd=True), InputError, "not both"),
    ]:
        with pytest.raises(error, match=words):
            attempt()


def test_the_stated_limits_are_the_real_ones():
    for marks, terms in (16, 1024), (18, 308), (20, 89), (22, 25):
        steps = shapes.count_diagrams(marks) * terms
        assert steps <= shapes.MAX_PROOF_STEPS
        assert marks == 16 or steps + shapes.count_diagrams(marks) > shapes.MAX_PROOF_STEPS


@pytest.mark.slow
def test_sixteen_marks():
    letters = ascii_lowercase[:16]
    terms = [f"M(G-a{x}) M(G-{letters[1:].replace(x, '')})" for x in letters[1::2]]
    assert prove(f"M(G) M(G-{letters}) = {' + '.join(terms)}").colourings == ["bw" * 8]


def test_the_commands(run):
    assert run("discover 4 --colours bwbw").out == KUO + "\n"
    assert run("discover 6 --odd --json").json["dimension"] == 6
    result = run("prove --colours bwbw -o proof.tikz --json --", KUO)
    assert (result.status, len(result.json["shapes"]), result.json["witness"]) == (0, 2, None)
    assert run("prove", "-M(G-a)M(G-b)+M(G-b)M(G-a)=0").status == 0


def test_colours_that_make_the_left_side_zero_are_not_recommended():
    claim = "M(G) M(G-abcd) <= M(G-ab) M(G-cd)"
    words = " ".join(str(prove(claim)).split())
    assert "--colours bbbb" not in words
    assert "holds only because the left side is always 0" in words
    assert "left side is always 0" in prove(claim, "bbbb").summary
