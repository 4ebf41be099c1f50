"""The spreads that a user states for a Monte Carlo run."""

import re
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, model_validator

from ..files.validation import At, Block
from ..quantities import kinds
from ..quantities.kinds import Kind
from ..quantities.parse import normalise
from . import fields as f

MIN_DRAWS, MAX_DRAWS = 1000, 1_000_000
INPUTS = ("ambient", "ripple", "esr", "thermal_resistance", "rated_life")


class Spread(NamedTuple):
    """`width` is the standard deviation, or half the range of a uniform spread: in K, or as a share of the value."""

    distribution: str
    width: float


def _spread(kind: Kind, *distributions: str) -> tuple[Any, Any]:
    def read(value: Any) -> Spread:
        if not isinstance(value, dict) or len(value) != 1 or next(iter(value)).lower() not in distributions:
            forms = " or ".join(f"{{{name}: {'3 K' if kind is kinds.RISE else '10 %'}}}" for name in distributions)
            raise ValueError(f"name the distribution and its width, as in {forms}")
        ((name, text),) = value.items()
        width = f.quantity(re.sub(r"^(±|\+/?-)", "", normalise(f.scalar(text, "10 %"))), kind)
        if kind is kinds.FRACTION and name.lower() == "uniform" and width >= 1:
            raise ValueError("a uniform spread must be under ±100 %")
        return Spread(name.lower(), width)

    keys = {"pattern": rf"^\s*({'|'.join(map(f.any_case, distributions))})\s*$"}
    return f.reads(read, {"type": "object", "propertyNames": keys, "examples": [{distributions[0]: kind.example}]})


_Relative = Annotated[Spread, *_spread(kinds.FRACTION, "normal", "lognormal", "uniform")]


class Uncertainty(Block):
    """Spreads about the stated values. An input left out has none."""

    ambient: Annotated[Spread, *_spread(kinds.RISE, "normal", "uniform")] | None = None
    ripple: _Relative | None = None
    esr: _Relative | None = None
    thermal_resistance: _Relative | None = None
    rated_life: _Relative | None = None
    draws: f.Count = Field(10_000, description="Banks simulated")
    seed: f.CountOrZero = 0

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if all(getattr(self, name) is None for name in INPUTS):
            raise ValueError(f"no spread is stated: add one for any of {', '.join(INPUTS)}")
        if not MIN_DRAWS <= self.draws <= MAX_DRAWS:
            raise At("draws", f"give from {MIN_DRAWS:,} to {MAX_DRAWS:,} draws")
        return self
