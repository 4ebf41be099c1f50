"""Facts about how long a bank's rail lasts without its source."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from ..model.design import Restated
from ..model.rail import HoldUp
from ..physics import limits
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from .currents import flowing, heaviest_load
from .esr import states_esr
from .facts import BankFacts, fact, once
from .of_rail import banks_on_rail, bleeder_resistance, name_corner, search_in, stated_of_rail
from .ripple_voltage import typed_swing
from .share_facts import resistor_conductance
from .voltage_facts import coldest_state, voltage

if TYPE_CHECKING:
    from .rails.search import RailSearch, Worst
    from .rails.stored_energy import HeldUp

_LOWEST_EFFICIENCY = 0.5  # ours: with a margin for this, a pass does not rest on an unstated one


@fact(k.TIME, key="hold_up", for_models=False)
def required_hold_up(facts: BankFacts) -> float:
    """The `time` of the rail's `hold_up`."""
    return float(stated_of_rail(facts, "hold_up").time)


def _own_valley(facts: BankFacts, of_rail: float | None) -> float:
    """The bank's own lowest DC, `rectifier` and ripple count too."""
    phases, bank = facts.phases, facts.bank
    running = phases.voltage >= voltage(facts).max() * limits.UNPOWERED
    stated = [float(phases.least_voltage[running].min()), *([bank.rectifier.min_voltage] if bank.rectifier else [])]
    trough = 0.0 if None in flowing(facts).values() else float(typed_swing(facts)[1].max())
    return min(*stated, stated[0] if of_rail is None else of_rail) - trough


def _held_up(facts: BankFacts, stated: HoldUp) -> "tuple[HeldUp, RailSearch, Worst]":
    from .rails import stored_energy

    search = search_in(facts, coldest_state(facts))
    network, rail = search.setting.network, search.rail
    if not (stated.power or network.on(rail)):
        raise Missing("add `power` to the rail's `hold_up`: no circuit draws from it")
    siemens = sum(map(resistor_conductance, banks_on_rail(facts)))
    siemens += 1 / bleeder_resistance(facts).low if network.rails[rail].stated.bleeder else 0.0
    work_out = partial(
        stored_energy.held_up, rail=rail, stated=stated, own_valley=partial(_own_valley, facts), siemens=siemens
    )
    load, lines = max(1.0, heaviest_load(facts)), (line for line in facts.phases.lines if line.on)
    found = (
        stored_energy.worst_by(
            search, line, load, lambda corner: -work_out(corner).seconds, screened=facts.case.screened
        )
        for line in lines
    )
    worst = max(found, key=lambda each: each.value)
    return work_out(search.corner(worst)), search, worst


@once
def held_up(facts: BankFacts) -> "HeldUp":
    found, search, worst = _held_up(facts, stated_of_rail(facts, "hold_up"))
    name_corner(facts, search, worst, "hold_up_time")
    return found


@fact(k.TIME, key="hold_up", for_models=False)
def hold_up_time(facts: BankFacts) -> float:
    """Of the rail: from its lowest valley, with its capacitors at their lowest tolerance, aged and cold."""
    from .rails.notes import left_out
    from .rails.profile import place_of

    stated, hours = stated_of_rail(facts, "hold_up"), held_up(facts).seconds / k.SECONDS_PER_HOUR
    network, rail = place_of(facts)
    ideal = [
        each.name
        for each in network.circuits
        if each.input in network.downstream(rail) and "efficiency" in left_out(each)
    ]
    if lacking := [each.case.name for each in banks_on_rail(facts) if not states_esr(each)]:
        facts.doubts["hold_up_time"] = f"add `tan_delta` or `esr` to the part of {lacking[0]}: its drop is left out"
    elif ideal and not stated.power and hours * _LOWEST_EFFICIENCY < stated.time:
        facts.doubts["hold_up_time"] = f"add `efficiency` to '{ideal[0]}': its loss is left out"
    return hours


def kinder_hold_up(facts: BankFacts) -> Iterator[Restated]:
    """A stated `power` or `from` counts, as a load may be shed; but where the circuits say worse, that is said."""
    network, rail = facts.case.network, facts.case.rail or ""
    stated = network.rails[rail].stated.hold_up if network and network.on(rail) else None
    if stated and (stated.power or stated.from_):
        try:
            own, plain = held_up(facts), _held_up(facts, stated.model_copy(update={"power": None, "from_": None}))[0]
        except Missing:
            return
        if plain.seconds < min(own.seconds * 0.9, stated.time * k.SECONDS_PER_HOUR):
            start, watts = show(plain.start, k.VOLTAGE), show(plain.power, k.POWER)
            line = facts.case.key_lines["hold_up"]
            yield Restated(
                f"`hold_up` on line {line} is kinder than the circuits, which draw {watts} from a valley of {start}"
            )


@fact(str, for_models=False)
def hold_up_text(facts: BankFacts) -> str:
    """Its voltages, power, capacitance and ESR, in words."""
    _, farads, ohms, watts, start = held_up(facts)
    volts = (show(each, k.VOLTAGE) for each in (start, stated_of_rail(facts, "hold_up").down_to))
    behind = f" behind {show(ohms, k.RESISTANCE)}" if ohms else ""
    return f"from {' to '.join(volts)} at {show(watts, k.POWER)}, on {show(farads, k.CAPACITANCE)}{behind}"
