"""Facts about the energy stored in a bank's rail: discharge, hot plug and regeneration."""

from ..model.network import WHOLE_RANGE
from ..model.rail import Bleeder, HotPlug, Regeneration
from ..physics import limits
from ..problems import Missing
from ..quantities import kinds as k
from .facts import BankFacts, fact, need
from .of_rail import bleeder_resistance, name_corner, rail_capacitance, search_in, stated_of_rail
from .share_facts import voltage_share
from .voltage_facts import coldest_state, peak_voltage, voltage


def _doubt_the_bleeder(facts: BankFacts, name: str, value: float, limit: float | None) -> float:
    """With no tolerance it counts as exact, which passes only with room for the widest that is usual."""
    bleeder: Bleeder = stated_of_rail(facts, "bleeder")
    if not (bleeder.tolerance or bleeder.resistance.varies) and limit and value > limit * (1 - limits.USUAL_TOLERANCE):
        facts.doubts[name] = "add `tolerance` to the rail's `bleeder`"
    return value


@fact(k.TIME, key="bleeder", for_models=False)
def discharge_time(facts: BankFacts) -> float:
    """Of the rail, through its bleeder alone: from the highest voltage, with the highest resistance and capacitance."""
    from ..physics import stored_energy

    bleeder: Bleeder = stated_of_rail(facts, "bleeder")
    ends = highest_charge(facts), need(bleeder.down_to, "down_to", "rail's `bleeder`")
    seconds = stored_energy.discharge_time(rail_capacitance(facts).high, bleeder_resistance(facts).high, *ends)
    return _doubt_the_bleeder(facts, "discharge_time", float(seconds) / k.SECONDS_PER_HOUR, bleeder.within)


def highest_charge(facts: BankFacts) -> float:
    return max(float(peak_voltage(facts).max()), facts.if_known("regeneration_voltage") or 0.0)


@fact(k.TIME, key="bleeder", for_models=False)
def max_discharge_time(facts: BankFacts) -> float:
    """The `within` of the rail's `bleeder`."""
    return float(need(stated_of_rail(facts, "bleeder").within, "within", "rail's `bleeder`"))


@fact(k.POWER, key="bleeder", for_models=False)
def bleeder_power(facts: BankFacts) -> float:
    """At the peak voltage and the lowest resistance."""
    watts = float(peak_voltage(facts).max()) ** 2 / bleeder_resistance(facts).low
    return _doubt_the_bleeder(facts, "bleeder_power", watts, stated_of_rail(facts, "bleeder").power)


@fact(k.POWER, key="bleeder", for_models=False)
def bleeder_power_rating(facts: BankFacts) -> float:
    """The `power` of the rail's `bleeder`."""
    return float(need(stated_of_rail(facts, "bleeder").power, "power", "rail's `bleeder`"))


@fact(bool, key="hot_plug", for_models=False)
def is_hot_plugged(facts: BankFacts) -> bool:
    """Whether the rail's supply is connected live."""
    network, rail = facts.case.network, facts.case.rail
    return bool(network and rail and network.rails[rail].stated.hot_plug)


def _at_hot_plug(facts: BankFacts, which: int, *names: str) -> float:
    from .rails import stored_energy

    stated_of_rail(facts, "hot_plug")
    supply, volts = stated_of_rail(facts, "supply"), float(voltage(facts).max())
    search = search_in(facts, coldest_state(facts))
    if lacking := [each.name for each in (search.own, *search.others) if "impedance" in each.lacks]:
        raise Missing(f"add `impedance` or `esr` to the part of {lacking[0]}: it sets the damping at hot plug")
    worst = stored_energy.worst_by(
        search,
        WHOLE_RANGE,
        1.0,
        lambda at: stored_energy.plugged(at, search.rail, supply, volts)[which],
        screened=facts.case.screened,
    )
    name_corner(facts, search, worst, *names)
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
    stated = stated_of_rail(facts, "hot_plug")
    return need(stated.max_current if isinstance(stated, HotPlug) else None, "max_current", "rail's `hot_plug`")


@fact(k.ENERGY, key="regeneration", for_models=False)
def regenerated_energy(facts: BankFacts) -> float:
    """The `energy` of the rail's `regeneration`."""
    return float(stated_of_rail(facts, "regeneration").energy.high)


@fact(k.VOLTAGE, key="regeneration", for_models=False)
def regeneration_voltage(facts: BankFacts) -> float:
    """Of the rail, once its lowest capacitance has taken that energy above the peak voltage; at most the clamp."""
    from ..physics import stored_energy

    stated: Regeneration = stated_of_rail(facts, "regeneration")
    start, clamp = float(peak_voltage(facts).max()), stated.clamp.high if stated.clamp else float("inf")
    return float(stored_energy.regenerated_voltage(rail_capacitance(facts).low, stated.energy.high, start, clamp))


@fact(k.VOLTAGE, key="regeneration", for_models=False)
def capacitor_regeneration_voltage(facts: BankFacts) -> float:
    """That voltage, on the worst-off capacitor."""
    return regeneration_voltage(facts) * voltage_share(facts)
