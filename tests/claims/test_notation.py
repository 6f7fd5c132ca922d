import shlex
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bijection import InputError, audit, condense, prove
from bijection.claims.notation.reading import parse, read_notation
from bijection.families import grid
from tests.support import KUO


@pytest.mark.parametrize(
    "text",
    [
        r"\[ M(G) M(G-\{a,b,c,d\}) = M(G-\{a,b\})M(G-\{c,d\}) + M(G-\{a,d\})M(G-\{b,c\}). \]",
        r"$W(G) \cdot W(G-abcd) &=& W(G-ab) \, W(G-cd) + W(G-da) \times W(G-bc)$",
        "M(G)*M(G − {a, b, c, d}) − M(G−a−b)·M(G∖cd) = M(G-ad) M(G-bc)".replace(
            "− M(G−a−b)·M(G∖cd) =", "= M(G−a−b)·M(G∖cd) +"
        ),
        r"\mathcal{M}(G) M\left(G\setminus\{a,b,c,d\}\right) - M(G-ad) M(G-bc) = M(G-ab) M(G-cd)",
        "M(G) M(G-abcd) − M(G-ab) M(G-cd) - M(G-ad) M(G-bc) = 0",
        r"M(G) M(G \ {a,b,c,d}) = M(G\{a,b}) M(G_{cd}) + M(G_{a,d}) M(G-bc)",
        "1*M(G) M(G-abcd)\n  = M(G-ab) M(G-cd)\n  + M(G-ad) M(G-bc),",
    ],
)
def test_spellings(text):
    assert parse(text) == parse(KUO)


def test_powers_and_coefficients():
    for power in "^2", "^{2}", "²", "**2":
        assert parse(f"M(G-a){power} = 2 M(G-a) M(G-a)") == parse("M(G-a) M(G-a) = M(G-a)^2 + M(G-a)^2")


def test_letters_stand_for_marks_in_order():
    assert parse("M(G-v_{10}) M(G-v_2) = M(G-v2) M(G-v10)").letters == ("v2", "v10")
    assert parse("M(G-a) M(G-c) = M(G-c) M(G-a)", marks=4).letters == ("a", "b", "c", "d")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("M(G) M(G-abcd = M(G)", r"column 15: expected \)"),
        ("M(G) M(G-ab) + = M(G)", "column 16: expected a factor"),
        ("M(G) M(G-ab)", r"column 13: expected \+, - or ="),
        ("M(G) = M(G)", "column 1: a term needs exactly two factors"),
        ("M(G)^3 = M(G)^3", "this one has 3"),
        ("M(G-aa) M(G) = M(G-a)^2", "column 6: a is removed twice"),
        ("M(G) M(G-abcd) = M(G-ab) M(G-c)", "do not remove the same marks"),
        ("M(G)^2 = 0", "no term"),
        ("999999 M(G)^2 = M(G)^2", "more than 1,024 terms"),
        ("M(G-ae) M(G) = M(G-a) M(G-e)", r"names 2 marks \(a, e\), but 4"),
        (None, "must be a text"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        parse(text, marks=4)


def test_the_caret_stands_under_the_fault():
    with pytest.raises(InputError) as refusal:
        parse("M(G) M(G-a?) = M(G)")
    _, line, caret = str(refusal.value).splitlines()
    assert line[caret.index("^")] == "?"


PIECES = ["M(G", "M(G)", "-", "a", "b", ")", "=", "+", "2", "0", "^", "\\{", "\\}", ",", " ", "\\cdot", "_", "M(G-a)^2"]


@settings(max_examples=5 * settings().max_examples)  # each takes little time, and most are refused at once
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.integers(0, len(KUO)), st.booleans())
def test_any_text_is_parsed_or_refused(text, place, inside):
    try:
        pattern = parse(KUO[:place] + text + KUO[place:] if inside else text)
    except InputError as refusal:
        assert "identity" in str(refusal) or "same marks" in str(refusal)
    else:
        assert len({"".join(sorted(first + second)) for first, second in pattern.left + pattern.right}) == 1


def kuo_with(function="M", graph="G", names="abcd", braces=r"-\{%s\}"):
    def factor(*places):
        return f"{function}({graph}{braces % ','.join(names[i] for i in places) if places else ''})"

    return f"{factor()}{factor(0, 1, 2, 3)} = {factor(0, 1)}{factor(2, 3)} + {factor(0, 3)}{factor(1, 2)}"


