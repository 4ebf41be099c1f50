"""What the facts on stored energy ask of a bank's rail. The solver is imported only for a bank that has one."""

from typing import TYPE_CHECKING, Any

from ..model.rail import Bleeder, Rail
from ..model.spans import Span
from .esr import State
from .facts import BankFacts, need

if TYPE_CHECKING:
    from .rails.search import RailSearch, Worst


def stated_of_rail(facts: BankFacts, key: str) -> Any:
    network, rail = facts.case.network, facts.case.rail
    stated = network.rails[rail].stated if network and rail else Rail.model_construct()
    return need(getattr(stated, key) or None, key, "bank's rail")


def search_in(facts: BankFacts, state: State = "warm") -> "RailSearch":
    from .rails.profile import search_of

    return search_of(facts, state)


def banks_on_rail(facts: BankFacts) -> list[BankFacts]:
    from .rails.profile import bank_facts_of_network

    return [each for each in bank_facts_of_network(facts) if each.case.rail == facts.case.rail]


def name_corner(facts: BankFacts, search: "RailSearch", worst: "Worst", *names: str) -> None:
    from .rails.notes import corner_in_words

    facts.corners |= dict.fromkeys(names, lambda: corner_in_words(search, worst) or None)


def rail_capacitance(facts: BankFacts) -> Span:
    from .rails.stored_energy import total_capacitance

    return total_capacitance(search_in(facts))


def bleeder_resistance(facts: BankFacts) -> Span:
    bleeder: Bleeder = stated_of_rail(facts, "bleeder")
    low, high = bleeder.tolerance or (1.0, 1.0)
    return Span(bleeder.resistance.low * low, bleeder.resistance.high * high)
