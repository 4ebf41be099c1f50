"""A design with everything resolved: what the engine judges."""

import os
from dataclasses import dataclass, field, replace
from typing import Any

from ..files.sources import Sources
from ..files.yaml_tree import Document
from ..problems import Location
from .bank import Bank, Requirements
from .pack import Pack
from .part import Part
from .phases import Phases
from .spec import Spec
from .spreads import Uncertainty
from .waivers import Waiver


@dataclass(frozen=True, eq=False)
class BankCase:
    """One bank with everything resolved. Sizing and fixes judge altered copies of it."""

    name: str
    bank: Bank
    part_name: str | None  # None for a part written in place
    part: Part
    requirements: Requirements
    phases: Phases
    uncertainty: Uncertainty | None
    waivers: tuple[tuple[Waiver, Location], ...]
    line: int
    key_lines: dict[str, int] = field(repr=False)
    notes: tuple[str, ...] = ()
    bom_mismatches: tuple[str, ...] | None = None  # None: the spec names no BOM
    bom_doubts: tuple[str, ...] = ()
    net_doubts: tuple[str, ...] | None = None  # None: the spec names no board or netlist
    measured_on: "BankCase | None" = None  # the bank that the measured rise belongs to, if not this one

    def altered(self, **bank_keys: Any) -> "BankCase":
        return replace(self, bank=self.bank.model_copy(update=bank_keys), measured_on=self.measured_on or self)


@dataclass(frozen=True, eq=False)
class Design:
    spec: Spec
    document: Document
    sources: Sources
    pack: Pack
    banks: tuple[BankCase, ...]
    waivers: tuple[tuple[Waiver, Location], ...]
    notes: tuple[str, ...]

    @property
    def name(self) -> str:
        return self.spec.design.name or os.path.splitext(os.path.basename(self.document.source.name))[0]
