"""The objects of any iterable, as a set. It is read once, when it is first needed."""

from collections.abc import Hashable, Iterable, Iterator, Sized
from functools import cached_property
from itertools import chain, count, islice
from random import Random
from typing import Any

from bijection.errors import InputError, TooLargeError
from bijection.limits import MAX_OBJECTS
from bijection.sets.finite import FiniteSet, Key, NoMember
from bijection.sets.showing import shown
from bijection.sets.values import NoValue, are_plain, copied, is_plain, value_of
from bijection.weights.rings import Weight
from bijection.wording import printable

BETWEEN_LOOKS = 1_000  # objects that are read between two looks at the memory


class Listed(FiniteSet):
    """The key of an object is its place. `name` is what messages call the set."""

    def __init__(self, iterable: Iterable[Any], name: str) -> None:
        self.name = name
        self._unread: Iterator[Any] | None = chain(iterable)  # `iter` alone may start again at each `islice`
        self._is_stored = type(iterable) in (list, tuple, set, frozenset, range)  # so reading it changes no object
        self._has_lost_objects = False
        self._stated_size = _stated_size(iterable)
        self._values: list[Hashable] = []
        self._originals: dict[int, Any] = {}  # by place, a copy of each object that is not its own value

    def __repr__(self) -> str:
        return self.name

    def __getstate__(self) -> dict[str, Any]:
        """A generator cannot be sent to a worker, so it is read first. The worker finds the places again."""
        if self._unread is not None:
            self.read_iterables(MAX_OBJECTS)
        return {name: part for name, part in vars(self).items() if name != "_places"}

    def read_iterables(self, most: int) -> None:
        if self._has_lost_objects:
            raise InputError(f"{self.name} was not read to its end before, and cannot be read again. Make it anew.")
        if self._unread is not None and self._stated_size <= most:
            self._has_lost_objects = True  # unless the reading ends in good order
            self._read(self._unread, most)
            self._has_lost_objects = False
        if max(self._stated_size, len(self._values)) > most:
            raise TooLargeError(
                f"{self.name} has more than {most:,} objects, which is the limit. If it is finite, raise max_objects."
            )

    def _read(self, unread: Iterator[Any], most: int) -> None:
        """Read on to the end, or to one object past the limit. Large objects could fill the memory before that."""
        memory = _MemoryGuard()
        try:
            while self._unread is not None and len(self._values) <= most:
                before = len(self._values)
                self._add(islice(unread, min(BETWEEN_LOOKS, most + 1 - before)))
                if len(self._values) == before:
                    self._unread = None
                elif before > 0:
                    memory.check()
        except RecursionError:
            raise InputError(
                f"object {len(self._values)} of {self.name} is nested too deeply to be compared."
            ) from None
        except MemoryError:
            read = len(self._values)
            self._values.clear()
            self._originals.clear()
            raise TooLargeError(
                f"{self.name} would fill the memory: {read:,} objects were read, and it goes on. Is it finite?"
            ) from None

    def _add(self, things: Iterable[Any]) -> None:
        """Each is copied before the next is read, since a generator may change one list and yield it again."""
        values = self._values
        if self._is_stored:
            things = list(things)
            if are_plain(things):
                values += things
                return
        for thing in things:
            values.append(thing if is_plain(thing) else self._keep_a_copy(thing))

    def _keep_a_copy(self, thing: Any) -> Hashable:
        """Its value is returned."""
        try:
            original = copied(thing)
            value = value_of(original)
        except NoValue as reason:
            raise InputError(f"{self.name} lists {shown(thing, 200)}, which cannot be compared: {reason}.") from None
        self._originals[len(self._values)] = original
        return value

    def _repetition(self) -> InputError:
        first_places: dict[Hashable, int] = {}
        place = next(i for i, value in enumerate(self._values) if first_places.setdefault(value, i) != i)
        first = first_places[self._values[place]]
        return InputError(
            f"{self.name} lists {shown(self.at(place), 200)} twice, at the places {first} and {place}, counted from 0."
            " Objects are compared by value, and a graph without its attributes. To tell copies apart, use enumerate."
        )

    @cached_property
    def _places(self) -> dict[Hashable, int]:
        if self._unread is not None:
            self.read_iterables(MAX_OBJECTS)
        places = dict(zip(self._values, count()))
        if len(places) < len(self._values):
            raise self._repetition()
        return places

    @property
    def size(self) -> int:
        return len(self._places)

    def all_keys(self) -> Iterator[Key]:
        return iter(range(self.size))

    def random_key(self, rng: Random) -> Key:
        return rng.randrange(self.size)

    def key_of(self, candidate: Any) -> Key:
        try:
            return self._places[value_of(candidate)]
        except NoValue as reason:
            raise NoMember(reason) from None
        except KeyError:
            raise NoMember(f"{_with_its_class(candidate)} is not listed there") from None

    def add_keys(self, candidates: Iterable[object], keys: list[Key]) -> None:
        """Plain objects are looked up many at a time, which is much quicker.

        But a map may change one list and return it again, so what has no hash is looked up before the next is made.
        """
        if self._originals:
            super().add_keys(candidates, keys)
            return
        waiting: list[object] = []
        for candidate in candidates:
            waiting.append(candidate)
            try:
                hash(candidate)
            except Exception:
                self._look_up(waiting, keys)
                waiting.clear()
        self._look_up(waiting, keys)

    def _look_up(self, candidates: list[object], keys: list[Key]) -> None:
        if are_plain(candidates):
            places = list(map(self._places.get, candidates))
            if None not in places:
                keys += places
                return
        super().add_keys(candidates, keys)  # one by one, which also says why one is no member

    def at(self, key: Key) -> Any:
        return copied(self._originals[key]) if key in self._originals else self._values[key]

    def objects_at(self, keys: Iterable[Key]) -> Iterator[Any]:
        return map(self.at if self._originals else self._values.__getitem__, keys)

    def weight_at(self, key: Key) -> Weight:
        return 1


def _with_its_class(thing: object) -> str:
    """An object of an unusual class may print just as a member does, so its class is named."""
    kind = type(thing)
    if kind.__module__.startswith(("builtins", "networkx")):
        return shown(thing, 80)
    return f"the {printable(kind.__name__)} {shown(thing, 80)}"


def _stated_size(iterable: Iterable[Any]) -> int:
    """What a collection says of its size, so that a huge range is refused at once. A generator says nothing."""
    try:
        return len(iterable) if isinstance(iterable, Sized) else 0
    except OverflowError:
        return 2**63


class _MemoryGuard:
    """Raises MemoryError once this process has grown by half of the memory that was free at its first look."""

    def __init__(self) -> None:
        self._most: int | None = None

    def check(self) -> None:
        import psutil

        in_use = psutil.Process().memory_info().rss
        if self._most is None:
            self._most = in_use + psutil.virtual_memory().available // 2
        if in_use > self._most:
            raise MemoryError