@pytest.mark.parametrize(
    "function",
    [
        r"\M",
        "m",
        "w",
        "K",
        "M_q",
        "Z^D",
        r"\operatorname{PM}",
        r"Z_{\mathrm{dimer}}^{(1)}",
        r"\#PM",
        r"\mathcal M",
        "Φ",
    ],
)
def test_any_name_for_the_function(function):
    assert parse(kuo_with(function)) == parse(KUO)


@pytest.mark.parametrize(
    "graph", ["R", r"\Gamma", "Γ", "G'", "G_n", "H_{x,y,z+1}", r"\mathcal{R}", "AD_n", "G^*", "G1"]
)
def test_any_name_for_the_graph(graph):
    assert parse(kuo_with(graph=graph)) == parse(KUO)


@pytest.mark.parametrize(
    ("names", "letters"),
    [
        ([r"\alpha", r"\beta", r"\gamma", r"\delta"], "α β γ δ"),
        (["alpha", "beta", "γ", r"\varepsilon"], "α β γ ε"),
        ("ABCD", "A B C D"),
        ("1234", "1 2 3 4"),
        (["2", "9", "10", "11"], "2 9 10 11"),
        (["v_i", "v_{j}", "v_k", "v_l"], "v_i v_j v_k v_l"),
        (["a", r"a^{\prime}", r"a^{\prime\prime}", "b'_1"], "a a′ a′′ b1′"),
        (["a", "a'", "b_1", "b₂"], "a a′ b1 b2"),
        ([r"\mu_1", r"\mu_{2}", "ν1", "ν_2"], "μ1 μ2 ν1 ν2"),
    ],
)
@pytest.mark.parametrize("braces", [r"-\{%s\}", "_{%s}", r"\setminus\{%s\}"])
def test_any_names_for_the_marks(names, letters, braces):
    pattern = parse(kuo_with(names=names, braces=braces))
    assert pattern.letters == tuple(letters.split())
    assert parse(str(pattern)) == pattern
    assert prove(str(pattern), "bwbw").verdict == "proved"


def test_more_spellings():
    assert parse("Z(G) Z(G_{1234}) = Z(G_{12}) Z(G_{34})").letters == tuple("1234")
    assert parse(r"M^2(G-a) = |\mathcal{M}(G-a)| \cdot |\mathcal{M}(G-a)|") == parse("M(G-a)^2 = M²(G-a)")
    assert parse("M(G) W(G-ab) = T(G-a) Z(G-b)").letters == ("a", "b")
    assert parse("M(G) M(G_v_{10}) = M(G_v_{10}) M(G)").letters == ("v10",)
    assert parse("M(G-pi) M(G) = M(G-p) M(G-i)").letters == ("i", "p")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (kuo_with(r"\operatorname{Pf}"), "Pfaffian"),
        (r"M(G) M(G-abcd) = \det(A)", "determinant"),
        (r"M(G) M(G-abcdef) = \sum_{i=1}^{3} M(G-a_1b_i) M(G)", "a sum"),
        (r"M(G) M(G-\{a_1,\dots,a_k\}) = 0", "marks with dots"),
        ("M(G)^2 M(G-abcdef) = M(G-ab) M(G-cd) M(G-ef)", "three factors"),
        (r"\frac{M(G-ab)}{M(G)} = 1", "quotient"),
        ("M(G) M(G-e-f) = M(G-e) M(G-f) + M(G-a-d) M(G-b-c)", "deleted edges"),
        ("M(G) M(G-(a,b)) = M(G-a) M(G-b)", "deleted or contracted edges"),
        ("M(G) M(G/e) = M(G)^2", "contracted edges"),
        (r"M(G) M(G-abcd) = \begin{vmatrix} M(G-ab) & M(G-ad) \end{vmatrix}", "determinant"),
        (r"M(G) M(G-ab) = M(G-a) M(G-b) + \cdots", "a sum or a product with dots"),
        (r"M(G) M(G\setminus(\{a,b\}\cup\{c,d\})) = 0", "a union"),
        (r"M(G) M(G-\{a,b\}\cup\{c,d\}) = 0", "a union"),
        ("M(G) M(G+a+c) = M(G+a) M(G+c)", "added vertices"),
        ("M(G)[M(G-ab)+M(G-ab)] = 2 M(G-a) M(G-b)", "expand the brackets"),
        (r"2 M(G-a) M(G-b) = M(G) \left( M(G-ab)+M(G-ab) \right)", "expand the brackets"),
        ("M(G)^2 - (M(G)^2 - M(G)^2) = M(G)^2", "expand the brackets"),
        ("|M(G-a) M(G-b) - M(G) M(G-ab)| <= M(G-a) M(G-b)", "absolute value"),
        ("M M_{abcd} = M_{ab} M_{cd}", r"Write M\(G-ab\) for"),
        ("M(G) M_{abcd} = M_{ab} M_{cd}", r"Write M\(G-ab\) for"),
        ("M(G) M_{abcd}(G) = M_{ab}(G) M_{cd}(G)", r"write M\(G-ab\) for"),
        (r"\Delta_{13}\Delta_{24} = \Delta_{12}\Delta_{34}", r"M\(G-\{1,3\}\) for"),
        ("M(G;q) M(G-ab;q) = M(G-a;q) M(G-b;q)", r"Write M\(G\) for"),
        (r"M(G) M(G-ab) = \sum_{i=1}^{k} (-1)^i M(G-a) M(G-b)", "a sum over"),
        ("M(G) M(H) = M(H) M(G)", "several graphs"),
        ("M(G_1) M(G_2) = M(G_3) M(G_4)", "several graphs"),
        ("M(A_{n+1}) M(A_{n-1}) = 2 M(A_n)^2", "several graphs"),
        ("M(G) K(G-ab) = M(G-a) M(G-b)", "two functions"),
        ("M(G) M(G-ab) < M(G-a) M(G-b)", "strict inequality"),
    ],
)
def test_what_is_out_of_reach_is_refused_by_name(text, words):
    with pytest.raises(InputError, match=words):
        parse(text)


