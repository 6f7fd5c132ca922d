"""A family of regions: a function from whole numbers to graphs. Its values are its *members*."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import networkx as nx

from bijection.claims.identity import Identity
from bijection.dimers.subgraph import Subgraph
from bijection.dimers.weighted_sums import weighted_sum
from bijection.errors import BijectionError, InputError
from bijection.graphs.host import Graph
from bijection.parameters import as_whole_number
from bijection.recurrence.cores import Models, Recognised, Region
from bijection.weights.rings import Weight
from bijection.wording import printable, quoted
from bijection.workers.user_code import Raised

Size: TypeAlias = tuple[int, ...]  # a value for each parameter
Shift: TypeAlias = tuple[int, ...]  # what is added to a size

LARGEST_STEP = 6  # of one parameter in a shift
MOST_SHIFTS = 2_000  # once there are this many, no longer shifts are added


def shifted(size: Size, shift: Shift) -> Size:
    return tuple(value + step for value, step in zip(size, shift, strict=True))


def length(shift: Shift | None) -> int:
    return 0 if shift is None else sum(map(abs, shift))


def written_size(size: Size) -> str:
    return "(" + ",".join(map(str, size)) + ")"


def call(function: Callable[..., Any], size: Size) -> Any:
    """The value of the user's function. An exception in it is refused, with its place."""
    try:
        return function(*size)
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        name = f"{getattr(function, '__name__', 'the function')}{written_size(size)}"
        if isinstance(error, BijectionError):
            raise type(error)(f"{name}: {error}") from None
        raised = Raised(error)
        frames = raised.frames()
        place = f", at {frames[0].filename}, line {frames[0].lineno}" if frames else ""
        raise InputError(printable(f"{name} raises {raised.kind}{place}: {raised.text}")) from None


def graph_of(value: Any) -> Graph:
    """The paper's families give identities, whose graphs are meant."""
    graph = value.graph if isinstance(value, Identity) else value
    if not isinstance(graph, nx.Graph):
        raise InputError(f"the function returns {quoted(value)}, which is no networkx graph. Return one.")
    return graph


def parameter_names(function: Callable[..., Any], count: int) -> tuple[str, ...]:
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        parameters = []
    names = [p.name for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]
    return tuple(names[:count]) if len(names) >= count else tuple(f"n{i + 1}" for i in range(count))


def checked_size(at: int | Iterable[int]) -> Size:
    size = tuple(at) if isinstance(at, Iterable) else (at,)
    if not size:
        raise InputError("a member needs one or more whole numbers, as in (2, 3, 4) or FILE.py:NAME:2,3,4.")
    if any(as_whole_number(value) is None for value in size):
        raise InputError(f"{quoted(at)} are not all whole numbers. Give parameters such as (2, 3, 4).")
    return tuple(map(int, size))


