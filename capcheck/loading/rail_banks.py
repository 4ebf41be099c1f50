"""Put banks on their rails: each phase gets the rail's voltage, and the line that feeds the circuits."""

from dataclasses import replace
from math import nan

import numpy as np

from ..files.yaml_tree import Document
from ..model.design import BankCase, Restated
from ..model.network import OFF, WHOLE_RANGE, Line, Network
from ..model.phases import BANK_RIPPLE, Phases
from ..model.rail import STORED_ENERGY, LineVoltage
from ..model.spans import Span, hull
from ..model.spec import Spec
from ..physics.curves import Spectrum
from ..physics.limits import UNPOWERED
from ..problems import InputError
from ..quantities import kinds as k
from ..quantities.show import show
from .circuit_checks import faults_of_circuits
from .networks import Networks

_NONE = Spectrum(np.empty(0), np.empty(0), 0)


def _holds(span: Span, pin: Span) -> bool:
    return span.low * (1 - 1e-9) <= pin.low and pin.high <= span.high * (1 + 1e-9)


def _line(pins: LineVoltage, network: Network, networks: Networks) -> Line:
    """A pin that lies in the range of another network's source, and of none of this one's, is meant for that."""

    def pinned(key: str) -> Span | None:
        pin: Span | None = getattr(pins, key)
        if pin is None or not network.sources(key):
            return None
        meant = [each for each in networks.all if any(_holds(span, pin) for span in each.sources(key))]
        return pin if network in meant or not meant else None

    return Line(pinned("ac_voltage"), pinned("input_voltage"))


def _lines(case: BankCase, spec: Spec, network: Network, networks: Networks, rail: str) -> Phases:
    """The mission's own voltage can switch the network off, or widen the range of its source."""
    phases, mission = case.phases, case.bank.mission or spec.mission
    lines, places = [WHOLE_RANGE], phases.line.copy()

    def place(line: Line) -> int:
        lines.extend([] if line in lines else [line])
        return lines.index(line)

    if (whole := network.voltage_range(rail)) and network.circuits:
        off = phases.voltage < whole.low * UNPOWERED
        beyond = ~off & ((phases.voltage > whole.high) | (phases.least_voltage < whole.low))
        if beyond.any() and not network.feeding(rail):
            met = Span(float(phases.least_voltage[beyond].min()), float(phases.voltage[beyond].max()))
            places[beyond] = place(Line(input_voltage=hull(whole, met)))
        places[off] = place(OFF) if off.any() else 0
    for row, phase in enumerate(mission) if isinstance(mission, tuple) else ():
        if (line := _line(phase, network, networks)) != WHOLE_RANGE:
            before = lines[places[row]].input_voltage
            places[row] = place(line._replace(input_voltage=hull(line.input_voltage, before)))
    phases = replace(phases, line=places, lines=tuple(lines))
    running = np.where(places == (lines.index(OFF) if OFF in lines else -1), -1.0, phases.load)
    if not (places[running == running.max()] == 0).any() and network.circuits:
        phases = phases.with_instant("over the whole range", int(running.argmax()))
        phases.line[-1], phases.load[-1] = 0, running.max() if running.max() >= 0 else 1.0
        phases.voltage[-1] = phases.least_voltage[-1] = nan
    return phases


def _with_rail_voltage(phases: Phases, network: Network, rail: str) -> Phases:
    """Of the rail's and the bank's own, the harsher counts."""
    ranges = np.array([(line.on and network.voltage_range(rail, line)) or (nan, nan) for line in phases.lines])
    least, most = ranges[phases.line].T
    whole = network.voltage_range(rail)
    if whole and not network.circuits and (phases.voltage >= whole.low * UNPOWERED).any():
        least, most = (np.where(phases.voltage < whole.low * UNPOWERED, nan, each) for each in (least, most))
    return replace(phases, voltage=np.fmax(phases.voltage, most), least_voltage=np.fmin(phases.least_voltage, least))


def _on_rail(case: BankCase, spec: Spec, networks: Networks, rail: str, document: Document) -> BankCase:
    network = networks.of(rail)
    phases = _with_rail_voltage(_lines(case, spec, network, networks, rail), network, rail)
    pins = [line for line in phases.lines if line.on and line != WHOLE_RANGE]
    if problems := [each for line in pins for each in faults_of_circuits(network, document, line)]:
        raise InputError(problems)
    own, circuits, restated = network.rails[rail], network.on(rail), list(case.restated)
    if (circuits or own.ripple) and phases.spectra[BANK_RIPPLE] is None:
        phases = replace(phases, spectra=(_NONE, *phases.spectra[1:]))
    lines = dict.fromkeys(("voltage", "ripple"), case.key_lines["rail"]) | case.key_lines
    lines |= {key: own.key_lines[key] for key in STORED_ENERGY if key in own.key_lines}
    stated, whole = case.bank.voltage, network.voltage_range(rail)
    if stated and whole and whole.high > stated.high * (1 + 1e-9):
        other = own.key_lines.get("voltage") or (circuits[0].line if circuits else lines["rail"])
        volts = [show(span.high, k.VOLTAGE) for span in (stated, whole)]
        text = f"`voltage` on line {lines['voltage']} ({volts[0]}) is under the rail's from line {other} ({volts[1]})"
        restated.append(Restated(f"{text}, which is judged"))
    changes = {"phases": phases, "key_lines": lines, "restated": tuple(restated), "as_listed": None}
    return replace(case, network=network, rail=rail, **changes)  # type: ignore[arg-type]


def on_their_rails(banks: list[BankCase], spec: Spec, networks: Networks, document: Document) -> list[BankCase]:
    placed = []
    for case in banks:
        if rail := networks.banks.get(case.name):
            case = _on_rail(case, spec, networks, rail, document)
        elif bare := [name for name in networks.bare_rails if networks.of(name).on(name)]:
            text = f"the bank has no `rail`, and no bank is on '{bare[0]}': if it sits there, say so"
            case = replace(case, restated=(*case.restated, Restated(text)))
        placed.append(case)
    return [
        replace(case, others=tuple(other for other in placed if other is not case and other.network is case.network))
        if case.network
        else case
        for case in placed
    ]
