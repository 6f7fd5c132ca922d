import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bijection import InputError
from bijection.claims.notation import parse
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
        ("999999 M(G)^2 = M(G)^2", "more than 200 terms"),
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


@settings(max_examples=500)
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.integers(0, len(KUO)), st.booleans())
def test_any_text_is_parsed_or_refused(text, place, inside):
    try:
        pattern = parse(KUO[:place] + text + KUO[place:] if inside else text)
    except InputError as refusal:
        assert "identity" in str(refusal) or "same marks" in str(refusal)
    else:
        assert len({"".join(sorted(first + second)) for first, second in pattern.left + pattern.right}) == 1