class Family:
    """Builds members on demand. Of most it keeps only the size of the core, which rules out nearly every comparison."""

    def __init__(self, function: Callable[..., Any], at: Size) -> None:
        if not callable(function):
            raise InputError(
                f"the family {quoted(function)} is not a function. Give one from whole numbers to a graph."
            )
        self.function = function
        self.at = at
        self.names = parameter_names(function, len(at))
        self.models = Models()
        self.base = Region(graph_of(call(function, at)))
        self.weighted = self.base.host.weighted  # whether any member so far has weights
        self.most_variables = self.base.host.variables  # in the weights of any member so far
        self.first_exception = ""  # it may mark the edge of the domain, but it may also be a bug
        self.member = lru_cache(64)(self._member)
        self._core_sizes: dict[Size, tuple[int, int] | None] = {}
        self._recognised: dict[Size, Recognised] = {}
        self._counts: dict[Size, int | None] = {}
        self._totals: dict[Size, Weight] = {}
        self._vertices: dict[Size, int] = {}

    def _member(self, size: Size) -> Region | None:
        """None outside the family's domain. A negative parameter counts as outside, unless one was given."""
        if any(value < 0 <= given for value, given in zip(size, self.at, strict=True)):
            return None
        try:
            member = Region(graph_of(call(self.function, size)))
        except BijectionError as error:
            self.first_exception = self.first_exception or str(error)
            return None
        self.weighted = self.weighted or member.host.weighted
        self.most_variables = max(self.most_variables, member.host.variables)
        self._vertices[size] = len(member.host.vertices)
        return member

    def has_member(self, size: Size) -> bool:
        return size in self._vertices or self.member(size) is not None

    def vertices(self, size: Size) -> int:
        """How many the member has, or 0 if there is none."""
        return self._vertices[size] if self.has_member(size) else 0

    def core_size(self, size: Size) -> tuple[int, int] | None:
        """None if there is no such member, or it has no matching."""
        if size not in self._core_sizes:
            member = self.member(size)
            reduction = member.reducer.without() if member else None
            self._core_sizes[size] = reduction.size if reduction else None
            if member and reduction and not reduction.core:  # which costs far less now than building it again would
                self._recognised[size] = self.models.recognise(member, reduction)
        return self._core_sizes[size]

    def recognised(self, size: Size) -> Recognised:
        if size not in self._recognised:
            member = self.member(size)
            reduction = member.reducer.without() if member else None
            if member is None or reduction is None:
                raise InputError(
                    f"the family gave two graphs for {written_size(size)}. It must depend only on its parameters."
                )
            self._recognised[size] = self.models.recognise(member, reduction)
        return self._recognised[size]

    def count(self, size: Size) -> int | None:
        """The number of matchings, or None if there is no such member."""
        if size not in self._counts:
            member = self.member(size)
            self._counts[size] = Subgraph(member.host).count if member else None
        return self._counts[size]

    def total(self, size: Size) -> Weight:
        """The N of a recurrence: the sum of the weights of the matchings. None if there is no such member."""
        if not self.weighted and size in self._counts:
            return self._counts[size]
        if size not in self._totals:
            member = self.member(size)
            self._totals[size] = weighted_sum(Subgraph(member.host)) if member else None
        return self._totals[size]

    def nearby_shifts(self, down_to_zero: bool = False) -> list[Shift]:
        """The shortest first, as far as the budget goes. With `down_to_zero`, a step down may have any length."""
        lowest = [-value if value >= 0 else -LARGEST_STEP for value in self.at]
        if not down_to_zero:
            lowest = [max(step, -LARGEST_STEP) for step in lowest]
        shifts: list[Shift] = []
        for total in range(sum(max(-step, LARGEST_STEP) for step in lowest) + 1):
            if len(shifts) < MOST_SHIFTS:
                shifts += _shifts_of_length(total, lowest)
        return shifts[: 3 * MOST_SHIFTS]

    def small_enough(self, shifts: Iterable[Shift], most_vertices: int) -> Iterator[Shift]:
        """Of shifts that come shortest first, those that may lead to a core with no more than so many vertices.

        Most of the work would go into building large members. So before one is built, look at the members with one of
        its raised parameters raised by 1 less. If there are any, and all are too large, it is taken to be so too.
        """
        is_small: dict[Shift, bool] = {}  # a size without a member, or without a matching, tells nothing
        for shift in shifts:
            before = [(*shift[:i], step - 1, *shift[i + 1 :]) for i, step in enumerate(shift) if step > 0]
            known = [is_small[earlier] for earlier in before if earlier in is_small]
            if known and not any(known):
                is_small[shift] = False
            elif core_size := self.core_size(shifted(self.at, shift)):
                is_small[shift] = core_size[0] <= most_vertices
                if is_small[shift]:
                    yield shift


def _shifts_of_length(total: int, lowest: Sequence[int]) -> Iterator[Shift]:
    if not lowest:
        if total == 0:
            yield ()
        return
    for step in range(max(lowest[0], -total), min(LARGEST_STEP, total) + 1):
        for rest in _shifts_of_length(total - abs(step), lowest[1:]):
            yield (step, *rest)
