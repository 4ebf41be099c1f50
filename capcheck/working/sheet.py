"""A sheet of working for one phase of a bank."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from ..analysis import CATALOGUE, BankFacts
from ..problems import Missing
from ..quantities.kinds import Kind
from ..quantities.show import PAST_SENSE, show
from ..result.detail import Section, Step

DIGITS = 4
_PAST_SENSE = re.compile(rf"(over |under −){PAST_SENSE:g} (K|°C)")  # no number to put in


def shown(value: float, kind: Kind) -> str:
    return show(float(value), kind, DIGITS)


class Sheet:
    """`sheet["hot_spot"]` is that fact as text, in the sheet's phase. It raises `Missing` like the fact."""

    def __init__(self, facts: BankFacts, row: int) -> None:
        self.facts, self.row = facts, row
        self.bank, self.part = facts.bank, facts.part

    def number(self, name: str) -> float:
        value = self.facts[name]
        return float(value[self.row] if type(value) is np.ndarray else value)

    def __getitem__(self, name: str) -> str:
        kind = CATALOGUE[name].type
        assert isinstance(kind, Kind)
        return shown(self.number(name), kind)

    def step(self, label: str, formula: str, values: str, fact: str, source: str = "") -> Step:
        """`values` may name facts in braces."""
        return Step(label, formula, values.format_map(self), self[fact], source)


def section(title: str, facts: BankFacts, worst_in: str | None, steps: Callable[[Sheet], Iterator[Step]]) -> Section:
    """The steps as far as they can be worked, for the phase in which a fact is highest."""
    values = facts.if_known(worst_in) if worst_in else None
    row = 0 if values is None else int(values.argmax())
    remark = f"For '{facts.phases.name(row)}', the worst phase." if values is not None and np.ptp(values) > 0 else ""
    worked: list[Step] = []
    try:
        for step in steps(Sheet(facts, row)):
            worked.append(step._replace(values="") if _PAST_SENSE.search(step.values) else step)
    except Missing as missing:
        worked.append(Step("Not evaluated", "", "", str(missing)))
    return Section(title, tuple(worked), remark)
