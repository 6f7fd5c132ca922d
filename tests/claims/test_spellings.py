"""Two spellings that are read as one get a note, wherever the claim is read. One spelling gets none."""

import warnings
from itertools import combinations

import pytest

from bijection import InputError, condense, prove
from bijection.claims.notation.reading import read_notation
from bijection.families import grid
from bijection.strategies import identities

MIXED = "M(G) W(G-ab) = W(G) M(G-ab)"

# A claim with two places for a spelling, and the spellings that are read as one there.
FUNCTION = "ONE(G) OTHER(G-ab) = OTHER(G) ONE(G-ab)"
GRAPH = "M(ONE) M(OTHER-ab) = M(OTHER) M(ONE-ab)"
MARK = "M(G) M(G-{b,ONE}) = M(G-{b,OTHER}) M(G)"
FACTOR = "M(G) ONE = M(G) OTHER"
ALIKE = [
    (FUNCTION, ["M", "W", "T", "Z", r"\M", r"\mathcal{M}", r"\mathbf{M}", r"{\rm M}", r"\operatorname{Z}"]),
    (FUNCTION, ["M_q", r"M_{\mathbf{q}}", r"\mathrm{M}_q"]),
    (GRAPH, ["G", r"\G", r"\mathcal{G}", r"{\bf G}"]),
    (GRAPH, ["G_n", r"G_{\mathbf{n}}"]),
    (GRAPH, ["Gamma", r"\Gamma"]),
    (MARK, [r"\phi", r"\varphi", "φ", "ϕ"]),
    (MARK, [r"\theta", r"\vartheta", "θ", "ϑ", "theta"]),
    (MARK, [r"\epsilon", r"\varepsilon", "ε", "ϵ"]),
    (MARK, [r"\Gamma", r"\varGamma", "Γ"]),
    (MARK, ["a1", "a_1", "a₁"]),
    (MARK, ["a'", "a′", r"a^\prime"]),
    (MARK, ["a'_1", "a_1'"]),
]
TWOS = [(claim, *two) for claim, spellings in ALIKE for two in combinations(spellings, 2)]


def notes(claim, one, other):
    return read_notation(claim.replace("ONE", one).replace("OTHER", other)).notes


@pytest.mark.parametrize(("claim", "one", "other"), TWOS)
def test_two_spellings_are_named_in_one_note(claim, one, other):
    (note,) = notes(claim, one, other)
    assert note.startswith(f"{one} and {other} are read as the same")
    assert notes(claim, one, one) == notes(claim, other, other) == ()


@pytest.mark.parametrize(
    ("one", "other", "words"),
    [
        ("M(G-ab)", "M(G_{ab})", "a minus sign and a subscript"),
        ("M(G-ab)", r"M(G\setminus\{a,b\})", "a minus sign and a backslash"),
        ("M(G-ab)", "|M(G-ab)|", "M and |M|"),
    ],
)
def test_so_are_two_ways_of_writing_a_factor(one, other, words):
    (note,) = notes(FACTOR, one, other)
    assert note.startswith(words)


@pytest.mark.parametrize(
    ("claim", "one", "other"),
    [
        (MARK, "v_1", "v_{1}"),
        (FUNCTION, r"\mathcal M", r"\mathcal{M}"),
        (FUNCTION, r"M_\mu", r"M_{ \mu }"),
        (GRAPH, "G_n", "G_{n}"),
        (FACTOR, "M(G-a-b)", "M(G − {a, b})"),
    ],
)
def test_layout_is_no_spelling(claim, one, other):
    assert notes(claim, one, other) == ()


@pytest.mark.parametrize(("claim", "one", "other"), [(FUNCTION, "M", "m"), (GRAPH, "G", "g"), (MARK, "a", "A")])
def test_a_capital_is_never_read_as_its_small_letter(claim, one, other):
    with pytest.raises(InputError):
        notes(claim, one, other)


def test_a_factor_that_lacks_both_spellings_is_told_why_it_is_refused():
    with pytest.raises(InputError, match=r"removed twice from one graph, as \\varphi is read as φ"):
        prove(r"M(G) M(G-\phi\varphi) = M(G-\phi) M(G-\varphi)")


@pytest.mark.parametrize(
    "read", [prove, lambda text: condense(grid(2, 2), identity=text), lambda text: identities(identity=text)]
)
def test_in_python_the_note_is_a_warning(read):
    with pytest.warns(UserWarning, match="M and W are read as the same") as caught:
        read(MIXED)
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        read(MIXED.replace("W", "M"))


WITH_JSON = [
    "prove",
    "audit grid:2x2 --identity",
    "audit grid:2x2 --all-marks --identity",
    "trace grid:2x2 --identity",
    "fuzz --examples 2 --identity",
]


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize(
    "command", [*WITH_JSON, "draw grid:2x2 -o f.svg --identity", "explore grid:2x2 -o f.html --identity"]
)
def test_each_command_tells_the_note_once(run, command):
    result = run(command, MIXED)
    assert (result.status, result.err.count("note: M and W are read as the same")) == (0, 1)


@pytest.mark.parametrize("command", WITH_JSON)
def test_the_note_is_in_the_json(run, command):
    command = command.replace(" ", " --json ", 1) if " " in command else f"{command} --json"
    assert run(command, MIXED).json["notes"] == list(read_notation(MIXED).notes)
    assert "notes" not in run(command, MIXED.replace("W", "M")).json
