"""What the audit of a map between any two sets found."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from attrs import field, frozen

from bijection.auditing.checks import Status
from bijection.auditing.results.report import Verdict
from bijection.auditing.results.witness import MapWitness
from bijection.documentation import documented_attributes
from bijection.notebook import page, picture
from bijection.sets.finite import EdgesInGraph
from bijection.sets.showing import shown
from bijection.wording import roughly

SHOWN_BY_PYTEST = 240  # characters of a repr; it cuts the middle out of a longer one


class Sizes(NamedTuple):
    source: int
    target: int


@documented_attributes
@frozen(kw_only=True, repr=False)
class MapReport:
    """What `audit_map` or `audit_involution` found. It is false if the verdict is "refuted", so it can be asserted.

    Attributes:
        sizes: The numbers of objects, as (source, target).
        checks: The outcome of each check, by its key: "passed", "failed", "unfinished" after another failed,
            or "skipped" if it could not have failed.
        witness: Where it went wrong, or None. It has the `check` that failed, a `message`, the `object`, its `image`,
            an `other` object that the message mentions, and the `traceback` of an exception.
        fixed_points: For an involution that passed on every object, how many stay where they are. Otherwise None.
        sampled: How many random objects were drawn, or None if all objects were checked.
        claim: What was asked for: "bijection", "injection" or "involution".
        has_a_map: Whether a map was given.
        statistics: The names of the statistics.
        parts_to_draw: What `draw` shows of each object of the witness.

    Example:
        >>> import bijection
        >>> print(bijection.audit_map(range(4), range(4), lambda n: n // 2))
        Witness. This object and the other have the same image.
          object  1
          image   0
          other   0
        <BLANKLINE>
          unfinished  no-exception, lands, onto
          failed      one-to-one
        <BLANKLINE>
        refuted: your map is no bijection; the source has 4 objects and the target 4.
    """

    sizes: Sizes
    checks: Mapping[str, Status]
    witness: MapWitness | None
    fixed_points: int | None
    sampled: int | None
    claim: Literal["bijection", "injection", "involution"]
    has_a_map: bool
    statistics: tuple[str, ...]
    parts_to_draw: Mapping[str, list[EdgesInGraph | str]] = field(eq=False)

    @property
    def verdict(self) -> Verdict:
        """One of "bijective", "injective" (with onto=False), "vacuous", "sampled" and "refuted"."""
        if self.witness:
            return "refuted"
        if not any(self.sizes):
            return "vacuous"
        if self.sampled is not None:
            return "sampled"
        return "injective" if self.claim == "injection" else "bijective"

    @property
    def summary(self) -> str:
        """The verdict in words."""
        if self.verdict == "vacuous":
            return "there are no objects, so nothing was checked. Was a generator used up before?"
        if self.verdict == "sampled":
            drawn = _objects(self.sampled or 0, "random ")
            return f"no fault in {drawn}, out of {roughly(self.sizes.source)}. That is no proof."
        if not self.has_a_map:
            return f"{self._without_a_map()}; {self._sizes_in_words()}."
        if self.witness:
            return f"your map is no {self._claim_in_words()}; {self._sizes_in_words()}."
        article = "a" if self.claim == "bijection" else "an"
        words = f"your map is {article} {self._claim_in_words()}, checked on every object; {self._sizes_in_words()}"
        return f"{words}." if self.fixed_points is None else f"{words}, and it fixes {self.fixed_points:,}."

    def _without_a_map(self) -> str:
        if self.witness and self.witness.check != "balanced":
            return "a statistic fails"
        if self.witness:
            return f"there is no {self._claim_in_words()}"
        return f"there is {'a' if self.claim == 'bijection' else 'an'} {self._claim_in_words()}"

    def _claim_in_words(self) -> str:
        properties = [f"keeps {' and '.join(self.statistics)}"] if self.statistics else []
        if self.checks.get("sign", "skipped") != "skipped":
            properties.append("reverses signs")
        if "fixed" in self.checks:
            properties.append("has the given fixed points")
        if len(properties) > 2:
            properties = [", ".join(properties[:-1]), properties[-1]]
        return f"{self.claim} that {' and '.join(properties)}" if properties else self.claim

    def _sizes_in_words(self) -> str:
        if self.claim == "involution":
            return f"the set has {_objects(self.sizes.source)}"
        return f"the source has {_objects(self.sizes.source)} and the target {roughly(self.sizes.target)}"

    @property
    def can_be_drawn(self) -> bool:
        """Whether there is a witness, and matchings are among its objects."""
        return any(isinstance(part, EdgesInGraph) for parts in self.parts_to_draw.values() for part in parts)

    def __bool__(self) -> bool:
        return self.witness is None

    def to_json(self) -> dict[str, Any]:
        """The report as plain data.

        Returns:
            A dictionary with the keys format, verdict, summary, sizes, checks, fixed_points, sampled and witness.

        Example:
            >>> import bijection
            >>> bijection.audit_map([(1, 2)], [(2, 1)], list).to_json()["witness"]["image"]
            [1, 2]
        """
        return {
            "format": 1,
            "verdict": self.verdict,
            "summary": self.summary,
            "sizes": list(self.sizes),
            "checks": dict(self.checks),
            "fixed_points": self.fixed_points,
            "sampled": self.sampled,
            "witness": self.witness.to_json() if self.witness else None,
        }

    def __str__(self) -> str:
        keys_by_status: dict[str, list[str]] = {}
        for key, status in self.checks.items():
            keys_by_status.setdefault(status, []).append(key)
        blocks = ["\n".join(f"  {status:12}{', '.join(keys)}" for status, keys in keys_by_status.items())]
        if self.witness:
            blocks.insert(0, f"Witness. {self.witness}")
        return "\n\n".join([*blocks, f"{self.verdict}: {self.summary}"])

    def __repr__(self) -> str:
        """pytest shows this for a failed assertion. So it has the message, and as much of the objects as then fits."""
        if not self.witness:
            return f"<MapReport {self.verdict}: {self.summary}>"
        text = "<MapReport refuted: " + self.witness.message.partition("\n")[0]
        roles = self.witness.roles()
        room = (SHOWN_BY_PYTEST - len(text) - 1) // max(len(roles), 1) - len(" object=")
        if room >= 10:
            text += "".join(f" {role}={shown(thing, room)}" for role, thing in roles.items())
        return text + ">"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self) if self.can_be_drawn else None

    def _repr_html_(self) -> str | None:
        """For Jupyter: the picture has no prose, so that stands under it."""
        message = f"{self.witness.message}\n" if self.witness else ""
        return page(self._repr_svg_(), "The witness", f"{message}{self.verdict}: {self.summary}")


def _objects(number: int, adjective: str = "") -> str:
    return f"{roughly(number)} {adjective}{'object' if number == 1 else 'objects'}"
