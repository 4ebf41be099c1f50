"""Sum a bank's ripple over its sources, phases and cycle steps, for any measure in the square of current."""

from collections.abc import Callable

import numpy as np

from ..model.phases import BANK_RIPPLE, NO_CYCLE, PHASE_RIPPLE, Cycle
from ..physics.arrays import Array, Index
from ..physics.curves import Spectrum
from ..physics.rectifier import BRIDGE_PULSES, RectifierRipple, rectifier_ripple
from ..problems import Missing
from .facts import BankFacts, kept_when_aged, need, once
from .stated_facts import capacitance

Measure = Callable[[Spectrum], Array | float]  # of the whole bank's spectrum: one number, or one for each temperature


@once
def rectifier(facts: BankFacts) -> RectifierRipple:
    stated = need(facts.bank.rectifier, "rectifier", "bank")
    pulses = stated.pulses or BRIDGE_PULSES
    if stated.pulses is None:
        facts.assume("The rectifier is taken to be a bridge, with 2 pulses: it states no `pulses`")
    if facts.bank.ripple is None:
        facts.assume("The rectifier's ripple is taken as the only one: the bank states no `ripple`")
    voltages = stated.max_voltage, stated.min_voltage
    return rectifier_ripple(capacitance(facts), stated.power, *voltages, stated.mains_frequency, pulses)


@once
def rectifier_spectrum(facts: BankFacts) -> Spectrum:
    ripple = rectifier(facts)
    return Spectrum(np.array([ripple.frequency]), np.array([ripple.rms]), 1)


@kept_when_aged
@once
def cycle_rows(facts: BankFacts) -> list[tuple[Cycle, Index]]:
    """Each cycle in use, with the phases that run it."""
    pairs = [(cycle, np.flatnonzero(facts.phases.cycle == place)) for place, cycle in enumerate(facts.phases.cycles)]
    return [pair for pair in pairs if len(pair[1])]


@kept_when_aged
@once
def steady_rows(facts: BankFacts) -> Index:
    return np.flatnonzero(facts.phases.cycle == NO_CYCLE)


@kept_when_aged
@once
def flowing(facts: BankFacts) -> dict[int, Spectrum | None]:
    """The spectra that carry current at some time, by their place in the mission's list."""
    phases = facts.phases
    uses_own = (phases.load * phases.ripple_scale) > 0
    places: set[int] = set()
    for cycle, rows in cycle_rows(facts):
        steps = set(cycle.spectra[cycle.loads > 0].tolist())
        if phases.load[rows].any():
            places |= steps - {PHASE_RIPPLE}
        uses_own[rows] &= PHASE_RIPPLE in steps
    places.update(np.bincount(phases.spectrum[uses_own]).nonzero()[0].tolist())
    spectra = {place: phases.spectra[place] for place in sorted(places)}
    return {place: spectrum for place, spectrum in spectra.items() if spectrum is None or spectrum.currents.size}


def spectra_in_use(facts: BankFacts) -> list[Spectrum]:
    spectra = [_known(spectrum) for spectrum in flowing(facts).values()]
    return [*spectra, rectifier_spectrum(facts)] if facts.bank.rectifier else spectra


def heaviest_load(facts: BankFacts) -> float:
    loads = facts.phases.load.copy()
    for cycle, rows in cycle_rows(facts):
        loads[rows] *= cycle.loads.max()
    return float(loads.max())


def no_ripple(facts: BankFacts) -> bool:
    return not flowing(facts) and facts.bank.rectifier is None


def _known(spectrum: Spectrum | None) -> Spectrum:
    if spectrum is None:
        raise Missing("add `ripple` to the bank; write 0 A if there is none")
    return spectrum


class Squares:
    """A measure of one capacitor's ripple. Each array's last axis is the measure's own, `width` long."""

    def __init__(
        self,
        facts: BankFacts,
        measure: Measure,
        width: int = 1,
        *,
        of_bank_ripple: float | None = None,
        typed_only: bool = False,
    ) -> None:
        """`of_bank_ripple` takes the place of measuring the bank's own spectrum, which may then be unknown.

        `typed_only` leaves out the ripple that is worked out from a circuit.
        """
        self.facts = facts
        if facts.bank.parallel > 1 and not no_ripple(facts):
            facts.assume("Capacitors in parallel are taken to share the ripple equally")
        self.of_spectra = np.zeros((len(facts.phases.spectra), width))
        for place, spectrum in flowing(facts).items():
            if place != BANK_RIPPLE or of_bank_ripple is None:
                self.of_spectra[place] = measure(_known(spectrum))
        if of_bank_ripple is not None:
            self.of_spectra[BANK_RIPPLE] = of_bank_ripple
        self.of_rectifier = measure(rectifier_spectrum(facts)) if facts.bank.rectifier and not typed_only else 0.0
        self.of_phases = self.of_spectra[facts.phases.spectrum] * (facts.phases.ripple_scale**2)[:, None]
        self.shares = ((facts.phases.load / facts.bank.parallel) ** 2)[:, None]

    def by_step(self, cycle: Cycle, rows: Index) -> Array:
        """(rows, steps, width)"""
        inherited = (cycle.spectra == PHASE_RIPPLE)[:, None]
        own = np.where(inherited, self.of_phases[rows, None], self.of_spectra[cycle.spectra])
        squares: Array = (own + self.of_rectifier) * (cycle.loads**2)[:, None] * self.shares[rows, None]
        return squares

    def while_on(self) -> Array:
        """(phases, width), in a cycle's heaviest step."""
        squares: Array = (self.of_phases + self.of_rectifier) * self.shares
        for cycle, rows in cycle_rows(self.facts):
            squares[rows] = self.by_step(cycle, rows).max(axis=1)
        return squares
