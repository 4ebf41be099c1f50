"""Facts about what age and cold do to a part's capacitance and ESR."""

import numpy as np

from ..physics import limits, ripple
from ..physics.arrays import Array
from ..physics.curves import Spectrum
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from .currents import no_ripple
from .esr import esr_of
from .facts import BankFacts, fact, need, once
from .stated_facts import capacitance, coldest_start
from .table_limits import REACH


@fact(k.FRACTION)
def capacitance_drift(facts: BankFacts) -> float:
    """The loss of capacitance at the end of life: the part's limit, else Rifa's."""
    if facts.part.end_of_life.capacitance is not None:
        return 1 - facts.part.end_of_life.capacitance.low
    drift = limits.capacitance_drift(facts.part.rated_voltage)
    facts.assume(
        f"Capacitance is taken to fall {show(drift, k.FRACTION)} by the end of life (Rifa): the part sets no limit"
    )
    return drift


@fact(k.FRACTION, key="min_ambient")
def cold_capacitance_loss(facts: BankFacts) -> float:
    """Lost at the coldest start, if that is under 0 °C: the part's figure, else DfR's bound."""
    if coldest_start(facts) >= limits.COLD:
        return 0.0
    if facts.part.cold_capacitance_loss is not None:
        return facts.part.cold_capacitance_loss
    facts.assume("Under 0 °C, 20 % more capacitance is taken off (DfR): the part states no `cold_capacitance_loss`")
    return limits.COLD_CAPACITANCE_LOSS


@fact(k.CAPACITANCE, key="parallel")
def worst_capacitance(facts: BankFacts) -> float:
    """Of the bank: at the lowest tolerance, aged, and cold."""
    lowest = capacitance(facts) * need(facts.part.tolerance, "tolerance", "part").low
    return lowest * (1 - capacitance_drift(facts)) * (1 - cold_capacitance_loss(facts))


@once
def lowest_capacitance_share(facts: BankFacts) -> float:
    """As for `worst_capacitance`, with the usual figure for what is not stated."""
    part, coldest = facts.part, facts.if_known("min_ambient")
    share = (part.tolerance.low if part.tolerance else 1 - limits.USUAL_TOLERANCE) * (1 - capacitance_drift(facts))
    if part.tolerance is None:
        facts.assume(f"The tolerance is taken as ±{show(limits.USUAL_TOLERANCE, k.FRACTION)}: the part states none")
    return share * (1 - cold_capacitance_loss(facts)) if coldest is not None and coldest < limits.COLD else share


@fact(k.RATIO)
def aged_esr_factor(facts: BankFacts) -> float:
    """ESR at the end of life ÷ its first value: the part's limit, else its limit on tan δ or 2 (Rifa), the greater."""
    own = facts.part.end_of_life
    if own.esr is not None:
        return own.esr
    if (own.tan_delta or 0) >= limits.AGED_ESR_FACTOR and own.tan_delta:
        return own.tan_delta  # ESR is in proportion to tan δ
    if not no_ripple(facts) or facts.case.requirements.max_esr:
        facts.assume("ESR is taken to double by the end of life (Rifa): the part sets no limit")
    return limits.AGED_ESR_FACTOR


def bank_esr(facts: BankFacts, frequency: float, temperatures: Array) -> Array:
    """Of the whole bank when new, from the part's maximum ESR."""
    table = facts.part.esr
    ohms = (
        esr_of(facts, Spectrum(np.array([frequency]), np.ones(1), 1), table)[0]
        * facts.bank.series
        / facts.bank.parallel
    )
    if not (table and table.temperatures):
        return np.full(len(temperatures), ohms[0])
    if temperatures.min() < table.temperatures[0] - 1e-9:
        raise Missing(f"extend the part's `esr` matrix down to {show(temperatures.min(), k.TEMPERATURE)}")
    values: Array = np.interp(temperatures, table.temperatures, ohms)
    return values


@fact(k.RATIO, key="min_ambient")
def cold_esr_factor(facts: BankFacts) -> float:
    """ESR at the coldest start ÷ its room value, where no matrix covers it: by Rifa's matrix, or 1 for a polymer."""
    coldest, table = coldest_start(facts), facts.part.esr
    if coldest >= limits.ROOM or facts.part.technology == "polymer" or (table and table.temperatures):
        return 1.0
    if coldest < min(limits.COLD_ESR) - 1e-9:
        raise Missing(f"give the part an `esr` matrix down to {show(coldest, k.TEMPERATURE)}")
    factor = limits.cold_esr_factor(coldest)
    facts.assume(
        f"At {show(coldest, k.TEMPERATURE)}, ESR is taken as {show(factor, k.RATIO)} times its room value, "
        "as in Rifa's wet parts: the part has no `esr` matrix"
    )
    return factor


def new_esr_at(facts: BankFacts, frequencies: Array, *, cold: bool = False) -> Array | None:
    """One capacitor's maximum, from room temperature up or from the coldest start. None if the part gives nothing."""
    part, table = facts.part, facts.part.esr
    stated = table.frequencies[:1] if table else (part.impedance.frequency,) if part.impedance else ()
    lowest = (stated[0] or 0.0) / REACH if stated and (table or part.tan_delta is None) else 0.0
    try:
        ohms = esr_of(facts, Spectrum(np.maximum(frequencies, lowest), np.ones(len(frequencies)), 0), table)
    except Missing:
        return None
    if table and table.temperatures:
        coolest = coldest_start(facts) if cold else limits.ROOM
        if coolest < table.temperatures[0] - 1e-9 and cold:
            raise Missing("extend the part's `esr` matrix down to the coldest start")
        met = [coolest, *(each for each in table.temperatures if each > coolest)]
        return np.array([np.interp(met, table.temperatures, row).max() for row in ohms])
    if part.tan_delta is not None and (beyond := frequencies < lowest).any():
        ohms[beyond, 0] = ripple.esr_from_tan_delta(frequencies[beyond], part.tan_delta, part.capacitance)
    return ohms[:, 0] * (cold_esr_factor(facts) if cold else 1.0)
