"""The voltage that the ripple current makes across a bank at its worst capacitance and its aged ESR."""

from typing import NamedTuple

import numpy as np

from ..physics import limits, ripple
from ..physics.arrays import Array
from ..physics.curves import Spectrum
from ..problems import Missing
from .ageing_facts import aged_esr_factor, cold_esr_factor, lowest_capacitance_share
from .currents import Squares, flowing
from .facts import BankFacts, once
from .losses import esr_of
from .stated_facts import coldest_start
from .table_limits import REACH

ADD_IMPEDANCE = (
    "add `impedance` or `esr` to the part: tan δ is too loose a bound on the ripple voltage at this frequency"
)
TAN_DELTA_REACH = ripple.TAN_DELTA_FREQUENCY * REACH


class Swing(NamedTuple):
    """About the DC, across the bank, for each phase."""

    above: Array
    below: Array


def rests_on_tan_delta(facts: BankFacts) -> bool:
    return facts.part.esr is None and facts.part.impedance is None and facts.part.tan_delta is not None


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


def swing(facts: BankFacts, *, cold: bool = False, at_least: bool = False) -> Swing:
    """Without a `rectifier`, which states its own. `at_least` leaves out an ESR that tan δ gives far above 120 Hz."""
    if not flowing(facts):
        return Swing(*np.zeros((2, len(facts.phases))))
    part = facts.part

    def squares(spectrum: Spectrum) -> Array:
        ohms = new_esr_at(facts, spectrum.frequencies, cold=cold)
        if ohms is None:
            facts.assume("The ripple voltage leaves out the drop on the ESR: the part states no `esr` or `impedance`")
            ohms = np.zeros(len(spectrum.frequencies))
        elif at_least:
            ohms = ohms * (spectrum.frequencies <= TAN_DELTA_REACH)
        capacitance = part.capacitance * lowest_capacitance_share(facts)
        return np.square(ripple.voltage_swing(spectrum, ohms * aged_esr_factor(facts), capacitance, part.esl or 0.0))

    return Swing(*np.sqrt(Squares(facts, squares, 2, typed_only=True).while_on().T) * facts.bank.series)


@once
def warm_swing(facts: BankFacts) -> Swing:
    """For the ratings. A cold ESR lasts only until its own loss has warmed the part."""
    return swing(facts)
