"""A part's ESR by frequency, from its table, its impedance or its tan δ."""

from typing import Literal

import numpy as np

from ..model.part import Part
from ..physics import ripple
from ..physics.arrays import Array
from ..physics.curves import EsrTable, Spectrum
from .facts import BankFacts, need
from .table_limits import REACH, note_extension, within_reach

TAN_DELTA_REACH = ripple.TAN_DELTA_FREQUENCY * REACH  # above it, tan δ is only a loose bound on the ESR
State = Literal["warm", "cold", "at least"]  # the last leaves out that bound


def rests_on_tan_delta(facts: BankFacts) -> bool:
    return facts.part.esr is None and facts.part.impedance is None and facts.part.tan_delta is not None


def esr_table(facts: BankFacts) -> EsrTable | None:
    if facts.bank.esr == "maximum":
        return facts.part.esr
    facts.assume("The typical ESR is used, not the maximum: some capacitors will run hotter")
    return need(facts.part.typical_esr, "typical_esr", "part")


def states_esr(facts: BankFacts) -> bool:
    """A maximum, in any form."""
    return (facts.part.esr, facts.part.tan_delta, facts.part.impedance) != (None, None, None)


def has_esr(facts: BankFacts) -> bool:
    return facts.bank.esr == "typical" or states_esr(facts)


def esr_temperatures(facts: BankFacts) -> tuple[float, ...]:
    table = esr_table(facts)
    return table.temperatures if table else ()


def _at_any_frequency(facts: BankFacts, frequencies: Array, table: EsrTable) -> Array:
    """Such a figure is often that of 100 kHz. At the mains' frequencies, tan δ then says that the ESR is higher."""
    ohms, part = ripple.esr_at(frequencies, table), facts.part
    if part.tan_delta is None or table is not part.esr:
        return ohms
    by_tan_delta = ripple.esr_from_tan_delta(frequencies, part.tan_delta, part.capacitance)
    by_tan_delta *= np.log(TAN_DELTA_REACH / frequencies).clip(0, 1)
    if (by_tan_delta > ohms[:, 0]).any():
        facts.assume("At low frequencies the ESR is that of tan δ, the higher: the part's `esr` names no frequency")
    return np.maximum(ohms, by_tan_delta[:, None])


def esr_of(facts: BankFacts, spectrum: Spectrum, table: EsrTable | None) -> Array:
    """Ω: a row for each of the spectrum's frequencies, a column for each temperature. Of two bounds, the lower."""
    part, frequencies = facts.part, spectrum.frequencies
    if table is None and part.tan_delta is None:
        stated = need(part.impedance, "esr`, `impedance` or `tan_delta", "part")
        within_reach(spectrum, stated.frequency or 0.0, "esr")
        ohms = np.full((len(frequencies), 1), np.inf)
    elif table is None:
        ohms = ripple.esr_from_tan_delta(frequencies, part.tan_delta or 0.0, part.capacitance)[:, None]
    elif not table.frequencies:
        return _at_any_frequency(facts, frequencies, table)
    elif part.tan_delta and not table.temperatures and frequencies.min() < table.frequencies[0] / REACH:
        far = frequencies[:, None] < table.frequencies[0] / REACH
        by_tan_delta = ripple.esr_from_tan_delta(frequencies, part.tan_delta, part.capacitance)[:, None]
        ohms = np.where(far, np.maximum(by_tan_delta, table.ohms[0][0]), ripple.esr_at(frequencies, table))
        facts.assume("Over a decade under the frequency of the part's `esr`, ESR is worked out from tan δ (CDE)")
    else:
        ohms = ripple.esr_at(within_reach(spectrum, table.frequencies[0], "esr"), table)
        note_extension(facts, spectrum, table.frequencies[0], "ESR is taken to rise as 1/f")
    bound = ohms
    if part.impedance and not (table and table.temperatures):
        value, frequency = part.impedance
        bound = ripple.esr_from_impedance(frequencies, value, frequency or 0.0, part.ripple_multipliers)[:, None]
    if (bound < ohms).any():
        facts.assume("The part's maximum `impedance` stands in for its ESR where that is the closer bound")
    if table is None and (ohms <= bound).any():
        facts.assume("ESR is worked out from tan δ by CDE's model (D = 0.013), and held at its 20 °C value")
    lower: Array = np.minimum(ohms, bound)
    return lower


def least_stated_esr(part: Part, frequencies: Array) -> Array | None:
    """As the part states it: held below its lowest frequency, and at its best temperature."""
    curves = [np.full(len(frequencies), part.impedance.value)] if part.impedance else []
    for table in filter(None, (part.esr, part.typical_esr)):
        curves.append(ripple.esr_at(np.maximum(frequencies, (table.frequencies or (0.0,))[0]), table).min(axis=1))
    least: Array | None = np.min(curves, axis=0) if curves else None
    return least
