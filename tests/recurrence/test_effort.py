"""The search spares work without losing a recurrence, and says how much is left."""

from contextlib import contextmanager
from itertools import combinations, pairwise

import pytest

from bijection import recurrences
from bijection.families import aztec
from bijection.progress import ShowsStages
from bijection.recurrence.family import Family
from bijection.recurrence.finder import RecurrenceFinder
from bijection.recurrence.meter import Meter
from tests.recurrence.examples import gale_robinson, hexagon, ladder, q_strip


def test_members_beyond_one_that_is_too_large_are_not_built():
    built = set()

    def family(n):
        built.add(n)
        return ladder(n)

    members = Family(family, (5,))
    assert sorted(members.small_enough(members.nearby_shifts(), 10)) == [(step,) for step in range(-5, 1)]
    assert max(built) == 6


@pytest.mark.parametrize(
    "family",
    [lambda n, k: hexagon(n, k, 1), lambda n, k: ladder(n - k), lambda n, k: ladder(n + k if k % 2 else -1)],
    ids=["both enlarge", "one shrinks", "gaps in the domain"],
)
def test_no_small_member_is_passed_over(family):
    members = Family(family, (4, 1))
    most = len(members.base.host.vertices)
    shifts = members.nearby_shifts()
    kept = list(members.small_enough(shifts, most))
    cores = {shift: members.core_size((4 + shift[0], 1 + shift[1])) for shift in shifts}
    assert kept == [shift for shift, core in cores.items() if core and core[0] <= most]


@pytest.mark.parametrize(("family", "at"), [(aztec, 3), (ladder, 6), (q_strip, (2, 2)), (gale_robinson, 14)])
def test_marks_that_leave_the_same_cores_leave_the_same_core_of_all_four(family, at):
    """That is why only one choice of them is tried."""
    finder = RecurrenceFinder(family, at, None, None, None)
    search = finder.marking.search(finder.at, finder.family.nearby_shifts())
    search.findings(Meter(None), 1)
    (face, *_) = search.faces
    rest_for = {}
    choices = list(combinations(face[:18], 4))
    for marks in choices:
        terms = search._terms_of_pairs(marks)
        rest = search.part(frozenset(marks))
        cores = tuple(frozenset(part.core for part in term) for term in terms)
        assert rest_for.setdefault(cores, rest and rest.core) == (rest and rest.core)
    assert len(rest_for) < len(choices)


class Stages(ShowsStages):
    def __init__(self):
        self.reports = {}
        self.doing = None

    def __call__(self, done, total):
        self.reports.setdefault(self.doing, []).append(done / total)

    @contextmanager
    def stage(self, doing):
        before, self.doing = self.doing, doing
        yield
        self.doing = before


def test_each_stage_says_how_much_of_it_is_done():
    stages = Stages()
    RecurrenceFinder(aztec, 4, None, None, stages).run()
    assert [doing[:12] for doing in stages.reports] == [f"stage {number} of 3" for number in (1, 2, 3)]
    for shares in stages.reports.values():
        assert shares == sorted(shares)
        assert shares[0] == 0 < shares[-1] < 1
    marks = stages.reports["stage 2 of 3, trying marks"]
    assert marks[-1] > 0.95
    assert max(after - before for before, after in pairwise(marks)) < 0.05


def test_the_callers_progress_gets_one_growing_number():
    numbers = []
    recurrences(ladder, 5, progress=numbers.append)
    assert numbers == list(range(1, len(numbers) + 1)) != []
