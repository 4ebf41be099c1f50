"""Find where a bank and its mission contradict each other."""

from collections.abc import Callable, Iterator

from ..model.bank import Bank
from ..model.duty import Phase
from ..model.phases import NO_CYCLE, PHASE_RIPPLE, Phases
from ..problems import Location, Problem
from ..quantities import kinds as k
from ..quantities.show import show

Locate = Callable[..., Location]


def _takes_its_phases_ripple(phases: Phases, row: int) -> bool:
    if phases.cycle[row] == NO_CYCLE:
        return True
    cycle = phases.cycles[phases.cycle[row]]
    return bool((cycle.spectra[cycle.loads > 0] == PHASE_RIPPLE).any()) or not cycle.loads.any()


def faults_of_cycles(listed: tuple[Phase, ...], phases: Phases, at: Locate) -> Iterator[Problem]:
    """`at` finds a place in the list of phases."""
    for row, phase in enumerate(listed) if phases.cycles else ():
        if phases.cycle[row] == NO_CYCLE:
            continue
        period = float(phases.cycles[phases.cycle[row]].hours.sum())
        if len(listed) > 1 and period > phase.duration * (1 + 1e-9):
            yield Problem(
                at(row, "duration"),
                f"this phase is shorter than its intermittent cycle of {show(period, k.TIME)}, whose pause would thin "
                "its stress out: lengthen it, give it `intermittent: none`, or write the cycle's steps as phases",
            )
        if phase.ripple is not None and not _takes_its_phases_ripple(phases, row):
            yield Problem(
                at(row, "ripple"),
                "this ripple would be ignored, as every step of the cycle has its own: "
                "use `load` in the phase or in the steps, or give the phase `intermittent: none`",
            )


def faults_of_voltages(bank: Bank, phases: Phases, at: Locate) -> Iterator[Problem]:
    for key in ("peak_voltage", "surge_voltage"):
        if (volts := getattr(bank, key)) is not None:
            powered = phases.least_voltage[phases.voltage > 0]
            if powered.size and volts < powered.min():
                yield Problem(
                    at(key), f"{key}: this is under every phase's voltage: give the whole voltage, DC and all"
                )