@pytest.mark.parametrize(
    "exponent", ["^{-1}", "^k", "^{k}", "^{1/2}", r"^{\frac12}", "^{0.5}", "^0", "^{10}", "^{2n}", r"^\alpha", "³", "ⁿ"]
)
def test_an_exponent_is_never_taken_for_a_name(exponent):
    with pytest.raises(InputError, match="only exponent within reach is 2"):
        parse(kuo_with("M" + exponent))


@pytest.mark.parametrize("function", ["M^*", "Z^{D}", r"M^{\ast}", r"Z^{\rm dimer}"])
def test_a_decoration_is_a_name_with_a_note(function):
    assert "not as a power" in read_notation(kuo_with(function)).notes[0]
    with pytest.raises(InputError, match="two functions"):
        parse(KUO.replace("M", function, 1))


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        ("{1000}", "at most three digits"),
        ("{1,2}-3456", "at most three digits"),
        ("10", "one mark or several"),
        ("11", "one mark or several"),
        (r"\{NE,SE,SW,NW\}", "each item between commas"),
        ("{NE,SW}", "each item between commas"),
        *((f"{{a,{mark}}}", "Rename this one") for mark in ["v_{i+1}", "v_{1,2}", "a^*", "a1234", "a'''"]),
    ],
)
def test_marks_are_not_split_by_surprise(marks, words):
    with pytest.raises(InputError, match=words):
        parse(f"M(G) M(G-{marks}) = M(G-{marks}) M(G)")


@pytest.mark.parametrize(
    ("marks", "letters"), [("1234", "1 2 3 4"), ("{12}", "12"), ("{a,12}", "12 a"), ("v_iv_j", "v_i v_j")]
)
def test_where_one_mark_ends(marks, letters):
    pattern = parse(f"M(G) M(G-{marks}) = M(G-{marks}) M(G)")
    assert pattern.letters == tuple(letters.split())
    assert parse(str(pattern)) == pattern


def test_the_clutter_of_latex_is_skipped():
    text = r"""\begin{equation}\label{eq:det}\begin{align*} % Kuo's \sum, 1,2
        M(G) \hspace{1cm} M(G-abcd) &= M(G-ab) M(G-cd) \nonumber \\[2pt]
        &+ M(G-ad) M(G-bc). \tag{2.1} \end{align*}\end{equation}"""
    assert read_notation(text) == read_notation(KUO)
    assert "skipped as a comment" in read_notation(KUO.replace("+", "% and +")).notes[0]


def test_an_order_may_be_written_in_several_ways(run):
    for order in "u v w s", "uvws", "u,v,w,s", "u, v, w, s":
        assert run("prove --json", LATER, "--order", *order.split()).json["marks"] == list("uvws")
    assert prove(kuo_with(names=["a_1", "b_1", "a_2", "b_2"]), "bwbw", order="a1,b1,a2,b2").verdict == "proved"


def test_fuzz_takes_an_order(run):
    text = kuo_with(names=["a_1", "b_1", "a_2", "b_2"])
    fuzz = "fuzz --theorem alternating --examples 20 --json -o g"
    result = run(fuzz, "--identity", text)
    assert (result.status, "--order a1 b1 a2 b2" in result.err) == (1, True)
    result = run(f"{fuzz} --order a1 b1 a2 b2 --identity", text)
    assert (result.status, result.err) == (0, "")
    command = run(f"{fuzz} --order a1 a2 b2 b1 --identity", text).json["command"]
    assert run(*shlex.split(command)[1:]).status == 1
    assert "no mark c" in run(f"{fuzz} --order a1 b1 a2 b2 c --identity", text).err
    assert "Give that with --identity" in run("fuzz --order abcd").err


