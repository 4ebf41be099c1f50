"""A network at one load, with each of its ranges at one value: the circuits' operating points and the rails' DC."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...model.network import CircuitCase, Line, Network
from ...model.spans import Span, hull
from ...physics import sharing
from ...physics.arrays import Array
from ...physics.circuits import TOPOLOGIES, OperatingPoint, Unreachable
from ...problems import Missing
from .branches import RailBranch, on_grid

Axis = tuple[str, str]  # what it belongs to, and its key
Place = dict[Axis, float]
AGE = "age"

_WITH_LOAD = ("output_current", "power", "current")
_MAY_PEAK_INSIDE = {
    *("voltage", "input_voltage", "output_voltage", "modulation_index", "power_factor", "turns_ratio"),
    *("switching_frequency", "source_inductance", "capacitance", "esl"),
}
_STEP_INSIDE = 0.08  # between the points tried, as a share of the value
_MOST_INSIDE = 15


class Stalled(Missing):
    """A circuit cannot run with these capacitors."""


class Ranges(NamedTuple):
    """Filled in as a corner meets them."""

    spans: dict[Axis, Span]
    inside: dict[Axis, int]  # how many points to try between the ends


class Setting(NamedTuple):
    network: Network
    branches: dict[str, list[RailBranch]]  # by rail


@lru_cache(maxsize=8192)
def _operating_point(topology: str, values: tuple[tuple[str, Any], ...]) -> OperatingPoint:
    return TOPOLOGIES[topology](**dict(values))


class Corner:
    def __init__(self, setting: Setting, line: Line, load: float, place: Place, ranges: Ranges) -> None:
        self.network, self.branches = setting
        self.line, self.load, self.place, self.ranges = line, load, place, ranges
        self._points: dict[str, OperatingPoint] = {}

    def value(self, owner: str, key: str, span: Span, inside: int | None = None) -> float:
        if span.low == span.high:
            return span.low
        axis = owner, key
        if axis not in self.ranges.inside:
            wide = math.ceil(math.log(span.high / span.low) / _STEP_INSIDE) if span.low else _MOST_INSIDE // 2
            usual = min(wide, _MOST_INSIDE) if key in _MAY_PEAK_INSIDE else 2 if key == "duty" else 1
            self.ranges.inside[axis] = usual if inside is None else inside
        self.ranges.spans[axis] = span
        return span.low + self.place.get(axis, 0.0) * (span.high - span.low)

    def branch(self, branch: RailBranch, frequencies: Array, inside: int | None = None) -> sharing.Branch:
        """`inside` is 0 where nothing can resonate."""
        ohms = branch.least_esr
        if branch.most_esr[-1] != ohms[-1] or branch.most_esr[0] != ohms[0]:
            ohms = ohms + self.value(branch.name, AGE, Span(0.0, 1.0), 1 if inside is None else 0) * (
                branch.most_esr - ohms
            )
        few = inside if inside is not None or branch.kind != "bank" else 1
        farads = self.value(branch.name, "capacitance", branch.capacitance, few)
        return sharing.Branch(farads, on_grid(ohms, frequencies), self.value(branch.name, "esl", branch.esl, inside))

    def direct_voltage(self, rail: str) -> float | None:
        """What the rail's converters see: under a rectifier's ripple, a mean weighted to where they draw most."""
        stated = self.network.rails[rail].voltage
        if not (feeding := self.network.feeding(rail)):
            span = self.network.voltage_range(rail, self.line)
            return self.value(rail, "voltage", span, self._inside_a_drawn_range(rail)) if span else None
        if voltage := feeding[0].is_rectifier and self.point(feeding[0]).voltage:
            own = min(voltage.mean, math.sqrt(voltage.lowest * voltage.highest))
        else:
            own = max(self._stated(each, "output_voltage") for each in feeding)
        return self.value(rail, "voltage", hull(stated, Span(own, own)) or stated) if stated else own

    def _inside_a_drawn_range(self, rail: str) -> int | None:
        """Staggered phases cancel at several duties, with a peak between each two."""
        drawing = self.network.drawing(rail)
        phases = max((each.choices.get("phases", 1) for each in drawing if each.topology != "inverter"), default=1)
        return 0 if not drawing else max(_MOST_INSIDE, 4 * phases) if phases > 1 else None

    def _stated(self, circuit: CircuitCase, key: str) -> float:
        inside = 4 * phases if key == "input_voltage" and (phases := circuit.choices.get("phases", 1)) > 3 else None
        return self.value(circuit.name, key, circuit.span(key, self.line), inside)

    def point(self, circuit: CircuitCase) -> OperatingPoint:
        if circuit.name not in self._points:
            feed = self.direct_voltage(circuit.input) if circuit.input else None
            self._points[circuit.name] = self._rectified(circuit) if circuit.is_rectifier else self.run(circuit, feed)
        return self._points[circuit.name]

    def inputs(self, circuit: CircuitCase, feed: float | None = None) -> dict[str, Any]:
        """Its arguments, at this load. What its output's circuits draw counts, if that is more than it states."""
        values = {key: self._stated(circuit, key) for key in circuit.spans if not (feed and key == "input_voltage")}
        load = self.load
        if circuit.topology == "pwm-load" and load < 1:  # it is turned down by its duty
            values["duty"], load = values["duty"] * load, 1.0
        values |= {key: values[key] * load for key in _WITH_LOAD if key in values}
        if "load_resistance" in values:
            values["load_resistance"] = values["load_resistance"] / load if load else math.inf
        if circuit.output and not circuit.is_rectifier and len(self.network.feeding(circuit.output)) == 1:
            volts = values["output_voltage"]
            key, per_watt = ("power", 1.0) if circuit.topology == "pfc" else ("output_current", 1 / volts)
            values[key] = max(values.get(key, 0.0), self.drawn(circuit.output, volts) * per_watt)
        elif circuit.topology == "pfc" and circuit.output and "power" not in values:
            values["power"] = self.drawn(circuit.output, values["output_voltage"])
        return values | circuit.choices | ({"input_voltage": feed} if feed else {})

    def run(self, circuit: CircuitCase, feed: float | None, **more: float) -> OperatingPoint:
        try:
            return _operating_point(circuit.topology, tuple((self.inputs(circuit, feed) | more).items()))
        except Unreachable as fault:
            line = circuit.key_lines.get(fault.key, circuit.line)
            raise Stalled(f"the circuit '{circuit.name}' on line {line} cannot run, as {fault}") from None

    def drawn(self, rail: str, volts: float) -> float:
        """In watts, by the circuits that the rail feeds."""
        return sum(self.run(circuit, volts).input_power for circuit in self.network.drawing(rail))

    def reservoir(self, rail: str, frequency: float, inside: int = 0) -> tuple[float, float]:
        """The rail's capacitors as one, at a low frequency: its capacitance and ESR."""
        at = np.array([frequency])
        branches = [
            self.branch(each, at, inside)._replace(esl=0.0) for each in self.branches[rail] if each.kind != "supply"
        ]
        ohms = float(sharing.share(at, branches).impedance[0].real)
        return sum(float(each.capacitance) for each in branches), float(f"{ohms:.4g}")

    def valley(self, rail: str, farads: float) -> float | None:
        """Of the capacitors' own voltage: a drop on their ESR takes no energy from them."""
        network = self.network
        rectifier = network.rectifier_of(rail)
        voltage = self.point(rectifier).voltage if rectifier else None
        if (direct := self.direct_voltage(rail)) is None:
            return None
        lines = [(typed.frequencies, typed.currents * self.load)] if (typed := network.rails[rail].ripple) else []
        for circuit in network.on(rail):
            current = self.point(circuit).input if circuit.input == rail else self.point(circuit).output
            if current and current.loose:
                lines.append((current.frequencies[: current.loose], np.abs(current.phasors[: current.loose])))
        charge = sum(float(math.sqrt(2) * amperes @ (1 / (2 * math.pi * hertz))) for hertz, amperes in lines)
        return min(direct, voltage.lowest if voltage else direct) - charge / farads

    def _rectified(self, circuit: CircuitCase) -> OperatingPoint:
        rail, stated = circuit.output or "", self.inputs(circuit)
        rings = int(stated.get("source_inductance", 0.0) > 0)
        farads, ohms = self.reservoir(rail, stated["line_frequency"] * stated.get("pulses", 2), rings)
        volts, watts = math.sqrt(2) * stated["ac_voltage"], math.inf
        for _ in range(3):  # a heater or a drive draws less as the rail sags
            before, watts = watts, max(stated.get("power", 0.0), float(f"{self.drawn(rail, volts):.5g}"))
            if math.isclose(watts, before, rel_tol=2e-3):
                break
            point = self.run(circuit, None, power=watts, capacitance=farads, esr=ohms)
            volts = point.voltage.mean if point.voltage else volts
        return point
