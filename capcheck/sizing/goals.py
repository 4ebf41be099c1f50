"""What a search for a bank minimizes, and how far it goes."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..model.part import Part


def _footprint(part: Part) -> float | None:
    return part.diameter and math.pi * part.diameter**2 / 4


def volume_of(part: Part) -> float | None:
    return part.length and (area := _footprint(part)) and area * part.length


# objective -> its value for one capacitor, and the part's keys that it needs. Loss is known only once judged.
OBJECTIVES: dict[str, tuple[Callable[[Part], float | None], str]] = {
    "count": (lambda part: 1.0, ""),
    "price": (lambda part: part.price, "`price`"),
    "area": (_footprint, "`diameter`"),
    "volume": (volume_of, "`diameter` and `length`"),
    "weight": (lambda part: part.weight, "`weight`"),
    "loss": (
        lambda part: 0.0 if part.esr or part.typical_esr or part.tan_delta or part.impedance else None,
        "`esr` or `tan_delta`",
    ),
}


@dataclass(frozen=True)
class Goal:
    minimize: str = "count"
    top: int = 10
    max_series: int = 10
    max_parallel: int = 100
    esr: str | None = None  # None: as the bank says
