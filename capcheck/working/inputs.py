"""A bank's inputs, for a reviewer to hold against the data sheet."""

from collections.abc import Iterable
from typing import Any

from ..model.design import BankCase
from ..model.phases import BANK_RIPPLE
from ..physics.curves import EsrTable, RthTable
from ..quantities import kinds as k
from ..quantities.show import show, show_years
from ..result.detail import Section, Step
from ..result.inputs import bank_keys, in_words, spectrum_in_words, stated, steps_in_words

_LABELS = {"esr": "ESR", "esl": "ESL", "tan_delta": "tan δ", "typical_esr": "Typical ESR", "max_esr": "Max ESR"}
_LABELS |= {"min_esr": "Min ESR", "ac_voltage": "AC voltage"}
_SHOWN_STEPS = 8


def _span(values: tuple[float, ...], kind: k.Kind) -> str:
    return f"{show(values[0], kind)} to {show(values[-1], kind)}"


def _briefly(name: str, value: Any, kind: k.Kind) -> str:
    if isinstance(value, EsrTable) and value.temperatures:
        return f"matrix, {_span(value.frequencies, k.FREQUENCY)}, {_span(value.temperatures, k.TEMPERATURE)}"
    if isinstance(value, RthTable) and value.case_temperatures:
        return f"matrix, {_span(value.airflows, k.SPEED)}, case at {_span(value.case_temperatures, k.TEMPERATURE)}"
    return in_words(value, kind) + (f" ({show_years(value)})" if name == "life" and value >= k.HOURS_PER_YEAR else "")


def as_steps(keys: Iterable[tuple[str, Any, k.Kind]]) -> list[Step]:
    """Keys within a key share its line."""
    lines: dict[str, list[str]] = {}
    for name, value, kind in keys:
        outer, _, inner = name.partition(".")
        if outer not in ("assumed", "refs"):
            words = _briefly(name, value, kind)
            lines.setdefault(outer, []).append(f"{inner.replace('_', ' ').replace('.', ' ')} {words}".lstrip())
    return [
        Step(_LABELS.get(name, name.replace("_", " ").capitalize()), "", "", "; ".join(texts))
        for name, texts in lines.items()
    ]


def inputs(case: BankCase) -> tuple[Section, ...]:
    phases, stress = case.phases, as_steps(bank_keys(case))
    if case.bank.ripple is not None:
        stress.append(Step("Ripple", "", "", spectrum_in_words(phases.spectra[BANK_RIPPLE])))
    for cycle in phases.cycles[:_SHOWN_STEPS]:
        steps = steps_in_words(cycle, phases)
        more = f", … ({len(steps)} steps)" if len(steps) > _SHOWN_STEPS else ""
        stress.append(Step("Cycle", "", "", ", ".join(steps[:_SHOWN_STEPS]) + more))
    if phases.origin != "point":
        length = f"{len(phases):,} phases, {show(float(phases.duration.sum()), k.TIME, 6)}"
        stress.append(Step("Mission", "", "", f"{phases.title}: {length}" if phases.title else length))
    sections = {
        "Part": as_steps(stated(case.part)),
        "Bank": stress,
        "Requirements": as_steps(stated(case.requirements)),
    }
    return tuple(Section(title, tuple(steps)) for title, steps in sections.items() if steps)
