"""A part's ESR and the loss in it, and the thermal resistance that the spec states."""

import numpy as np

from ..physics import ripple
from ..physics.arrays import Array
from ..physics.curves import EsrTable, RthTable, Spectrum
from ..physics.heating import Loss
from .currents import Squares
from .facts import BankFacts, kept_when_aged, need, once
from .ripple_facts import note_extension
from .table_limits import within_reach


def esr_table(facts: BankFacts) -> EsrTable | None:
    if facts.bank.esr == "maximum":
        return facts.part.esr
    facts.assume("The typical ESR is used, not the maximum: some capacitors will run hotter")
    return need(facts.part.typical_esr, "typical_esr", "part")


def has_esr(facts: BankFacts) -> bool:
    part = facts.part
    return facts.bank.esr == "typical" or (part.esr, part.tan_delta, part.impedance) != (None, None, None)


def esr_temperatures(facts: BankFacts) -> tuple[float, ...]:
    table = esr_table(facts)
    return table.temperatures if table else ()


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
        return ripple.esr_at(frequencies, table)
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


@kept_when_aged
@once
def loss_squares(facts: BankFacts) -> Squares:
    table = esr_table(facts)
    width = len(esr_temperatures(facts)) or 1
    return Squares(facts, lambda spectrum: spectrum.currents**2 @ esr_of(facts, spectrum, table), width)


@once
def loss_while_on(facts: BankFacts) -> Loss:
    """Of one capacitor, for each phase, with the bank's `heat_scale`."""
    return Loss(esr_temperatures(facts), loss_squares(facts).while_on() * np.reshape(facts.heat_scale, (-1, 1)))


def stated_resistance(facts: BankFacts) -> RthTable | None:
    """Hot spot to ambient: the bank's, else the part's, else the sum of the part's network."""
    table = facts.bank.thermal_resistance or facts.part.thermal_resistance
    network = facts.part.thermal_network
    if table is None and network.hot_spot_to_case and network.case_to_ambient:
        return RthTable((), (), ((network.hot_spot_to_case + network.case_to_ambient,),))
    return table
