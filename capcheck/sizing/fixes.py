"""For a failed rule, the least change of each kind with which it and every error rule would pass."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ..analysis import CATALOGUE, BankFacts
from ..analysis.ageing_facts import lowest_capacitance_share
from ..analysis.currents import flowing, has_rail_ripple
from ..analysis.facts import has_worked_out
from ..analysis.heat_facts import heating
from ..judging.bank import BankJudge
from ..judging.findings import Finding, Fix, Quantity
from ..model.design import BankCase
from ..model.pack import Rule
from ..model.phases import BANK_RIPPLE
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from . import levers
from .evidence import restated_measurement
from .neighbours import with_neighbours
from .search import Trial, first_holding

MAX_PARALLEL_FACTOR = 50  # times the present count
COOLEST_AMBIENT = 0.0  # °C
MAX_AIRFLOW = 10.0  # m/s


class Lever(NamedTuple):
    """Step 0 is the design as it is; each further step is one notch milder."""

    case_at: Callable[[int], BankCase]
    fix_at: Callable[[int], Fix]
    probe: int
    last: int


def rounded_down(value: float) -> float:
    """To three significant figures, so that the limit as printed still passes."""
    notch = 10.0 ** (math.floor(math.log10(abs(value))) - 2)
    return float(f"{math.floor(value / notch + 1e-9) * notch:.3g}")


def shortfall(judge: BankJudge, rule: Rule) -> float:
    """How far the rule's comparison is from holding in its worst phase: as a logarithm, where that is straighter."""
    if not rule.check.comparisons:
        return math.nan
    actual, sign, limit, kind = rule.check.comparisons[-1]
    try:
        over, under = actual(judge.facts), limit(judge.facts)
    except Missing:
        return math.nan
    if sign[0] != "<":
        over, under = under, over
    gap = np.log(over / under) if kind is k.RATIO and np.all(under > 0) and np.all(over > 0) else over - under
    return float(gap.max() if type(gap) is np.ndarray else gap)


def _measured_note(facts: BankFacts, factor: float = 1.0) -> str:
    """A measurement belongs to the stated ripple and count, so it must change with them in the spec."""
    restated = restated_measurement(facts, factor)
    return f" and {restated}" if restated else ""


def _parallel(judge: BankJudge, case: BankCase) -> Lever:
    now, board = case.bank.parallel, ", on the board and in `refs` too" * (judge.case.bom_mismatches is not None)

    def fix_at(step: int) -> Fix:
        note = _measured_note(judge.on(case.altered(parallel=now + step)).facts)
        return Fix("parallel", Quantity(now + step, k.COUNT), f"parallel: {now + step}{note}{board}")

    return Lever(lambda step: case.altered(parallel=now + step), fix_at, 1, now * MAX_PARALLEL_FACTOR)


def _ambient(judge: BankJudge, case: BankCase) -> Lever:
    now = float(case.phases.ambient.max())
    tenths = math.ceil(now * 10 - 1e-6)

    def fix_at(step: int) -> Fix:
        ambient = (tenths - step) / 10
        text = f"ambient at most {show(ambient, k.TEMPERATURE)}"
        if case.phases.ambient.min() < now:
            text += f" (every phase {show(now - ambient, k.RISE)} cooler)"
        if case.as_listed is not None:
            text += ", wherever it is stated"
        if case.bank.measured_temperature and case.bank.measured_temperature.air is None:
            text += _measured_note(judge.facts)
        return Fix("ambient", Quantity(ambient, k.TEMPERATURE), text)

    return Lever(
        lambda step: levers.moved_to_air(case, (tenths - step) / 10 - now),
        fix_at,
        20,
        tenths - int(COOLEST_AMBIENT * 10),
    )


def _ripple(judge: BankJudge, case: BankCase, heaviest: float) -> Lever:
    """In amperes of the bank's `ripple` where that is the only source; else of the heaviest phase."""
    own = case.phases.spectra[BANK_RIPPLE]
    worked_out = case.bank.rectifier or has_rail_ripple(judge.facts)
    alone = set(flowing(judge.facts)) == {BANK_RIPPLE} and not worked_out and (case.phases.ripple_scale == 1).all()

    def fix_at(step: int) -> Fix:
        share = (100 - step) / 100
        amperes = share * (own.rms if own and alone else heaviest)
        if alone:
            text = f"ripple at most {100 - step} % of the stated ({show(rounded_down(amperes), k.CURRENT)})"
            text += _measured_note(judge.facts, share**2)
        else:
            text = f"every phase's load at {100 - step} % of what it is"
        return Fix("ripple", Quantity(amperes, k.CURRENT), text)

    return Lever(lambda step: levers.with_load_times(case, (100 - step) / 100), fix_at, 10, 99)


