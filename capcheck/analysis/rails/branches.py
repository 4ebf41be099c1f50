"""All that lies across a rail, each as the ranges of its capacitance, ESR and ESL."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...model.network import RailCase
from ...model.rail import Beside, Supply
from ...model.spans import Span
from ...physics import limits
from ...physics.arrays import Array
from ..ageing_facts import aged_esr_factor, lowest_capacitance_share, new_esr_at
from ..esr import TAN_DELTA_REACH, State, least_stated_esr, rests_on_tan_delta
from ..facts import BankFacts
from ..stated_facts import capacitance

GRID = np.unique(np.append(np.geomspace(1, 1e8, 65), (50, 60, 120, TAN_DELTA_REACH, TAN_DELTA_REACH * 1.001)))
_LOG_GRID = np.log(GRID)
_FAST = GRID > TAN_DELTA_REACH


def on_grid(curve: Array, frequencies: Array) -> Array:
    found: Array = np.interp(np.log(frequencies), _LOG_GRID, curve)
    return found


@dataclass(frozen=True, eq=False)
class RailBranch:
    name: str
    kind: Literal["bank", "beside", "supply"]
    capacitance: Span
    least_esr: Array  # over `GRID`; new and warm
    most_esr: Array  # aged
    esl: Span
    lacks: tuple[str, ...] = ()  # the keys without which its share far above the mains' frequencies is not known

    @property
    def values(self) -> tuple[object, ...]:
        return self.name, self.capacitance, self.least_esr.tobytes(), self.most_esr.tobytes(), self.esl, self.lacks


def _knows_fast_esr(facts: BankFacts) -> bool:
    table = facts.part.esr
    return bool(facts.part.impedance or (table and (table.frequencies or (math.inf,))[-1] > TAN_DELTA_REACH))


def bank_branch(facts: BankFacts, state: State) -> RailBranch:
    part, bank = facts.part, facts.bank
    scale, nominal = bank.series / bank.parallel, capacitance(facts)
    quiet = BankFacts(facts.case, facts.pack)  # most of the grid's frequencies are not in use, and need no note
    new = new_esr_at(quiet, GRID, cold=state == "cold")
    most = np.zeros(len(GRID)) if new is None else new * aged_esr_factor(facts)
    if state == "at least" and rests_on_tan_delta(facts):
        most = most * ~_FAST
    least = least_stated_esr(part, GRID)
    least = most * _FAST if least is None else np.minimum(least, most)
    highest = part.tolerance.high if part.tolerance else 1 + limits.USUAL_TOLERANCE
    esl = (part.esl or bank.esl or 0.0) * scale + (bank.trace_inductance or 0.0)
    lacks = ["impedance"] * (not _knows_fast_esr(facts)) + ["esl"] * (part.esl is bank.esl is None)
    spans = Span(nominal * lowest_capacitance_share(facts), nominal * highest), Span(esl, esl)
    return RailBranch(facts.case.name, "bank", spans[0], least * scale, most * scale, spans[1], tuple(lacks))


def _flat(ohms: Span) -> tuple[Array, Array]:
    return np.full(len(GRID), ohms.low), np.full(len(GRID), ohms.high)


def _beside(name: str, stated: Beside) -> RailBranch:
    def of_all(span: Span | None, factor: float) -> Span:
        return Span(span.low * factor, span.high * factor) if span else Span(0.0, 0.0)

    esr, esl = of_all(stated.esr, 1 / stated.count), of_all(stated.esl, 1 / stated.count)
    lacks = tuple(key for key in ("esr", "esl") if getattr(stated, key) is None)
    return RailBranch(name, "beside", of_all(stated.capacitance, stated.count), *_flat(esr), esl, lacks)


def _supply(name: str, stated: Supply) -> RailBranch:
    return RailBranch(name, "supply", Span(math.inf, math.inf), *_flat(stated.resistance), stated.inductance)


def other_branches(rail: RailCase) -> list[RailBranch]:
    beside, supply = rail.stated.beside, rail.stated.supply
    numbers = [f" {row}" if len(beside) > 1 else "" for row in range(1, len(beside) + 1)]
    found = [_beside(f"{rail.name} beside{number}", each) for number, each in zip(numbers, beside, strict=True)]
    return [*found, _supply(f"{rail.name} supply", supply)] if supply else found
