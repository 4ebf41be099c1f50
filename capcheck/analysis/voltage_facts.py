"""Facts about voltage, series strings and their balance resistors."""

import math

import numpy as np

from ..model.bank import BalanceResistor
from ..physics import limits, strings
from ..physics.arrays import Array
from ..physics.curves import Tolerance
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from .facts import BankFacts, Facts, fact, need
from .stated_facts import stated_in_every_phase

_RESISTOR = "bank's `balance_resistor`"


@fact(k.VOLTAGE, key="voltage")
def voltage(facts: BankFacts) -> Array:
    """DC, across the bank."""
    return stated_in_every_phase(facts, facts.phases.voltage, "voltage")


@fact(k.VOLTAGE, key="rectifier")
def no_load_voltage(facts: BankFacts) -> float:
    """The rectifier's highest voltage: unloaded, at high mains."""
    rectifier = need(facts.bank.rectifier, "rectifier", "bank")
    highest = rectifier.max_voltage
    for key in ("high_mains", "no_load_rise"):
        if getattr(rectifier, key) is None:
            facts.assume(f"The rectifier states no `{key}`: none is allowed for")
        highest *= 1 + (getattr(rectifier, key) or 0.0)
    return highest


@fact(k.VOLTAGE, key="voltage")
def peak_voltage(facts: BankFacts) -> Array:
    """Across the bank: the highest of the DC voltage, `peak_voltage` and a rectifier's no-load voltage."""
    direct = voltage(facts)
    if facts.bank.peak_voltage is None and facts.bank.rectifier is None:
        facts.assume("The peak voltage is taken as the DC voltage: the bank states no `peak_voltage`")
        return direct
    return np.maximum(
        direct, max(facts.bank.peak_voltage or 0.0, no_load_voltage(facts) if facts.bank.rectifier else 0.0)
    )


def stated_or_default_leakage(facts: Facts) -> float:
    if facts.part.leakage is not None:
        return facts.part.leakage
    current = strings.default_leakage(facts.part.capacitance, facts.part.rated_voltage)
    facts.assume(f"Leakage is taken as {show(current, k.CURRENT)}, 0.01 · C · V (DfR): the part states no `leakage`")
    return current


@fact(k.CURRENT)
def leakage(facts: BankFacts) -> float:
    """The part's leakage limit, else DfR's rule."""
    return stated_or_default_leakage(facts)


@fact(k.RESISTANCE)
def insulation_resistance(facts: BankFacts) -> float:
    """R1: the rated voltage ÷ the leakage limit."""
    return facts.part.rated_voltage / leakage(facts)


def mismatch(facts: BankFacts) -> float:
    factor = facts.parameter("leakage_mismatch")
    facts.assume(
        f"One capacitor of a string is taken to leak {factor:g} times less than the others (`leakage_mismatch`)"
    )
    return max(factor, 1 / factor) if factor > 0 else need(None, "leakage_mismatch", "pack, above zero")


@fact(bool, key="balance_resistor")
def resistors_fitted(facts: BankFacts) -> bool:
    """Whether the string has balance resistors."""
    if facts.bank.balance_resistor is None:
        raise Missing("add `balance_resistor` to the bank; write none if there are none")
    return isinstance(facts.bank.balance_resistor, BalanceResistor)


def _resistor(facts: BankFacts) -> BalanceResistor:
    resistor = facts.bank.balance_resistor
    return need(resistor if isinstance(resistor, BalanceResistor) else None, "balance_resistor", "bank")


def _resistor_band(facts: BankFacts, fact_name: str) -> Tolerance:
    """Without a tolerance the resistors count as exact, which can fail a rule but not pass it."""
    tolerance = _resistor(facts).tolerance
    if tolerance is None:
        facts.doubts[fact_name] = f"add `tolerance` to the {_RESISTOR}"
    return tolerance or strings.EXACT


@fact(k.FRACTION, key="series")
def tolerance_share(facts: BankFacts) -> float:
    """Of the string's voltage, on the worst-off capacitor, by capacitance tolerance."""
    if facts.bank.series == 1:
        return 1.0
    return strings.worst_share_by_tolerance(facts.bank.series, need(facts.part.tolerance, "tolerance", "part"))


@fact(k.FRACTION, key="balance_resistor")
def leakage_share(facts: BankFacts) -> float:
    """Of the string's voltage, on the worst-off capacitor, by leakage mismatch."""
    if facts.bank.series == 1:
        return 1.0
    fitted = resistors_fitted(facts)
    resistor = (
        (_resistor(facts).resistance, _resistor_band(facts, "leakage_share")) if fitted else (math.inf, strings.EXACT)
    )
    return strings.worst_share_by_leakage(facts.bank.series, insulation_resistance(facts), mismatch(facts), *resistor)


@fact(k.FRACTION, key="series")
def voltage_share(facts: BankFacts) -> float:
    """The larger of the two shares."""
    if facts.bank.series > 1 and facts.bank.balance_resistor is None:
        facts.assume("The string's voltage is shared by tolerance alone: the bank states no `balance_resistor`")
        return tolerance_share(facts)
    return max(tolerance_share(facts), leakage_share(facts))


