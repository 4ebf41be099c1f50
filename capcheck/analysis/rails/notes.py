"""What the circuits on a rail are taken to be, and where a worst case lies, in words."""

from collections.abc import Iterator

from ...model.circuit import KINDS, TOPOLOGIES
from ...model.network import CircuitCase
from ...physics.worst_case import moved_along
from ...quantities import kinds as k
from ...quantities.show import show
from ..esr import TAN_DELTA_REACH
from ..facts import BankFacts
from .corner import AGE
from .search import RailSearch, Worst

_MATTERS = 2e-3  # the share by which a range must move the value, to be named
_AGES = {
    "bank": ("new ESR", "partly aged ESR", "aged ESR"),
    "supply": ("lowest resistance", "middle resistance", "highest resistance"),
}
_DEFAULTS = {
    "efficiency": "no loss",
    "diode_drop": "ideal diodes",
    "synchronous": "no reverse current",
    "source_inductance": "no source inductance",
    "pulses": "a single-phase bridge",
    "imbalance": "balanced mains",
    "mode": "continuous mode",
    "duty": "its worst duty",
    "modulation_index": "its worst modulation index",
    "power_factor": "its worst power factor",
}


def left_out(circuit: CircuitCase) -> list[str]:
    stated = circuit.stated
    keys = [key for key in TOPOLOGIES[circuit.topology].may_have if getattr(stated, key) is None]
    settled = {"imbalance": stated.pulses != 6, "synchronous": stated.diode_drop, "diode_drop": stated.synchronous}
    return [key for key in keys if not settled.get(key)]


def _of_circuit(circuit: CircuitCase, not_modelled: tuple[str, ...]) -> Iterator[str]:
    taken = {key: _DEFAULTS[key] for key in left_out(circuit) if key in _DEFAULTS}
    if "modulation" in left_out(circuit):
        taken["modulation"] = "sine modulation" if circuit.stated.phases == 3 else "bipolar modulation"
    if taken:
        yield f"'{circuit.name}' is taken with {', '.join(taken.values())}: it states no `{'`, `'.join(taken)}`"
    yield f"Not modelled in '{circuit.name}': {'; '.join(not_modelled)}"


def note_assumptions(facts: BankFacts, search: RailSearch, worst: Worst) -> None:
    corner, network = search.corner(worst), search.setting.network
    for circuit in network.on(search.rail):
        for text in _of_circuit(circuit, corner.point(circuit).not_modelled):
            facts.assume(text)
    rates = [each.spans["switching_frequency"] for each in network.on(search.rail) if not each.is_rectifier]
    if len(set(rates)) < len(rates):
        facts.assume("Circuits of one rail and frequency are taken to be in step: if they run free, state unlike ones")
    if search.others and not search.own.lacks and search.flow(corner).frequencies.max() > TAN_DELTA_REACH:
        if facts.bank.trace_inductance is None:
            facts.assume("The `esl` is taken to include its tracks: the bank states no `trace_inductance`")
        if facts.part.typical_esr is None:
            facts.assume("The bank's share is that of its maximum ESR, new and aged: the part states no `typical_esr`")


def corner_in_words(search: RailSearch, worst: Worst) -> str:
    """Only the ranges that bear on it."""
    kinds: dict[str, str] = {each.name: each.kind for row in search.setting.branches.values() for each in row}
    words: dict[str, list[str]] = {}
    for axis in list(worst.ranges.inside):
        (owner, key), at = axis, worst.place.get(axis, 0.0)
        ends = (moved_along(worst.place, axis, end) for end in (0.0, 1.0))
        if all(abs(worst.value_at(end) - worst.value) <= _MATTERS * abs(worst.value) for end in ends):
            continue
        low, high = worst.ranges.spans[axis]
        if key == AGE:
            text = _AGES.get(kinds[owner], ("lowest ESR", "middle ESR", "highest ESR"))[(at > 0) + (at == 1)]
        else:
            name = {"bank": "", "supply": key.replace("esl", "inductance")}.get(kinds.get(owner, ""), key)
            text = f"{name} {show(low + at * (high - low), KINDS[key])}".lstrip()
        words.setdefault(owner, []).append(text)
    found = [f"{owner} {', '.join(texts)}" for owner, texts in words.items()]
    found[:0] = [f"{key} {show(pin.low, k.VOLTAGE)}" for key, pin in worst.line.pins.items() if not pin.varies]
    return "; ".join(found + [f"load {show(worst.load, k.FRACTION)}"] * (worst.load != 1))
