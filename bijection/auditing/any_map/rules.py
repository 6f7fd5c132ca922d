"""What is claimed of a map, and the checks that need only one object and its image."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from numbers import Real
from typing import Any, NamedTuple, TypeAlias

from attrs import frozen

from bijection.auditing.map_faults import OF_OBJECTS
from bijection.auditing.results.witness import Failure, MapWitness
from bijection.errors import InputError
from bijection.sets.finite import FiniteSet, Key, NoMember
from bijection.sets.showing import shown
from bijection.sets.values import NoValue, value_of
from bijection.wording import quoted

Function: TypeAlias = Callable[[Any], Any]

LONGEST_VALUE = 400  # characters of a statistic's value in a message


class Element(NamedTuple):
    """An object of a set. Within an audit, a witness holds these in place of the objects."""

    owner: FiniteSet
    key: Key

    def fresh(self) -> Any:
        return self.owner.at(self.key)


class WrongImage(NamedTuple):
    """What a map returned, which is no object of the set in which it should lie."""

    owner: FiniteSet
    returned: Any


@frozen
class MapInto:
    """A function of the user's, with the set in which its images must lie. The two names are for messages."""

    name: str
    function: Function
    to_name: str
    to: FiniteSet

    def add_images(self, owner: FiniteSet, keys: Sequence[Key], images: list[Key]) -> None:
        """Fill the empty list with the keys of the images, and raise a Failure at the first object without one."""
        raised: list[BaseException] = []
        try:
            # Reading a result may run more of the user's code, such as a generator of edges.
            self.to.add_keys(self._results(owner, keys, raised), images)
        except NoMember as reason:
            given, wrong = Element(owner, keys[len(images)]), WrongImage(self.to, reason.candidate)
            raise Failure(OF_OBJECTS.lands_outside(self.name, given, wrong, self.to_name, reason)) from None
        except MemoryError:
            raise  # the machine's fault, which refutes nothing
        except (Exception, SystemExit) as error:
            raised = [error]
        if raised:
            raise Failure(OF_OBJECTS.raises(self.name, Element(owner, keys[len(images)]), raised[0]))

    def _results(self, owner: FiniteSet, keys: Sequence[Key], raised: list[BaseException]) -> Iterator[Any]:
        """They end at an exception, which is put aside. So a StopIteration of the user's is not taken for their end."""
        try:
            for thing in owner.objects_at(keys):
                yield self.function(thing)
        except MemoryError:
            raise
        except (Exception, SystemExit) as error:
            raised.append(error)

    def __call__(self, given: Element) -> Element:
        images: list[Key] = []
        self.add_images(given.owner, [given.key], images)
        return Element(self.to, images[0])


class Statistic(NamedTuple):
    name: str
    on_source: Function
    on_target: Function


def measure(name: str, function: Function, given: Element) -> Hashable:
    """The value of a statistic, by which it is compared."""
    try:
        return value_of(_call(f"the statistic {name}", function, given))
    except NoValue as reason:
        raise InputError(
            f"the statistic {name} gives a value that cannot be compared on {shown(given.fresh(), 80)}: {reason}."
        ) from None


def measure_in_words(name: str, function: Function, given: Element) -> str:
    """What the statistic returns, as the user wrote it."""
    return shown(_call(f"the statistic {name}", function, given), LONGEST_VALUE)


def _call(name: str, function: Function, given: Element) -> Any:
    try:
        return function(given.fresh())
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        raise Failure(OF_OBJECTS.raises(name, given, error)) from None


@frozen
class Rules:
    """A map with all that is claimed of each of its values. Called with some keys, it checks their objects in turn."""

    source: FiniteSet
    forward: MapInto
    backward: MapInto | None
    statistics: Sequence[Statistic]
    sign: Function | None = None
    fixed: Function | None = None
    is_involution: bool = False

    makes = ("no-exception", "lands", "inverse", "keeps", "sign", "fixed")

    def __call__(self, keys: Sequence[Key]) -> tuple[list[Key], MapWitness | None]:
        """The keys of the images up to the first fault, and its witness."""
        images: list[Key] = []
        fault = None
        try:
            self.forward.add_images(self.source, keys, images)
        except Failure as failure:
            fault = failure.witness
        if self.backward or self.statistics or self.sign or self.fixed:
            for done, (key, image) in enumerate(zip(keys, images, strict=False), 1):
                try:
                    self._check_value(Element(self.source, key), Element(self.forward.to, image))
                except Failure as failure:
                    return images[:done], failure.witness
        return images, fault

    def reversed(self, backward: MapInto) -> "Rules":
        """The same claim, seen from the target."""
        statistics = [Statistic(name, on_target, on_source) for name, on_source, on_target in self.statistics]
        return Rules(self.forward.to, backward, self.forward, statistics)

    def _check_value(self, given: Element, image: Element) -> None:
        if self.backward is not None:
            name = "The map itself" if self.is_involution else self.backward.name
            OF_OBJECTS.check_inverse(self.backward, name, given, image)
        for name, on_source, on_target in self.statistics:
            if measure(name, on_source, given) != measure(name, on_target, image):
                before, after = measure_in_words(name, on_source, given), measure_in_words(name, on_target, image)
                raise Failure(OF_OBJECTS.changes("keeps", name, before, after, given, image))
        if self.sign is not None and image != given:
            _check_sign(self.sign, given, image)
        if self.fixed is not None:
            _check_fixed(self.fixed, given, image)


def _check_sign(sign: Function, given: Element, image: Element) -> None:
    before, after = _sign_of(sign, given), _sign_of(sign, image)
    if before == after:
        raise Failure(MapWitness("sign", f"This object moves, but its image has the sign {after:+} too.", given, image))


def _sign_of(sign: Function, given: Element) -> int:
    result = _call("sign", sign, given)
    try:
        number = value_of(result)
    except NoValue:
        number = None
    if not isinstance(number, Real) or isinstance(number, bool) or number == 0:
        raise InputError(
            f"sign gives {quoted(result)} on {shown(given.fresh(), 80)}. It must give a positive or a negative number."
        )
    return -1 if number < 0 else +1


def _check_fixed(fixed: Function, given: Element, image: Element) -> None:
    should_stay = _call("fixed", lambda thing: bool(fixed(thing)), given)
    if should_stay and image != given:
        raise Failure(MapWitness("fixed", "This object moves, but `fixed` is true of it.", given, image))
    if not should_stay and image == given:
        raise Failure(MapWitness("fixed", "This object stays where it is, but `fixed` is false of it.", given, image))