def _airflow(case: BankCase) -> Lever:
    tenths = math.floor(float(np.nan_to_num(case.phases.airflow).min()) * 10)

    def fix_at(step: int) -> Fix:
        speed = (tenths + step) / 10
        return Fix("airflow", Quantity(speed, k.SPEED), f"airflow of {show(speed, k.SPEED)}")

    last = int(MAX_AIRFLOW * 10) - tenths
    return Lever(lambda step: levers.with_airflow_of_at_least(case, (tenths + step) / 10), fix_at, last, last)


def _rating(case: BankCase) -> Lever:
    ratings = [case.part.rated_voltage, *(volts for volts in levers.VOLTAGE_RATINGS if volts > case.part.rated_voltage)]

    def fix_at(step: int) -> Fix:
        return Fix(
            "rated_voltage", Quantity(ratings[step], k.VOLTAGE), f"a part rated {show(ratings[step], k.VOLTAGE)}"
        )

    return Lever(lambda step: levers.with_rated_voltage(case, ratings[step]), fix_at, 1, len(ratings) - 1)


def _levers(judge: BankJudge, rule: Rule) -> list[str]:
    """Those that bear on the rule, told by the facts that it reads when judged alone."""
    alone = BankJudge(levers.compacted(judge.case), judge.pack, judge.today)
    alone.judgement(rule)
    read = alone.facts.keys()
    heated = has_worked_out(alone.facts, heating) or "ripple_ratio" in read
    rippled = heated or has_worked_out(alone.facts, lowest_capacitance_share)
    stored = not {"hold_up_time", "regeneration_voltage", "hot_plug_voltage"}.isdisjoint(read)
    bearing = {
        "parallel": rippled or stored or not read.isdisjoint({"capacitance", "parallel", "new_esr"}),
        "ambient": "ambient" in read and "min_ambient" not in rule.check.names and (heated or not rippled),
        "ripple": rippled and not stored,
        "airflow": "airflow" in read,
        "rated_voltage": not read.isdisjoint({"voltage_share", "leakage_share"}),
    }
    return [key for key, bears in bearing.items() if bears]


class Fixer:
    """A lever is searched once for all the error rules, however many of them it mends."""

    def __init__(self, judge: BankJudge) -> None:
        self.judge = judge = with_neighbours(judge)
        self.case = replace(levers.compacted(judge.case), bom_mismatches=None)  # the BOM would follow the change
        self.errors = judge.pack.error_rules()
        self.errors.sort(key=judge.holds)
        self.found: dict[tuple[str, str], Fix | None] = {}

    def lever(self, key: str) -> Lever | None:
        judge, case = self.judge, self.case
        if key == "ripple":
            ripple = judge.facts.if_known("ripple_current")
            return _ripple(judge, case, float(ripple.max())) if ripple is not None and ripple.max() > 0 else None
        if key in ("parallel", "ambient"):
            return _parallel(judge, case) if key == "parallel" else _ambient(judge, case)
        return _airflow(case) if key == "airflow" else _rating(case)

    def search(self, lever: Lever, wanted: Rule) -> Fix | None:
        @cache
        def at(step: int) -> BankJudge:
            return self.judge.on(lever.case_at(step)) if step else self.judge

        step, rule = 0, wanted
        while step < lever.last:

            def trial(further: int, start: int = step, rule: Rule = rule) -> Trial:
                other = at(start + further)
                holds = other.holds(rule) and (rule is not wanted or _mended(other, rule))
                return Trial(holds, shortfall(other.answerable_for(rule), rule))

            start = Trial(False, shortfall(at(step).answerable_for(rule), rule))
            further = first_holding(trial, start, lever.probe, lever.last - step)
            if further is None:
                return None
            step += further
            if (broken := at(step).broken([wanted, *self.errors])) is None:
                return lever.fix_at(step)
            if at(step).answerable_for(rule := broken).judgement(rule).rows is False:  # it lacks data
                return None
        return None

    def fixes_for(self, finding: Finding) -> tuple[Fix, ...]:
        rule = finding.rule
        draws = any(CATALOGUE[name].key == "uncertainty" for name in rule.check.names & CATALOGUE.keys())
        if finding.outcome != "fail" or rule.severity == "info" or draws:
            return ()
        fixes = []
        for key in _levers(self.judge, rule):
            goal = key, "" if rule.severity == "error" else rule.id
            if goal not in self.found:
                lever = self.lever(key)
                self.found[goal] = lever and self.search(lever, rule)
            fixes += [fix] if (fix := self.found[goal]) else []
        return tuple(fixes)


def _mended(judge: BankJudge, rule: Rule) -> bool:
    """A rule that merely stopped applying is mended only if its check holds too."""
    outcome = judge.judgement(rule).outcome
    return outcome == "pass" or (outcome == "not_applicable" and shortfall(judge, rule) <= 0)
