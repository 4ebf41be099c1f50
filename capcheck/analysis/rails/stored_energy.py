"""What a rail's stored energy does, with each capacitor and each range at its worst. In SI units."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...model.network import Line
from ...model.rail import HoldUp, Supply
from ...model.spans import Span
from ...physics import sharing, stored_energy
from ...physics.ripple import TAN_DELTA_FREQUENCY
from ...physics.worst_case import highest
from .corner import AGE, Corner, Place, Ranges
from .search import RailSearch, Worst


class HeldUp(NamedTuple):
    seconds: float
    capacitance: float
    esr: float
    power: float
    start: float


def worst_by(search: RailSearch, line: Line, load: float, harm: Callable[[Corner], float], *, screened: bool) -> Worst:
    ranges, tried = Ranges({}, {}), dict[object, float]()

    def value_at(place: Place) -> float:
        if (key := frozenset(place.items())) not in tried:
            tried[key] = harm(Corner(search.setting, line, load, place, ranges))
        return tried[key]

    value_at({})
    aged = {axis: 1.0 for axis in ranges.inside if axis[1] == AGE}
    place = max({}, aged, key=value_at) if screened else highest(value_at, ranges.inside)
    return Worst(value_at(place), line, load, place, ranges, value_at)


def power_drawn(corner: Corner, rail: str, volts: float) -> float:
    """By the rail's circuits; or what its source is said to deliver, if that is more."""
    drawn, delivered = corner.drawn(rail, volts), 0.0
    for circuit in corner.network.feeding(rail):
        given = corner.inputs(circuit)
        delivered += given.get("power", 0.0) + given.get("output_current", 0.0) * given.get("output_voltage", 0.0)
        drawn += volts**2 / given.get("load_resistance", math.inf)
    return max(drawn, delivered)


def held_up(
    corner: Corner, rail: str, stated: HoldUp, own_valley: Callable[[float | None], float], siemens: float
) -> HeldUp:
    """`own_valley` brings in what the bank itself states. `siemens` is the conductance of the rail's resistors."""
    farads, ohms = corner.reservoir(rail, TAN_DELTA_FREQUENCY)
    start = stated.from_.low if stated.from_ else own_valley(corner.valley(rail, farads))
    volts = max(start, stated.down_to)
    watts = stated.power.high if stated.power else power_drawn(corner, rail, volts)
    watts += volts**2 * siemens
    seconds = float(stored_energy.hold_up_time(farads, ohms, watts, start, stated.down_to)) if watts else math.inf
    return HeldUp(seconds, farads, ohms, watts, start)


def plugged(corner: Corner, rail: str, supply: Supply, volts: float) -> stored_energy.HotPlug:
    """Each ESR is read at the frequency at which the leads ring with all the capacitors."""
    capacitors = [each for each in corner.branches[rail] if each.kind != "supply"]
    ohms = corner.value(f"{rail} supply", "resistance", supply.resistance, 0)
    henries = corner.value(f"{rail} supply", "inductance", supply.inductance, 3)
    farads = sum(each.capacitance.high for each in capacitors)
    ringing = np.array([1 / max(2 * math.pi * math.sqrt(henries * farads), 1e-6)])
    found = [corner.branch(each, ringing, 1) for each in capacitors]
    branches = [sharing.Branch(each.capacitance, float(np.max(each.esr)), each.esl) for each in found]
    return stored_energy.hot_plug(volts, ohms, henries, branches)


def total_capacitance(search: RailSearch) -> Span:
    spans = [each.capacitance for each in (search.own, *search.others) if each.kind != "supply"]
    return Span(sum(span.low for span in spans), sum(span.high for span in spans))
