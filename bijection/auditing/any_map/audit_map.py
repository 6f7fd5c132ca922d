"""`audit_map` and `audit_involution`, as users call them."""

from collections.abc import Iterable, Mapping
from random import Random
from typing import Any, TypeAlias

from attrs import evolve, frozen

from bijection.auditing.any_map.balance import check_balance
from bijection.auditing.any_map.engine import Shards, check_a_sample, check_every_object
from bijection.auditing.any_map.rules import Element, Function, MapInto, Rules, Statistic, WrongImage
from bijection.auditing.checks import Checklist, Need
from bijection.auditing.results.map_report import MapReport, Sizes
from bijection.auditing.results.witness import Failure, MapWitness
from bijection.documentation import short_signature
from bijection.errors import InputError, TooLargeError
from bijection.limits import MAX_OBJECTS
from bijection.parameters import check_functions, usable_seed, whole_number
from bijection.progress import Progress
from bijection.sets.combining import as_sets
from bijection.sets.finite import EdgesInGraph, FiniteSet
from bijection.sets.showing import shown
from bijection.wording import printable, quoted, roughly
from bijection.workers.pool import Client, Workers

Keeps: TypeAlias = Mapping[str, Function | tuple[Function, Function]]


@short_signature
def audit_map(
    source: Iterable[Any],
    target: Iterable[Any],
    forward: Function | None = None,
    backward: Function | None = None,
    *,
    keeps: Keeps | None = None,
    onto: bool = True,
    sample: int | None = None,
    seed: int = 0,
    jobs: int | None = None,
    client: Client | None = None,
    max_objects: int | None = None,
    progress: Progress | None = None,
) -> MapReport:
    """Check, as sets, that a map is a bijection between any two finite sets, or ask whether there can be one.

    Objects are compared by value: a list is a tuple, a set is a frozenset, a dictionary is its items, an array is its
    rows, and a networkx graph is its vertices and edges. Each of your functions gets a copy of its object.

    Args:
        source: A set: any finite iterable, a `Side`, a `Term`, or one of `bijection.sets`.
        target: Another.
        forward: The map, which takes an object of the source and returns one of the target. Without it, the audit
            asks whether any bijection keeps the statistics.
        backward: Its inverse, which is optional.
        keeps: Statistics that the map must keep, by name. Each is a function of an object, or a pair of functions for
            the source and the target, as in {"weight": (source.weight, target.weight)}.
        onto: False asks only for an injection.
        sample: Check only this many uniform random objects. The sets of matchings are then not listed.
        seed: The seed of that sample.
        jobs: How many cores to use. With it, copies of your functions run in other processes; they may be lambdas or
            closures. Without it, all runs in this process.
        client: A `distributed.Client`, on whose cluster the audit runs.
        max_objects: Refuse a set that would have to be listed and has more objects. The default is 10,000,000.
        progress: A function that is called now and then with the work done and the work in all.

    Returns:
        A `MapReport`. A wrong map raises nothing: the report is then false, and has a witness.

    Raises:
        InputError: An argument cannot be used, or a set lists an object twice or one that cannot be compared.
        TooLargeError: A set has more than `max_objects` objects.
        UnfinishedError: A worker process or the cluster was lost, so the audit could not be finished.

    Example:
        >>> from itertools import combinations
        >>> def complement(chosen):
        ...     return [i for i in range(5) if i not in chosen]
        >>> twos, threes = list(combinations(range(5), 2)), list(combinations(range(5), 3))
        >>> audit_map(twos, threes, complement).verdict
        'bijective'
        >>> audit_map(twos, threes, complement, keeps={"sum": sum}).witness.message
        'The object has sum 1, but its image has sum 9.'
    """
    statistics = _statistics(keeps)
    check_functions(forward=forward, backward=backward)
    if forward is None and (backward is not None or sample is not None):
        raise InputError(
            f"{'a sample' if backward is None else 'backward'} needs a map. Give forward, or leave it out."
        )
    options = _options(sample, seed, jobs, client, max_objects, progress)
    start, end = _read({"the source": source, "the target": target}, options)
    rules = None
    if forward is not None:
        back = None if backward is None else MapInto("backward", backward, "the source", start)
        rules = Rules(start, MapInto("forward", forward, "the target", end), back, statistics)
    return _audit(start, end, rules, statistics, bool(onto), options)


