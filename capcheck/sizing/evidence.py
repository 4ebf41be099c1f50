"""What a bank's measurement, or its own thermal resistance, says of an altered bank or of another part."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..analysis import BankFacts, measurement
from ..analysis.losses import stated_resistance
from ..model.bank import MEASUREMENTS, CanTemperature
from ..model.design import BankCase
from ..model.pack import Pack
from ..model.part import ThermalNetwork
from ..model.phases import BANK_RIPPLE, NO_CYCLE
from ..physics.curves import RthTable
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show, show_pair
from .levers import with_part_keys

OF_ONE_PART = (*MEASUREMENTS, "thermal_resistance", "self_heating_route")  # a bank's keys


def _rise(case: BankCase, present: BankCase, pack: Pack) -> float | None:
    """The core's: at the bank's stated ripple where the present part was measured, else at its worst."""
    if present.bank.measurement:
        one, row = np.ones(1), case.phases.take(np.array([np.nan_to_num(case.phases.ambient).argmax()]))
        own, steady = np.array([BANK_RIPPLE]), np.array([NO_CYCLE])
        row = replace(row, line=0 * own, lines=(measurement.line_when_measured(BankFacts(present, pack)),))
        case = case.with_phases(replace(row, load=one, ripple_scale=one, spectrum=own, cycle=steady))
    found = BankFacts(case, pack).if_known("peak_self_heating")
    return None if found is None else float(found.max())


class Evidence(NamedTuple):
    """The core's rise by the bank's own figures, and by its part's data sheet alone."""

    case: BankCase
    pack: Pack
    real: float | None
    paper: float | None

    @property
    def is_harsher(self) -> bool:
        if self.real is None or self.paper is None:
            return self.case.bank.measurement is not None
        return self.real > self.paper * (1 + 1e-9)

    @property
    def note(self) -> str:
        key = self.case.bank.measurement or (
            "self_heating_route" if self.case.bank.self_heating_route else "thermal_resistance"
        )
        if not (self.real and self.paper):
            return f"The bank's `{key}` is carried over to other parts as it stands: measure again"
        rises = "The present part rises {}, but only {} by its data sheet".format(
            *show_pair(self.real, self.paper, k.RISE)
        )
        how = "taken to be as far off: measure again" if self.case.bank.measurement else f"judged with that `{key}` too"
        return f"{rises}, so other parts are {how}"

    def keys_for(self, other: BankCase) -> dict[str, Any]:
        """For another part in the bank as it stands. What is kinder than the data sheet stays with the old part."""
        keys: dict[str, Any] = dict.fromkeys(OF_ONE_PART)
        bank = self.case.bank
        if not self.is_harsher:
            return keys
        if bank.measurement is None:
            of_part = (
                None
                if stated_resistance(BankFacts(other.altered(**keys), self.pack))
                else _resistance(self.case, self.pack)
            )
            return keys | {
                "thermal_resistance": bank.thermal_resistance or of_part,
                "self_heating_route": bank.self_heating_route,
            }
        sheet = self.real and self.paper and _sheet_rise(other, self.case, self.pack)
        rise = self.real * sheet / self.paper if self.real and self.paper and sheet else self.real
        if rise is None:
            return keys | {bank.measurement: getattr(bank, bank.measurement)}
        try:
            surface = rise / (
                1.0 if bank.measured_rise is not None else measurement.core_factor(BankFacts(other, self.pack))
            )
        except Missing:
            return keys | {"measured_rise": rise}
        if bank.measured_temperature is None:
            return keys | {bank.measurement: surface}
        air = measurement.air_when_measured(BankFacts(self.case, self.pack))
        return keys | {"measured_temperature": CanTemperature(air + surface, air)}


def _resistance(case: BankCase, pack: Pack) -> RthTable | None:
    return stated_resistance(BankFacts(case, pack))


def _sheet_rise(case: BankCase, present: BankCase, pack: Pack) -> float | None:
    return _rise(case.altered(**dict.fromkeys(OF_ONE_PART)), present, pack)


def evidence_of(case: BankCase, pack: Pack) -> Evidence:
    """The part's own thermal resistance is evidence too, for a part that states none."""
    if all(getattr(case.bank, key) is None for key in OF_ONE_PART):
        if _resistance(case, pack) is None:
            return Evidence(case, pack, None, None)
        bare = with_part_keys(case, thermal_resistance=None, thermal_network=ThermalNetwork.model_construct())
        return Evidence(case, pack, _rise(case, case, pack), _rise(bare, case, pack))
    return Evidence(case, pack, _rise(case, case, pack), _sheet_rise(case, case, pack))


def restated_measurement(facts: BankFacts, factor: float = 1.0) -> str | None:
    """What the spec must say in place of its measurement, once the counts or the ripple have changed by `factor`."""
    key = facts.bank.measurement
    if key is None:
        return None
    try:
        surface = measurement.surface_rise(facts)
        rise = (facts.bank.measured_rise or 0.0 if surface is None else surface) * factor
        rise *= measurement.measured_factor(facts)
        air = measurement.air_when_measured(facts) if key == "measured_temperature" else None
    except Missing:
        return None
    rounded = math.floor(rise * 100 + 1e-6) / 100  # so that it passes as printed
    if air is None:
        return f"{key}: {rounded:g} K"
    return f"{key}: {show(air + rounded, k.TEMPERATURE, 6)} @ {show(air, k.TEMPERATURE, 6)}"
