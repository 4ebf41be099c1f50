"""A circuit is ideal in what it leaves out. A bank passes only if it would with the usual real figures too."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...model.design import BankCase
from ...model.network import CircuitCase, Network
from ...model.spans import Span
from ...physics import limits
from ...physics.curves import EsrTable
from .notes import left_out

# How much higher the ripple was in switching simulations that had what the key states; see docs/circuits.md.
_GAINS: dict[str, float] = {
    "efficiency": 1 / 0.92,
    "source_inductance": 1 / 0.82,
    "mode": (4 / 3) ** 0.5,
    "inductance": 1.5,
}
_USUAL = {"imbalance": Span(0.02, 0.02), "diode_drop": Span(0.8, 0.8)}  # of a rectifier in those simulations
_LOW_VOLTAGE = 60.0  # V rms, under which that drop is 2 % of the crest
_TRIANGULAR_OUTPUT = ("buck", "forward", "half-bridge", "full-bridge", "llc")  # loss hardly moves their output's ripple
_OFTEN_SYNCHRONOUS = ("buck", "boost", "inverting-buck-boost")


class Harsher(NamedTuple):
    case: BankCase
    remedy: str


def _gain(circuit: CircuitCase, key: str) -> float:
    """A boost's loss is taken in series with its input. In its diode, it would raise the inductor's ripple."""
    efficiency: Span | None = circuit.spans.get("efficiency")
    if key == "diode_drop" and circuit.topology == "boost" and efficiency:
        return 1 / efficiency.low
    return _GAINS.get(key, 1.0)


def _keys(circuit: CircuitCase, rail: str) -> list[str]:
    low_mains = circuit.is_rectifier and circuit.spans["ac_voltage"].low < _LOW_VOLTAGE
    bears = {
        "efficiency": circuit.input == rail or circuit.topology not in _TRIANGULAR_OUTPUT,
        "diode_drop": low_mains or _gain(circuit, "diode_drop") > 1,
        "synchronous": circuit.topology in _OFTEN_SYNCHRONOUS,
        "imbalance": True,
    }
    return [key for key in left_out(circuit) if bears.get(key, key in _GAINS)]


def _real(circuit: CircuitCase, keys: list[str]) -> CircuitCase:
    if "synchronous" in keys:
        return replace(circuit, choices=circuit.choices | {"synchronous": True})
    usual = {key: _USUAL[key] for key in keys if key in _USUAL and circuit.is_rectifier}
    return replace(circuit, spans=circuit.spans | usual) if usual else circuit


def _real_circuits(case: BankCase, network: Network, rail: str) -> Iterator[Harsher]:
    if not (lacking := {circuit: keys for circuit in network.on(rail) if (keys := _keys(circuit, rail))}):
        return
    circuits = tuple(_real(circuit, lacking.get(circuit, [])) for circuit in network.circuits)
    if circuits != network.circuits:
        network = network.solved.setdefault((__name__, rail), Network(circuits, network.rails))
    gain = max(_gain(circuit, key) for circuit, keys in lacking.items() for key in keys)
    additions = " and ".join(f"`{'`, `'.join(keys)}` to '{circuit.name}'" for circuit, keys in lacking.items())
    remedy = f"add {additions}: it passes only if the circuit is ideal"
    yield Harsher(replace(case.with_ripple_times(gain), network=network), remedy)


def _typical_part(case: BankCase, network: Network, rail: str) -> Iterator[Harsher]:
    """A part under its maximum ESR takes more of the ripple, if with less heat for each ampere, and damps less."""
    part, share = case.part, limits.TYPICAL_ESR_SHARE
    table = part.esr or (part.impedance and EsrTable((), (), ((part.impedance.value,),)))
    if table and part.typical_esr is None and (part.esl or case.bank.esl or network.rails[rail].stated.hot_plug):
        typical = table._replace(ohms=tuple(tuple(share * ohms for ohms in row) for row in table.ohms))
        harsher = replace(case.with_ripple_times(share**0.5), part=part.model_copy(update={"typical_esr": typical}))
        yield Harsher(harsher, "add `typical_esr` to the part: it passes only if its ESR is at the maximum")


def with_real_figures(case: BankCase) -> list[Harsher]:
    network, rail = case.network, case.rail
    if network is None or rail is None:
        return []
    return [*_real_circuits(case, network, rail), *_typical_part(case, network, rail)]