@short_signature
def audit_involution(
    objects: Iterable[Any],
    involution: Function,
    *,
    sign: Function | None = None,
    fixed: Function | None = None,
    keeps: Keeps | None = None,
    sample: int | None = None,
    seed: int = 0,
    jobs: int | None = None,
    client: Client | None = None,
    max_objects: int | None = None,
    progress: Progress | None = None,
) -> MapReport:
    """Check that a map of a finite set to itself is its own inverse, and that it reverses signs.

    Objects are compared as in `audit_map`.

    Args:
        objects: A set: any finite iterable, a `Side`, a `Term`, or one of `bijection.sets`.
        involution: The map, which takes an object and returns one.
        sign: A function that gives each object a positive or a negative number. An object that moves must change its
            sign.
        fixed: A function that is true of exactly the objects that stay where they are.
        keeps: Statistics that the map must keep, by name. Each is a function of an object.
        sample: Check only this many uniform random objects. The sets of matchings are then not listed.
        seed: The seed of that sample.
        jobs: How many cores to use. With it, copies of your functions run in other processes; they may be lambdas or
            closures. Without it, all runs in this process.
        client: A `distributed.Client`, on whose cluster the audit runs.
        max_objects: Refuse a set that would have to be listed and has more objects. The default is 10,000,000.
        progress: A function that is called now and then with the work done and the work in all.

    Returns:
        A `MapReport`, whose `fixed_points` is the number of objects that stay.

    Raises:
        InputError: An argument cannot be used, or a set lists an object twice or one that cannot be compared.
        TooLargeError: A set has more than `max_objects` objects.
        UnfinishedError: A worker process or the cluster was lost, so the audit could not be finished.

    Example:
        >>> from itertools import combinations
        >>> subsets = [set(chosen) for size in range(5) for chosen in combinations(range(4), size)]
        >>> report = audit_involution(subsets, lambda chosen: chosen ^ {0}, sign=lambda chosen: (-1) ** len(chosen))
        >>> report.verdict, report.fixed_points
        ('bijective', 0)
    """
    statistics = _statistics(keeps)
    if involution is None:
        raise InputError("the involution is None. Give a function that takes an object and returns one.")
    check_functions(involution=involution, sign=sign, fixed=fixed)
    options = _options(sample, seed, jobs, client, max_objects, progress)
    (owner,) = _read({"the set": objects}, options)
    arrow = MapInto("the involution", involution, "the set", owner)
    rules = Rules(owner, arrow, arrow, statistics, sign, fixed, is_involution=True)
    return _audit(owner, owner, rules, statistics, True, options)


@frozen
class _Options:
    sample: int | None
    seed: int
    workers: Workers
    max_objects: int
    progress: Progress | None


def _options(
    sample: int | None, seed: int, jobs: int | None, client: Client, max_objects: int | None, progress: Progress | None
) -> _Options:
    check_functions(progress=progress)
    return _Options(
        sample=None if sample is None else whole_number("sample", sample, 1),
        seed=usable_seed(seed),
        workers=Workers(1 if jobs is None else whole_number("jobs", jobs, 1), client),
        max_objects=MAX_OBJECTS if max_objects is None else whole_number("max_objects", max_objects, 0),
        progress=progress,
    )


def _statistics(keeps: Keeps | None) -> list[Statistic]:
    if not isinstance(keeps, Mapping | None):
        raise InputError(
            f'keeps must be a dictionary of functions by name, as in {{"size": len}}, not {quoted(keeps)}.'
        )
    statistics = []
    for name, given in (keeps or {}).items():
        both = given if isinstance(given, tuple | list) else (given, given)
        if len(both) != 2 or not all(map(callable, both)):
            raise InputError(f"the statistic {quoted(name)} must be a function or a pair of them, not {quoted(given)}.")
        statistics.append(Statistic(printable(str(name)), *both))
    return statistics


def _read(named: dict[str, Iterable[Any]], options: _Options) -> list[FiniteSet]:
    """The sets, once they are known to be small enough. For a sample, only their plain iterables must be."""
    sets = as_sets(named)
    most = options.max_objects
    for name, one in zip(named, sets, strict=True):
        one.read_iterables(most)
        if options.sample is None and (size := one.size_at_least(most)) > most:
            raise TooLargeError(
                f"{name} has at least {roughly(size)} objects, and the limit is {most:,}."
                " Check random objects with sample, or raise max_objects."
            )
    return sets


def _audit(
    source: FiniteSet,
    target: FiniteSet,
    rules: Rules | None,
    statistics: list[Statistic],
    onto: bool,
    options: _Options,
) -> MapReport:
    sizes = Sizes(source.size, target.size)
    checks = Checklist("sets", _circumstances(rules, onto))
    shards = Shards(options.workers, options.progress, total=sum(sizes) if rules is None else sizes.source)
    witness, fixed_points = None, None
    try:
        if rules is None:
            check_balance(source, target, statistics, onto, checks, shards)
        elif options.sample is not None:
            check_a_sample(rules, checks, shards, options.sample, Random(options.seed))
        else:
            images = check_every_object(rules, checks, shards)
            fixed_points = images.fixed_points() if rules.is_involution else None
    except Failure as failure:
        witness = failure.witness
        checks.fail(witness.check)
    return MapReport(
        claim="involution" if rules and rules.is_involution else "bijection" if onto else "injection",
        has_a_map=rules is not None,
        statistics=tuple(statistic.name for statistic in statistics),
        sizes=sizes,
        checks=checks.outcomes(),
        witness=None if witness is None else _with_objects(witness),
        fixed_points=fixed_points,
        sampled=options.sample,
        parts_to_draw={} if witness is None else _parts_to_draw(witness),
    )


def _circumstances(rules: Rules | None, onto: bool) -> dict[Need, bool]:
    if rules is None:
        return {"no map of the user's": True}
    return {
        "a map": True,
        "an equality": onto and not rules.is_involution,  # an involution reaches whatever it is given
        "an inverse": rules.backward is not None,
        "statistics": bool(rules.statistics),
        "signs": rules.sign is not None,
        "fixed points": rules.fixed is not None,
    }


def _with_objects(witness: MapWitness) -> MapWitness:
    return evolve(witness, **{role: _object_of(found) for role, found in witness.roles().items()})


def _object_of(found: Element | WrongImage) -> Any:
    return found.fresh() if isinstance(found, Element) else found.returned


def _parts_to_draw(witness: MapWitness) -> dict[str, list[EdgesInGraph | str]]:
    parts = {}
    for role, found in witness.roles().items():
        try:
            parts[role] = found.owner.parts_to_draw(_object_of(found))
        except Exception:  # a wrong image may run the user's code as it is read again
            parts[role] = [shown(_object_of(found), 40)]
    return parts