LATER = r"M(G-\{u,s\})M(G-\{v,w\})=M(G)M(G-\{u,v,w,s\})+M(G-\{u,w\})M(G-\{v,s\})"
CORNERS = grid(4, 5).graph["corners"]


def test_marks_by_name():
    named = dict(zip("uvws", CORNERS, strict=True))
    identity = condense(grid(4, 5), dict(sorted(named.items())), identity=LATER)
    assert (audit(identity).verdict, identity.marks) == ("bijective", tuple(CORNERS))
    assert str(condense(grid(4, 5), named)) == "M(G-us) M(G-vw) = M(G) M(G-uvws) + M(G-uw) M(G-vs)"
    assert condense(grid(4, 5), dict(zip("dcba", CORNERS[::-1], strict=True))) == condense(grid(4, 5), CORNERS)
    greek = dict(zip(["alpha", r"\beta", "γ", "delta"], grid(4, 4).graph["corners"], strict=True))
    assert audit(condense(grid(4, 4), greek, identity=kuo_with(names="αβγδ"))).verdict == "bijective"
    for marks, words in [
        ({"u": (0, 0), "v": (0, 4), "w": (3, 4), "t": (3, 0)}, "Give s too"),
        ({"a1": (0, 0), "a_1": (0, 4)}, "comes twice"),
        ({"north": (0, 0)}, "no name for a mark"),
        (named | {"s": (0, 0)}, "repeated"),
    ]:
        with pytest.raises(InputError, match=words):
            condense(grid(4, 5), marks, identity=LATER)


def test_a_mapping_of_vertices_is_still_a_list_of_marks():
    square = nx.cycle_graph("wxyz")
    assert condense(square, square.nodes) == condense(square, dict.fromkeys("wxyz")) == condense(square, "wxyz")


def test_the_notes(run):
    with pytest.warns(UserWarning, match="s=0,0 u=0,4 v=3,4 w=3,0.*--marks u=0,0 v=0,4 w=3,4 s=3,0"):
        condense(grid(4, 5), CORNERS, identity=LATER)
    for command in "audit grid:4x5", "trace grid:4x5", "draw grid:4x5 -o f.svg":
        assert "--marks u=" in run(command, "--identity", LATER).err
    for command in "audit grid:2x2 --all-marks", "fuzz --examples 2 -o f":
        assert "alphabetical order" in run(command, "--identity", LATER).err
    assert run("audit grid:4x5 --marks u=0,0 v=0,4 w=3,4 s=3,0 --identity", LATER).err == ""
    assert run("audit grid:4x4 --marks 0,0 0,3 3,3 3,0 --identity", KUO.replace("ad", "da")).err == ""
    assert "lacks 4 vertices" in run("audit grid:2x2 --identity", KUO.replace("abcd", "ab-cd")).err
    assert "lacks" not in run("audit grid:2x2 --identity", KUO.replace("abcd", "a-b-c-d")).err


def test_named_marks_on_the_command_line(run):
    Path("g").write_text("u=0 v=1\nv=1 w=2\nw=2 s=3\ns=3 u=0\n")
    assert run("audit g --json --marks u=0 v=1 w=2 s=3").json["marks"] == ["u=0", "v=1", "w=2", "s=3"]
    assert run("audit g --json --marks b=v=1 a=u=0 c=w=2 d=s=3").json["marks"] == ["u=0", "v=1", "w=2", "s=3"]
    assert "Name all of them" in run("audit grid:2x2 --marks a=0,0 0,1 1,1 1,0").err
    assert "named twice" in run("audit grid:2x2 --marks a=0,0 a=0,1").err
    assert "also removed" in run("audit grid:4x4 --marks a=0,0 b=0,3 c=3,3 d=3,0 --remove 0,3").err
    assert run("audit grid:2x2 --certificate c --marks N=0,0 E=0,1 S=1,1 W=1,0").status == run("check c").status == 0


def test_small_letters_that_run_together_between_commas_are_vertices_with_a_note():
    notation = read_notation("M(G) M(G-{ab,cd}) = M(G-ab) M(G-cd)")
    assert notation.pattern == read_notation("M(G) M(G-abcd) = M(G-ab) M(G-cd)").pattern
    assert "deleted edges" in notation.notes[0]
