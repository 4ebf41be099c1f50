"""Facts about the energy stored in a bank's rail: hold-up, discharge, hot plug and regeneration."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from ..model.design import Restated
from ..model.network import WHOLE_RANGE
from ..model.rail import Bleeder, HoldUp, HotPlug, Rail, Regeneration
from ..model.spans import Span
from ..physics import limits
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from .currents import flowing, heaviest_load
from .esr import State, states_esr
from .facts import BankFacts, fact, need, once
from .ripple_voltage import typed_swing
from .share_facts import resistor_conductance, voltage_share
from .voltage_facts import coldest_state, peak_voltage, voltage

if TYPE_CHECKING:
    from .rails.search import RailSearch, Worst
    from .rails.stored_energy import HeldUp

_LOWEST_EFFICIENCY = 0.5  # ours: with a margin for this, a pass does not rest on an unstated one


def _stated(facts: BankFacts, key: str) -> Any:
    network, rail = facts.case.network, facts.case.rail
    stated = network.rails[rail].stated if network and rail else Rail.model_construct()
    return need(getattr(stated, key) or None, key, "bank's rail")


def _search(facts: BankFacts, state: State = "warm") -> "RailSearch":
    from .rails.profile import search_of

    return search_of(facts, state)


def _banks_on_rail(facts: BankFacts) -> list[BankFacts]:
    from .rails.profile import bank_facts_of_network

    return [each for each in bank_facts_of_network(facts) if each.case.rail == facts.case.rail]


def _name_corner(facts: BankFacts, search: "RailSearch", worst: "Worst", *names: str) -> None:
    from .rails.notes import corner_in_words

    facts.corners |= dict.fromkeys(names, lambda: corner_in_words(search, worst) or None)


def rail_capacitance(facts: BankFacts) -> Span:
    from .rails.stored_energy import total_capacitance

    return total_capacitance(_search(facts))


@fact(k.TIME, key="hold_up", for_models=False)
def required_hold_up(facts: BankFacts) -> float:
    """The `time` of the rail's `hold_up`."""
    return float(_stated(facts, "hold_up").time)


def _own_valley(facts: BankFacts, of_rail: float | None) -> float:
    """The bank's own lowest DC, `rectifier` and ripple count too."""
    phases, bank = facts.phases, facts.bank
    running = phases.voltage >= voltage(facts).max() * limits.UNPOWERED
    stated = [float(phases.least_voltage[running].min()), *([bank.rectifier.min_voltage] if bank.rectifier else [])]
    trough = 0.0 if None in flowing(facts).values() else float(typed_swing(facts)[1].max())
    return min(*stated, stated[0] if of_rail is None else of_rail) - trough


def _held_up(facts: BankFacts, stated: HoldUp) -> "tuple[HeldUp, RailSearch, Worst]":
    from .rails import stored_energy

    search = _search(facts, coldest_state(facts))
    network, rail = search.setting.network, search.rail
    if not (stated.power or network.on(rail)):
        raise Missing("add `power` to the rail's `hold_up`: no circuit draws from it")
    siemens = sum(map(resistor_conductance, _banks_on_rail(facts)))
    siemens += 1 / bleeder_resistance(facts).low if network.rails[rail].stated.bleeder else 0.0
    work_out = partial(
        stored_energy.held_up, rail=rail, stated=stated, own_valley=partial(_own_valley, facts), siemens=siemens
    )
    load, lines = max(1.0, heaviest_load(facts)), (line for line in facts.phases.lines if line.on)
    found = (stored_energy.worst_by(search, line, load, lambda corner: -work_out(corner).seconds) for line in lines)
    worst = max(found, key=lambda each: each.value)
    return work_out(search.corner(worst)), search, worst


@once
def held_up(facts: BankFacts) -> "HeldUp":
    found, search, worst = _held_up(facts, _stated(facts, "hold_up"))
    _name_corner(facts, search, worst, "hold_up_time")
    return found


@fact(k.TIME, key="hold_up", for_models=False)
def hold_up_time(facts: BankFacts) -> float:
    """Of the rail: from its lowest valley, with its capacitors at their lowest tolerance, aged and cold."""
    from .rails.notes import left_out

    stated, hours = _stated(facts, "hold_up"), held_up(facts).seconds / k.SECONDS_PER_HOUR
    network, rail = _search(facts).setting.network, _search(facts).rail
    ideal = [
        each.name
        for each in network.circuits
        if each.input in network.downstream(rail) and "efficiency" in left_out(each)
    ]
    if lacking := [each.case.name for each in _banks_on_rail(facts) if not states_esr(each)]:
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
    """Its voltages, power and capacitance, in words."""
    _, farads, _, watts, start = held_up(facts)
    volts = (show(each, k.VOLTAGE) for each in (start, _stated(facts, "hold_up").down_to))
    return f"from {' to '.join(volts)} at {show(watts, k.POWER)}, on {show(farads, k.CAPACITANCE)}"


def bleeder_resistance(facts: BankFacts) -> Span:
    bleeder: Bleeder = _stated(facts, "bleeder")
    low, high = bleeder.tolerance or (1.0, 1.0)
    return Span(bleeder.resistance.low * low, bleeder.resistance.high * high)


