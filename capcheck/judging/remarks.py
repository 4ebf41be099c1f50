"""What to add to a finding that does not pass, where the cause may lie in how the bank was described."""

from collections.abc import Iterator

from ..analysis import BankFacts
from ..analysis.currents import rectifier
from ..analysis.esr import TAN_DELTA_REACH, rests_on_tan_delta
from ..analysis.restatement_facts import restatements
from ..model.pack import Rule
from ..quantities.show import show_number

_HEAT = frozenset({"self_heating", "hot_spot", "equivalent_ripple_ratio", "ripple_ratio", "wear_margin"})
_OF_RIPPLE = {"equivalent_ripple_ratio", "ripple_voltage", "capacitor_reverse_voltage"}
_SUSPECT_RISE = 100.0  # K
_OVERSIZED = 1.5  # times the capacitance that a rectifier's swing needs


def _heats_by_esr_far_above_120_hz(facts: BankFacts) -> bool:
    by_esr = facts.if_known("self_heating_route") not in ("rated-ripple", None)
    return by_esr and (facts.if_known("ripple_frequency") or 0.0) > TAN_DELTA_REACH


def on_heat(facts: BankFacts, rule: Rule) -> Iterator[str]:
    if _HEAT.isdisjoint(rule.check.names):
        return
    if facts.bank.self_heating_route:
        yield from (each.text for each in restatements(facts)[len(facts.case.restated) :] if each.judged)
    rise = facts.if_known("self_heating")
    if rise is None or facts.bank.measurement or rule.severity != "error":
        return
    if "self_heating" in rule.check.names and rise.max() > _SUSPECT_RISE:
        yield "Is all of that current the capacitor's? Leave out what the supply and other capacitors carry"
    if rests_on_tan_delta(facts) and _heats_by_esr_far_above_120_hz(facts):
        yield "The ESR comes from tan δ, which overstates it at this frequency: add the part's `impedance`"
    if facts.bank.rectifier and (times := facts["capacitance"] / rectifier(facts).min_capacitance) > _OVERSIZED:
        yield (
            f"The `rectifier` key overstates the ripple, as the bank has {show_number(times, 2)} times the capacitance "
            "that its swing needs. It may well pass when written as a circuit, under `circuits` with "
            "`topology: rectifier`"
        )


def on_rail(facts: BankFacts, rule: Rule) -> Iterator[str]:
    """What the spec leaves out of its circuits and rails, where that makes the ripple higher."""
    network, rail = facts.case.network, facts.case.rail or ""
    if network is None or rule.severity != "error" or not network.on(rail) or _OF_RIPPLE.isdisjoint(rule.check.names):
        return
    if facts["shares_rail"] and facts.if_known("sharing_gaps"):
        yield f"It may pass once its share is known, as {facts['sharing_text']}"
    if not (network.feeding(rail) or network.rails[rail].stated.supply):
        yield "The capacitors are given all the ripple: a `supply` on the rail would take the slow part of it"
    for circuit in network.on(rail):
        if circuit.topology in ("h-bridge", "stepper") and circuit.stated.modulation is None:
            yield f"'{circuit.name}' is taken as bipolar; `modulation: unipolar` gives half the ripple"
            return
