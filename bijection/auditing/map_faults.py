"""The ways in which a map can fail, each with its witness. `audit` and `audit_map` differ here only in their nouns."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from attrs import frozen

from bijection.auditing.results.witness import Failure, MapWitness, Witness
from bijection.wording import printable
from bijection.workers.user_code import Raised

AnyWitness = TypeVar("AnyWitness", Witness, MapWitness)


@frozen
class MapFaults(Generic[AnyWitness]):
    """`witness` takes the check, the message, what the map was given, its image, another object and a traceback."""

    witness: Callable[..., AnyWitness]
    noun: str  # for what a map is given
    target_noun: str  # for what it should reach

    def raises(self, name: str, given: Any, error: BaseException) -> AnyWitness:
        raised = Raised(error)
        message = printable(f"{name} raises {raised.kind} on this {self.noun}: {raised.text}")
        return self.witness("no-exception", message, given, traceback=raised.traceback_text())

    def lands_outside(self, name: str, given: Any, result: Any, place: str, reason: object) -> AnyWitness:
        message = f"What {name} makes of this {self.noun} is no {self.noun} of {place}: {reason}."
        return self.witness("lands", message, given, result)

    def collision(self, given: Any, image: Any, other: Any) -> AnyWitness:
        if other is None:
            message = f"An earlier {self.noun} had this image too, but not when it was mapped again."
            return self.witness("one-to-one", f"{message} So forward is no function.", given, image)
        return self.witness("one-to-one", f"This {self.noun} and the other have the same image.", given, image, other)

    def never_reached(self, missed: Any) -> AnyWitness:
        return self.witness("onto", f"forward never reaches this {self.target_noun}.", missed)

    def changes(self, check: str, statistic: str, before: str, after: str, given: Any, image: Any) -> AnyWitness:
        message = f"The {self.noun} has {statistic} {before}, but its image has {statistic} {after}."
        return self.witness(check, message, given, image)

    def check_inverse(self, inverse: Callable[[Any], Any], name: str, given: Any, image: Any) -> None:
        """That the inverse takes the image back. Its own faults are retold as faults at what the map was given."""
        try:
            back = inverse(image)
        except Failure as failure:
            found = failure.witness
            check = "inverse" if found.check == "lands" else found.check
            message = found.message.replace(f"this {self.noun}", f"this {self.noun}'s image", 1)
            raise Failure(self.witness(check, message, given, image, traceback=found.traceback)) from None
        if back != given:
            message = f"{name} is not the inverse: it takes this {self.noun}'s image to the other {self.noun}."
            raise Failure(self.witness("inverse", message, given, image, back))


OF_PAIRS = MapFaults(Witness, "pair", "right pair")
OF_OBJECTS = MapFaults(MapWitness, "object", "object of the target")