def _doubt_the_bleeder(facts: BankFacts, name: str, value: float, limit: float | None) -> float:
    """With no tolerance it counts as exact, which passes only with room for the widest that is usual."""
    bleeder: Bleeder = _stated(facts, "bleeder")
    if not (bleeder.tolerance or bleeder.resistance.varies) and limit and value > limit * (1 - limits.USUAL_TOLERANCE):
        facts.doubts[name] = "add `tolerance` to the rail's `bleeder`"
    return value


@fact(k.TIME, key="bleeder", for_models=False)
def discharge_time(facts: BankFacts) -> float:
    """Of the rail, through its bleeder alone: from the highest voltage, with the highest resistance and capacitance."""
    from ..physics import stored_energy

    bleeder: Bleeder = _stated(facts, "bleeder")
    ends = highest_charge(facts), need(bleeder.down_to, "down_to", "rail's `bleeder`")
    seconds = stored_energy.discharge_time(rail_capacitance(facts).high, bleeder_resistance(facts).high, *ends)
    return _doubt_the_bleeder(facts, "discharge_time", float(seconds) / k.SECONDS_PER_HOUR, bleeder.within)


def highest_charge(facts: BankFacts) -> float:
    return max(float(peak_voltage(facts).max()), facts.if_known("regeneration_voltage") or 0.0)


@fact(k.TIME, key="bleeder", for_models=False)
def max_discharge_time(facts: BankFacts) -> float:
    """The `within` of the rail's `bleeder`."""
    return float(need(_stated(facts, "bleeder").within, "within", "rail's `bleeder`"))


@fact(k.POWER, key="bleeder", for_models=False)
def bleeder_power(facts: BankFacts) -> float:
    """At the peak voltage and the lowest resistance."""
    watts = float(peak_voltage(facts).max()) ** 2 / bleeder_resistance(facts).low
    return _doubt_the_bleeder(facts, "bleeder_power", watts, _stated(facts, "bleeder").power)


@fact(k.POWER, key="bleeder", for_models=False)
def bleeder_power_rating(facts: BankFacts) -> float:
    """The `power` of the rail's `bleeder`."""
    return float(need(_stated(facts, "bleeder").power, "power", "rail's `bleeder`"))


@fact(bool, key="hot_plug", for_models=False)
def is_hot_plugged(facts: BankFacts) -> bool:
    """Whether the rail's supply is connected live."""
    network, rail = facts.case.network, facts.case.rail
    return bool(network and rail and network.rails[rail].stated.hot_plug)


def _at_hot_plug(facts: BankFacts, which: int, *names: str) -> float:
    from .rails import stored_energy

    _stated(facts, "hot_plug")
    supply, volts = _stated(facts, "supply"), float(voltage(facts).max())
    search = _search(facts, coldest_state(facts))
    if lacking := [each.name for each in (search.own, *search.others) if "impedance" in each.lacks]:
        raise Missing(f"add `impedance` or `esr` to the part of {lacking[0]}: it sets the damping at hot plug")
    worst = stored_energy.worst_by(
        search, WHOLE_RANGE, 1.0, lambda at: stored_energy.plugged(at, search.rail, supply, volts)[which]
    )
    _name_corner(facts, search, worst, *names)
    return worst.value


@fact(k.VOLTAGE, key="hot_plug", for_models=False)
def hot_plug_voltage(facts: BankFacts) -> float:
    """The rail's peak when its supply is connected live, with its capacitors anywhere from new to aged and cold."""
    return _at_hot_plug(facts, 0, "hot_plug_voltage", "capacitor_hot_plug_voltage")


@fact(k.VOLTAGE, key="hot_plug", for_models=False)
def capacitor_hot_plug_voltage(facts: BankFacts) -> float:
    """That peak, on the worst-off capacitor."""
    return hot_plug_voltage(facts) * voltage_share(facts)


@fact(k.CURRENT, key="hot_plug", for_models=False)
def inrush_current(facts: BankFacts) -> float:
    """The supply's peak current then."""
    return _at_hot_plug(facts, 1, "inrush_current")


@fact(k.CURRENT, key="hot_plug", for_models=False)
def max_inrush_current(facts: BankFacts) -> float:
    """The `max_current` of the rail's `hot_plug`."""
    stated = _stated(facts, "hot_plug")
    return need(stated.max_current if isinstance(stated, HotPlug) else None, "max_current", "rail's `hot_plug`")


@fact(k.ENERGY, key="regeneration", for_models=False)
def regenerated_energy(facts: BankFacts) -> float:
    """The `energy` of the rail's `regeneration`."""
    return float(_stated(facts, "regeneration").energy.high)


@fact(k.VOLTAGE, key="regeneration", for_models=False)
def regeneration_voltage(facts: BankFacts) -> float:
    """Of the rail, once its lowest capacitance has taken that energy above the peak voltage; at most the clamp."""
    from ..physics import stored_energy

    stated: Regeneration = _stated(facts, "regeneration")
    start, clamp = float(peak_voltage(facts).max()), stated.clamp.high if stated.clamp else float("inf")
    return float(stored_energy.regenerated_voltage(rail_capacitance(facts).low, stated.energy.high, start, clamp))


@fact(k.VOLTAGE, key="regeneration", for_models=False)
def capacitor_regeneration_voltage(facts: BankFacts) -> float:
    """That voltage, on the worst-off capacitor."""
    return regeneration_voltage(facts) * voltage_share(facts)
