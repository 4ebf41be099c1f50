"""For a failed rule, the least change of each kind that would make it pass."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..analysis import CATALOGUE
from ..analysis.currents import flowing
from ..analysis.routes import measured_factor
from ..judging.bank import BankJudge
from ..judging.findings import Finding, Fix, Quantity
from ..model.design import BankCase
from ..model.pack import Rule
from ..model.phases import BANK_RIPPLE
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from . import levers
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


def _measured_note(case: BankCase, factor: float) -> str:
    """A measured rise belongs to the stated ripple and count, so it must change with them in the spec."""
    for key in ("measured_rise", "measured_surface_rise"):
        if rise := getattr(case.bank, key):
            return f" and {key}: {show(-rounded_down(-rise * factor), k.RISE)}"
    return ""


def _parallel(judge: BankJudge, case: BankCase) -> Lever:
    now = case.bank.parallel

    def fix_at(step: int) -> Fix:
        facts = judge.on(case.altered(parallel=now + step)).facts
        measured = facts.if_known("self_heating_route") == "measured" and facts.if_known("hot_spot") is not None
        note = _measured_note(case, measured_factor(facts)) if measured else ""
        return Fix("parallel", Quantity(now + step, k.COUNT), f"parallel: {now + step}{note}")

    return Lever(lambda step: case.altered(parallel=now + step), fix_at, 1, now * MAX_PARALLEL_FACTOR)


def _ambient(case: BankCase) -> Lever:
    now = float(case.phases.ambient.max())
    tenths = math.ceil(now * 10 - 1e-6)

    def fix_at(step: int) -> Fix:
        ambient = (tenths - step) / 10
        text = f"ambient at most {show(ambient, k.TEMPERATURE)}"
        if case.phases.ambient.min() < now:
            text += f" (every phase {show(now - ambient, k.RISE)} cooler)"
        return Fix("ambient", Quantity(ambient, k.TEMPERATURE), text)

    return Lever(
        lambda step: levers.warmer(case, (tenths - step) / 10 - now), fix_at, 20, tenths - int(COOLEST_AMBIENT * 10)
    )


def _ripple(judge: BankJudge, case: BankCase, heaviest: float) -> Lever:
    """In amperes of the bank's `ripple` where that is the only source; else of the heaviest phase."""
    own = case.phases.spectra[BANK_RIPPLE]
    alone = (
        set(flowing(judge.facts)) == {BANK_RIPPLE} and not case.bank.rectifier and (case.phases.ripple_scale == 1).all()
    )

    def fix_at(step: int) -> Fix:
        share = (100 - step) / 100
        amperes = share * (own.rms if own and alone else heaviest)
        if alone:
            text = f"ripple at most {100 - step} % of the stated ({show(rounded_down(amperes), k.CURRENT)})"
            text += _measured_note(case, share**2)
        else:
            text = f"every phase's load at {100 - step} % of what it is"
        return Fix("ripple", Quantity(amperes, k.CURRENT), text)

    return Lever(lambda step: levers.with_ripple_times(case, (100 - step) / 100), fix_at, 10, 99)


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


def _levers(judge: BankJudge, rule: Rule) -> Iterator[Lever]:
    """Those that bear on the rule, told by the facts that it reads when judged alone."""
    case = levers.compacted(judge.case)
    alone = judge.on(case)
    alone.judgement(rule)
    heated = "ripple_ratio" in alone.facts or any(name.endswith(".heating") for name in alone.facts)
    if heated or {"capacitance", "parallel", "new_esr"} & alone.facts.keys():
        yield _parallel(judge, case)
    if "ambient" in alone.facts and "min_ambient" not in rule.check.names:
        yield _ambient(case)
    if heated and (ripple := judge.facts.if_known("ripple_current")) is not None and ripple.max() > 0:
        yield _ripple(judge, case, float(ripple.max()))
    if "airflow" in alone.facts:
        yield _airflow(case)
    if "voltage_share" in alone.facts or "leakage_share" in alone.facts:
        yield _rating(case)


def fixes_for(judge: BankJudge, finding: Finding) -> tuple[Fix, ...]:
    rule = finding.rule
    draws = any(CATALOGUE[name].key == "uncertainty" for name in rule.check.names & CATALOGUE.keys())
    if finding.outcome != "fail" or rule.severity == "info" or draws:
        return ()
    start, fixes = Trial(False, shortfall(judge, rule)), []
    for lever in _levers(judge, rule):

        def trial(step: int, lever: Lever = lever) -> Trial:
            other = judge.on(lever.case_at(step))
            return Trial(
                other.judgement(rule).outcome in ("pass", "not_applicable") and _judged(other, rule),
                shortfall(other, rule),
            )

        if lever.last > 0 and (step := first_holding(trial, start, lever.probe, lever.last)):
            fixes.append(lever.fix_at(step))
    return tuple(fixes)


def _judged(judge: BankJudge, rule: Rule) -> bool:
    """A rule that merely stopped applying is fixed only if its check holds too."""
    return judge.judgement(rule).outcome == "pass" or shortfall(judge, rule) <= 0
