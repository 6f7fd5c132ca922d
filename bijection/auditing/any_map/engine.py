"""Going through the source in shards, here or on workers, and joining what they find in order.

So the witness is that of the first object with a fault, wherever the shards ran. The images are kept as keys, which
shows one that comes twice and an object of the target that never comes. Time and memory are linear in the objects.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice, tee
from random import Random
from typing import Any, NamedTuple, TypeAlias

from attrs import frozen

from bijection.auditing.any_map.rules import Element, Rules
from bijection.auditing.checks import Checklist
from bijection.auditing.map_faults import OF_OBJECTS
from bijection.auditing.reference.shards import SMALLEST_SHARD, cut
from bijection.auditing.results.witness import Failure, MapWitness
from bijection.auditing.user_maps import differs_on_a_worker
from bijection.progress import Progress
from bijection.sets.finite import FiniteSet, Key
from bijection.wording import roughly
from bijection.workers.pool import Results, Workers

# Given some keys, it returns a result for each up to the first fault, and the witness of that.
ShardWork: TypeAlias = Callable[[Sequence[Key]], tuple[list[Any], MapWitness | None]]


class Checked(NamedTuple):
    keys: Sequence[Key]
    results: list[Any]
    fault: MapWitness | None


@frozen
class _WithoutObjects:
    """For a worker. It sends back only the words of a witness, since a user's objects may not be pickled."""

    work: ShardWork

    def __call__(self, keys: Sequence[Key]) -> tuple[list[Any], MapWitness | None]:
        results, fault = self.work(keys)
        return results, None if fault is None else MapWitness(fault.check, fault.message)


class Shards:
    """Runs work on the keys of a set, and counts towards the `total` of an audit."""

    def __init__(self, workers: Workers, progress: Progress | None, total: int) -> None:
        self.workers = workers
        self.progress = progress
        self.total = total
        self.done = 0

    def run(self, work: ShardWork, keys: Iterable[Key], size: int) -> Results[Checked]:
        remaining = iter(keys)
        shards = (list(islice(remaining, len(numbers))) for numbers in cut(range(size)))
        if self.workers.client is None and (self.workers.jobs == 1 or size < SMALLEST_SHARD):
            checked: Results[Checked] = (Checked(shard, *work(shard)) for shard in shards)
        else:
            checked = self._on_workers(work, shards)
        with closing(checked):
            for one in checked:
                yield one
                self.done += len(one.keys)
                if self.progress:
                    self.progress(self.done, self.total)

    def _on_workers(self, work: ShardWork, shards: Iterator[list[Key]]) -> Results[Checked]:
        """A worker may lack a file or a setting that the map needs. So its fault counts only if it shows here too."""
        to_send, sent = tee(shards)
        with closing(self.workers.map(_WithoutObjects(work), to_send)) as answers:
            for (results, theirs), shard in zip(answers, sent, strict=True):
                if theirs is None:
                    yield Checked(shard, results, None)
                    continue
                ours = Checked(shard, *work(shard))
                if ours.fault is None or ours.fault.check != theirs.check:
                    raise differs_on_a_worker(theirs.message)
                yield ours


class Images:
    """The images of the objects of a source so far, by their keys. It checks that none comes twice."""

    def __init__(self, rules: Rules, keys: Callable[[], Iterable[Key]]) -> None:
        self.rules = rules
        self.keys = keys  # gives the objects again, from the first on
        self.in_order: list[Key] = []
        self.reached: set[Key] = set()

    def go_through(self, shards: Shards, size: int) -> None:
        """Raise a Failure at the first fault."""
        with closing(shards.run(self.rules, self.keys(), size)) as all_checked:
            for _, images, fault in all_checked:
                if fault is not None and fault.check == "inverse" and self.rules.is_involution:
                    images.pop()  # so that the witness is this fault, even if the image came before
                self.in_order += images
                self.reached.update(images)
                if len(self.reached) < len(self.in_order):
                    raise Failure(self._first_collision())
                if fault is not None:
                    raise Failure(fault)

    def fixed_points(self) -> int:
        return sum(key == image for key, image in zip(self.keys(), self.in_order, strict=True))

    def _first_collision(self) -> MapWitness:
        source, target = self.rules.source, self.rules.forward.to
        first_key: dict[Key, Key] = {}
        for key, image in zip(self.keys(), self.in_order, strict=False):
            if first_key.setdefault(image, key) != key:
                break
        return OF_OBJECTS.collision(Element(source, key), Element(target, image), Element(source, first_key[image]))


def check_every_object(rules: Rules, checks: Checklist, shards: Shards) -> Images:
    """Raise a Failure at the first fault."""
    source, target = rules.source, rules.forward.to
    images = Images(rules, source.all_keys)
    images.go_through(shards, source.size)
    _skip_sign_if_nothing_moved(images, checks)
    checks.finish([*Rules.makes, "one-to-one"])
    if "onto" in checks and len(images.reached) < target.size:
        missed = next(key for key in target.all_keys() if key not in images.reached)
        raise Failure(OF_OBJECTS.never_reached(Element(target, missed)))
    checks.finish(["onto"])
    return images


def check_a_sample(rules: Rules, checks: Checklist, shards: Shards, sample: int, rng: Random) -> None:
    """Random objects of the source go forward. If the map should be onto and has an inverse, others come backward."""
    source, target = rules.source, rules.forward.to
    directions = [rules]
    if "onto" in checks and rules.backward is not None:
        directions.append(rules.reversed(rules.backward))
    drawn = [_different_keys(one.source, sample, rng) for one in directions]
    shards.total = sum(map(len, drawn))
    for one, keys in zip(directions, drawn, strict=True):
        images = Images(one, keys.copy)
        images.go_through(shards, len(keys))
        _skip_sign_if_nothing_moved(images, checks)
    sizes = f"The source has {roughly(source.size)} objects and the target {roughly(target.size)}"
    if source.size > target.size:
        raise Failure(MapWitness("one-to-one", f"{sizes}, so two have the same image. The sample has no such two."))
    if "onto" in checks and source.size < target.size:
        raise Failure(MapWitness("onto", f"{sizes}, so one is never reached. The sample does not show which."))
    checks.finish(Rules.makes, "passed" if source else "skipped")
    checks.finish(["one-to-one"], "passed" if len(drawn[0]) > 1 else "skipped")
    checks.finish(["onto"], "passed" if len(directions) == 2 and target else "skipped")


def _skip_sign_if_nothing_moved(images: Images, checks: Checklist) -> None:
    if "sign" in checks and images.fixed_points() == len(images.in_order):
        checks.finish(["sign"], "skipped")


def _different_keys(owner: FiniteSet, sample: int, rng: Random) -> list[Key]:
    """An object that is drawn again is checked once, or it would be taken for a collision."""
    return list(dict.fromkeys(owner.random_key(rng) for _ in range(sample))) if owner else []
