"""What a report shows of a rail."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..physics.arrays import Array
from ..physics.circuits import Current
from .detail import Section


class Element(NamedTuple):
    """One thing across the rail, to be drawn."""

    kind: Literal["feeds", "draws", "supply", "bank", "beside", "bleeder"]
    name: str
    lines: tuple[str, ...]


class Flowing(NamedTuple):
    """The rail's currents, in the corner in which its most loaded bank is hottest."""

    bank: str
    corner: str
    currents: dict[str, Current]  # by circuit
    frequencies: Array
    whole: Array
    own: Array  # the bank's


@dataclass(frozen=True)
class RailDetail:
    name: str
    voltage: str
    elements: tuple[Element, ...]  # from the source to the load
    inputs: tuple[Section, ...]
    banks: tuple[str, ...]
    flowing: Flowing | None
    working: tuple[Section, ...]