@fact(k.VOLTAGE, key="voltage")
def capacitor_voltage(facts: BankFacts) -> Array:
    """The peak voltage on the worst-off capacitor."""
    return peak_voltage(facts) * voltage_share(facts)


@fact(k.FRACTION, key="voltage")
def peak_voltage_ratio(facts: BankFacts) -> Array:
    """`capacitor_voltage` ÷ the rated voltage."""
    return capacitor_voltage(facts) / facts.part.rated_voltage


@fact(k.RATIO, key="voltage")
def voltage_ratio(facts: BankFacts) -> Array:
    """x: the DC voltage on the worst-off capacitor ÷ the rated voltage."""
    return voltage(facts) * (voltage_share(facts) / facts.part.rated_voltage)


@fact(k.VOLTAGE, key="balance_resistor")
def leakage_voltage(facts: BankFacts) -> Array:
    """The peak voltage on the worst-off capacitor, by leakage mismatch alone."""
    share = leakage_share(facts)
    if "leakage_share" in facts.doubts:
        facts.doubts["leakage_voltage"] = facts.doubts["leakage_share"]
    return peak_voltage(facts) * share


@fact(k.VOLTAGE, key="surge_voltage")
def capacitor_surge(facts: BankFacts) -> float:
    """The surge on the worst-off capacitor."""
    surge = need(facts.bank.surge_voltage, "surge_voltage", "bank") * voltage_share(facts)
    unstated = [key for key in ("surge_count", "surge_duration", "surge_interval") if getattr(facts.bank, key) is None]
    if unstated and surge > facts.part.rated_voltage:
        facts.assume(f"The surge is taken to be rare and short: the bank states no `{'`, `'.join(unstated)}`")
    return surge


@fact(k.VOLTAGE)
def surge_limit(facts: BankFacts) -> float:
    """The part's surge voltage, else the IEC figure."""
    if facts.part.surge_voltage is not None:
        return facts.part.surge_voltage
    factor = limits.surge_factor(facts.part.rated_voltage)
    facts.assume(f"The surge limit is taken as {factor:g} × rated (IEC 60384-4, second-hand): the part states none")
    return factor * facts.part.rated_voltage


@fact(k.VOLTAGE, key="reverse_voltage")
def capacitor_reverse_voltage(facts: BankFacts) -> float:
    """The reverse voltage on the worst-off capacitor."""
    return need(facts.bank.reverse_voltage, "reverse_voltage", "bank") * voltage_share(facts)


@fact(k.VOLTAGE)
def reverse_limit(facts: BankFacts) -> float:
    """The reverse voltage that the part allows: none unless it says so."""
    return facts.part.reverse_voltage or 0.0


@fact(k.RESISTANCE, key="balance_resistor")
def balance_resistance(facts: BankFacts) -> float:
    """Across each capacitor."""
    return _resistor(facts).resistance


@fact(k.FRACTION, key="balance_resistor")
def balance_tolerance(facts: BankFacts) -> float:
    """The wider side of the resistor's tolerance."""
    low, high = need(_resistor(facts).tolerance, "tolerance", _RESISTOR)
    return max(1 - low, high - 1)


@fact(k.POWER, key="balance_resistor")
def balance_power(facts: BankFacts) -> float:
    """In a resistor at the bottom of its tolerance, across the worst-off capacitor."""
    lowest = balance_resistance(facts) * _resistor_band(facts, "balance_power").low
    return float(capacitor_voltage(facts).max()) ** 2 / lowest


@fact(k.POWER, key="balance_resistor")
def balance_power_rating(facts: BankFacts) -> float:
    """Of each resistor."""
    return need(_resistor(facts).power, "power", _RESISTOR)


@fact(k.TIME, key="balance_resistor")
def balance_time_constant(facts: BankFacts) -> float:
    """RB · C, of one capacitor and its resistor."""
    return balance_resistance(facts) * facts.part.capacitance / k.SECONDS_PER_HOUR


@fact(k.RESISTANCE)
def suggested_balance_resistance(facts: BankFacts) -> float:
    """Rifa's rule of thumb, for a string."""
    need(facts.bank.series > 1 or None, "series", "bank")
    return strings.suggested_balance_resistor(facts.part.capacitance)


@fact(k.RESISTANCE, key="balance_resistor")
def max_balance_resistance(facts: BankFacts) -> float:
    """The largest exact resistor that still balances the string: infinite if any will do, zero if none will."""
    if facts.bank.series == 1:
        return math.inf
    highest, rated = float(peak_voltage(facts).max()), facts.part.rated_voltage
    return strings.largest_balance_resistor(
        facts.bank.series, highest, rated, insulation_resistance(facts), mismatch(facts)
    )


@fact(str, for_models=False)
def balance_text(facts: BankFacts) -> str:
    """The resistor fitted and the largest that would do, in words."""
    fitted = (
        f"{show(balance_resistance(facts), k.RESISTANCE)} fitted" if resistors_fitted(facts) else "no resistors fitted"
    )
    largest = max_balance_resistance(facts)
    limit = "any value balances it" if math.isinf(largest) else f"at most {show(largest, k.RESISTANCE)}, if exact"
    return f"{fitted}; {limit if largest else 'no value balances it'}"
