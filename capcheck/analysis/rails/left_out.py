"""A circuit is ideal in what it leaves out. A bank passes only if it would with the usual real figures too."""

from dataclasses import replace
from typing import NamedTuple

from ...model.design import BankCase
from ...model.network import CircuitCase, Network
from ...model.spans import Span
from .notes import left_out

# How much higher the ripple was in switching simulations that had what the key states; see docs/circuits.md.
_GAINS = {"efficiency": 1 / 0.92, "source_inductance": 1 / 0.82, "mode": (4 / 3) ** 0.5}
_IMBALANCE = Span(0.02, 0.02)
_TRIANGULAR_OUTPUT = ("buck", "forward", "half-bridge", "full-bridge", "llc")  # loss hardly moves their output's ripple
_OFTEN_SYNCHRONOUS = ("buck", "boost", "inverting-buck-boost")


class Harsher(NamedTuple):
    case: BankCase
    remedy: str


def _gain(circuit: CircuitCase, key: str) -> float:
    """A boost's loss is taken in series with its input. In its diode, it would raise the inductor's ripple."""
    if key == "diode_drop" and "efficiency" in circuit.spans:
        return 1 / float(circuit.spans["efficiency"].low)
    return _GAINS.get(key, 1.0)


def _keys(circuit: CircuitCase, rail: str) -> list[str]:
    bears = {
        "efficiency": circuit.input == rail or circuit.topology not in _TRIANGULAR_OUTPUT,
        "diode_drop": circuit.topology == "boost" and _gain(circuit, "diode_drop") > 1,
        "synchronous": circuit.topology in _OFTEN_SYNCHRONOUS,
    }
    return [key for key in left_out(circuit) if bears.get(key, key in _GAINS or key == "imbalance")]


def _real(circuit: CircuitCase, keys: list[str]) -> CircuitCase:
    if "synchronous" in keys:
        return replace(circuit, choices=circuit.choices | {"synchronous": True})
    return replace(circuit, spans=circuit.spans | {"imbalance": _IMBALANCE}) if "imbalance" in keys else circuit


def with_real_figures(case: BankCase) -> Harsher | None:
    network, rail = case.network, case.rail
    if network is None or rail is None:
        return None
    lacking = {circuit: keys for circuit in network.on(rail) if (keys := _keys(circuit, rail))}
    if not lacking:
        return None
    circuits = tuple(_real(circuit, lacking.get(circuit, [])) for circuit in network.circuits)
    if circuits != network.circuits:
        network = network.solved.setdefault((__name__, rail), Network(circuits, network.rails))
    gain = max(_gain(circuit, key) for circuit, keys in lacking.items() for key in keys)
    harsher = case.with_phases(replace(case.phases, ripple_gain=case.phases.ripple_gain * gain))
    additions = " and ".join(f"`{'`, `'.join(keys)}` to '{circuit.name}'" for circuit, keys in lacking.items())
    return Harsher(replace(harsher, network=network), f"add {additions}: it passes only if the circuit is ideal")
