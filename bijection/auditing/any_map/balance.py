"""Without a map: is there any bijection that keeps the statistics?

There is one exactly if each value is as common in the source as in the target, for the objects with one value can then
be paired off in any way. With several statistics, a value is the tuple of theirs. For an injection, no value may be
more common in the source.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from contextlib import closing

from attrs import frozen

from bijection.auditing.any_map.engine import Shards
from bijection.auditing.any_map.rules import Element, Function, Statistic, measure, measure_in_words
from bijection.auditing.checks import Checklist
from bijection.auditing.results.witness import Failure, MapWitness
from bijection.sets.finite import FiniteSet, Key
from bijection.sets.showing import shown
from bijection.wording import counted

MOST_SHOWN = 4  # objects of each set in a message


@frozen
class _Values:
    """The statistics on one of the two sets. Called with some keys, it gives the value at each."""

    owner: FiniteSet
    functions: dict[str, Function]

    def __call__(self, keys: Sequence[Key]) -> tuple[list[Hashable], MapWitness | None]:
        values: list[Hashable] = []
        try:
            for key in keys:
                given = Element(self.owner, key)
                values.append(tuple([measure(name, f, given) for name, f in self.functions.items()]))
        except Failure as failure:
            return values, failure.witness
        return values, None

    def keys_by_value(self, shards: Shards) -> dict[Hashable, list[Key]]:
        keys_with: dict[Hashable, list[Key]] = defaultdict(list)
        with closing(shards.run(self, self.owner.all_keys(), self.owner.size)) as all_checked:
            for keys, values, fault in all_checked:
                if fault is not None:
                    raise Failure(fault)
                for key, value in zip(keys, values, strict=True):
                    keys_with[value].append(key)
        return dict(keys_with)

    def in_words(self, key: Key) -> str:
        given = Element(self.owner, key)
        return " and ".join(f"{name} {measure_in_words(name, f, given)}" for name, f in self.functions.items())


def check_balance(
    source: FiniteSet, target: FiniteSet, statistics: Sequence[Statistic], onto: bool, checks: Checklist, shards: Shards
) -> None:
    """Raise a Failure at the rarest value that is too common on one side. Of equally rare ones it is the first."""
    on_source = _Values(source, {statistic.name: statistic.on_source for statistic in statistics})
    on_target = _Values(target, {statistic.name: statistic.on_target for statistic in statistics})
    in_source, in_target = on_source.keys_by_value(shards), on_target.keys_by_value(shards)
    checks.finish(["no-exception"])
    unbalanced = []
    for value in in_source | in_target:
        left, right = in_source.get(value, []), in_target.get(value, [])
        if len(left) > len(right) or (onto and len(left) < len(right)):
            unbalanced.append((left, right))
    if unbalanced:
        left, right = min(unbalanced, key=lambda both: len(both[0]) + len(both[1]))
        raise Failure(_witness(on_source, left, on_target, right))
    checks.finish(["balanced"])


def _witness(on_source: _Values, left: list[Key], on_target: _Values, right: list[Key]) -> MapWitness:
    """Its object is the first with the value in the set where that is more common, and its other the first opposite."""
    (larger, more), (smaller, fewer) = (on_source, left), (on_target, right)
    if len(left) < len(right):
        (larger, more), (smaller, fewer) = (smaller, fewer), (larger, more)
    with_the_value = f" with {larger.in_words(more[0])}" if larger.functions else ""
    lines = [f"The source has {counted(len(left), 'object')}{with_the_value}, but the target has {len(right)}."]
    for name, values, keys in ("source", on_source, left), ("target", on_target, right):
        lines += [f"in the {name}: {shown(values.owner.at(key))}" for key in keys[:MOST_SHOWN]]
        if len(keys) > MOST_SHOWN:
            lines.append(f"and {len(keys) - MOST_SHOWN:,} more in the {name}")
    other = Element(smaller.owner, fewer[0]) if fewer else None
    return MapWitness("balanced", "\n".join(lines), Element(larger.owner, more[0]), other=other)
