"""The Aztec diamond theorem: the bijection at small orders, and the recurrence that it proves at a large one."""

from bijection import audit
from bijection.families import aztec, aztec_formula, aztec_recurrence

for n in 2, 3, 4:
    report = audit(aztec(n))
    top_bottom, left_right = (total.pairs for total in report.right)
    print(f"order {n}: {report.left[0].pairs} = {top_bottom} + {left_right}, {report.verdict}")
    assert report.verdict == "bijective"

assert aztec_recurrence(50) == aztec_formula(50)
print(f"order 50 has 2^{aztec_recurrence(50).bit_length() - 1} tilings")
