"""What is claimed of a map, and the checks that need only one object and its image."""

from collections.abc import Callable, Hashable, Sequence
from numbers import Real
from typing import Any, NamedTuple, TypeAlias

from attrs import frozen

from bijection.auditing.map_faults import OF_OBJECTS
from bijection.auditing.results.witness import Failure, MapWitness
from bijection.errors import InputError
from bijection.sets.finite import FiniteSet, Key, NoMember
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
class Arrow:
    """A function of the user's, with the set in which its images must lie. The two names are for messages."""

    name: str
    function: Function
    to_name: str
    to: FiniteSet

    def image_key(self, owner: FiniteSet, key: Key) -> Key:
        try:
            returned = self.function(owner.at(key))
            return self.to.key_of(returned)  # which may run more of the user's code, such as a generator of edges
        except NoMember as reason:
            wrong = WrongImage(self.to, returned)
            raise Failure(
                OF_OBJECTS.lands_outside(self.name, Element(owner, key), wrong, self.to_name, reason)
            ) from None
        except MemoryError:
            raise  # the machine's fault, which refutes nothing
        except (Exception, SystemExit) as error:
            raise Failure(OF_OBJECTS.raises(self.name, Element(owner, key), error)) from None

    def __call__(self, given: Element) -> Element:
        return Element(self.to, self.image_key(*given))


class Statistic(NamedTuple):
    name: str
    on_source: Function
    on_target: Function


class Measured(NamedTuple):
    """What a statistic gave: its value, by which it is compared, and the object itself, by which it is shown."""

    value: Hashable
    result: Any

    def __str__(self) -> str:
        return quoted(self.result, LONGEST_VALUE)


def measure(name: str, function: Function, given: Element) -> Measured:
    result = _call(f"the statistic {name}", function, given)
    try:
        return Measured(value_of(result), result)
    except NoValue as reason:
        raise InputError(
            f"the statistic {name} gives a value that cannot be compared on {quoted(given.fresh())}: {reason}."
            " Return numbers, texts, tuples, lists, sets or dictionaries."
        ) from None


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
    forward: Arrow
    backward: Arrow | None
    statistics: Sequence[Statistic]
    sign: Function | None = None
    fixed: Function | None = None
    is_involution: bool = False

    makes = ("no-exception", "lands", "inverse", "keeps", "sign", "fixed")

    def __call__(self, keys: Sequence[Key]) -> tuple[list[Key], MapWitness | None]:
        """The keys of the images up to the first fault, and its witness."""
        images: list[Key] = []
        source, image_key = self.source, self.forward.image_key
        has_more_checks = self.backward is not None or bool(self.statistics)
        try:
            for key in keys:
                images.append(image_key(source, key))
                if has_more_checks:
                    self._check_value(Element(source, key), Element(self.forward.to, images[-1]))
        except Failure as failure:
            return images, failure.witness
        return images, None

    def reversed(self, backward: Arrow) -> "Rules":
        """The same claim, seen from the target."""
        statistics = [Statistic(name, on_target, on_source) for name, on_source, on_target in self.statistics]
        return Rules(self.forward.to, backward, self.forward, statistics)

    def _check_value(self, given: Element, image: Element) -> None:
        if self.backward is not None:
            name = "The map itself" if self.is_involution else self.backward.name
            OF_OBJECTS.check_inverse(self.backward, name, given, image)
        for name, on_source, on_target in self.statistics:
            before, after = measure(name, on_source, given), measure(name, on_target, image)
            if before.value != after.value:
                raise Failure(OF_OBJECTS.changes("keeps", name, str(before), str(after), given, image))
        if self.sign is not None and image != given:
            _check_sign(self.sign, given, image)
        if self.fixed is not None:
            _check_fixed(self.fixed, given, image)


def _check_sign(sign: Function, given: Element, image: Element) -> None:
    before, after = _sign_of(sign, given), _sign_of(sign, image)
    if before == after:
        raise Failure(MapWitness("sign", f"This object moves, but its image has the sign {after:+} too.", given, image))


def _sign_of(sign: Function, given: Element) -> int:
    number, result = measure("sign", sign, given)
    if not isinstance(number, Real) or isinstance(number, bool) or number == 0:
        raise InputError(
            f"sign gives {quoted(result)} on {quoted(given.fresh())}. It must give a positive or a negative number."
        )
    return -1 if number < 0 else +1


def _check_fixed(fixed: Function, given: Element, image: Element) -> None:
    should_stay = _call("fixed", lambda thing: bool(fixed(thing)), given)
    if should_stay and image != given:
        raise Failure(MapWitness("fixed", "This object moves, but `fixed` is true of it.", given, image))
    if not should_stay and image == given:
        raise Failure(MapWitness("fixed", "This object stays where it is, but `fixed` is false of it.", given, image))
