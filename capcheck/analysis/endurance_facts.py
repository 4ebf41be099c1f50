"""Facts about what the aged, cold bank must still do, and about random failures."""

import numpy as np

from ..physics import limits
from ..physics.arrays import Array
from ..quantities import kinds as k
from .ageing_facts import aged_esr_factor, bank_esr, cold_esr_factor
from .facts import BankFacts, fact, need
from .heat_facts import hot_spot, share_of_time_above
from .life_facts import required_life
from .ripple_facts import rectifier_capacitance
from .stated_facts import ambient, coldest_start
from .table_limits import Runaway


@fact(bool)
def needs_min_capacitance(facts: BankFacts) -> bool:
    """Whether the bank has a `min_capacitance` or a rectifier."""
    return facts.case.requirements.min_capacitance is not None or facts.bank.rectifier is not None


@fact(k.CAPACITANCE)
def min_capacitance(facts: BankFacts) -> float:
    """The larger of the required `min_capacitance` and the rectifier's need."""
    stated = facts.case.requirements.min_capacitance
    if facts.bank.rectifier is None:
        return need(stated, "min_capacitance", "requirements")
    return max(stated or 0.0, rectifier_capacitance(facts))


@fact(k.TEMPERATURE, for_models=False)
def aged_hot_spot(facts: BankFacts) -> Array:
    """The hot spot with the end-of-life ESR; infinite if it never settles."""
    hot_spot(facts)
    try:
        return hot_spot(facts.with_heat_scale(aged_esr_factor(facts)))
    except Runaway:
        return np.full(len(facts.phases), np.inf)


@fact(k.RESISTANCE)
def max_esr(facts: BankFacts) -> float:
    """The required limit on the bank's ESR."""
    return need(facts.case.requirements.max_esr, "max_esr", "requirements").value


@fact(k.RESISTANCE)
def new_esr(facts: BankFacts) -> float:
    """Of the bank when new, at the frequency of `max_esr`: the highest over the ambients that it meets."""
    frequency = need(facts.case.requirements.max_esr, "max_esr", "requirements").frequency or 0.0
    return float(bank_esr(facts, frequency, np.append(ambient(facts), coldest_start(facts))).max())


@fact(k.RATIO)
def worst_esr_factor(facts: BankFacts) -> float:
    """On `new_esr`: for age, and for the cold too where no matrix covers it."""
    return aged_esr_factor(facts) * cold_esr_factor(facts)


@fact(k.RESISTANCE, key="parallel")
def worst_esr(facts: BankFacts) -> float:
    """Of the bank, aged and cold, at the frequency of `max_esr`."""
    return new_esr(facts) * worst_esr_factor(facts)


@fact(k.TIME, key="intermittent", for_models=False)
def excursion_time(facts: BankFacts) -> float:
    """The time in the required life with the hot spot above the pack's `intermittent_hot_spot`."""
    share = share_of_time_above(facts, facts.parameter("intermittent_hot_spot"))
    return share * required_life(facts) if share else 0.0


@fact(k.COUNT, for_models=False)
def expected_failures(facts: BankFacts) -> float:
    """Capacitors of this bank, over the fleet and the required life, that fail at random. Wear-out is not in it."""
    count = need(facts.case.requirements.fleet, "fleet", "requirements") * facts.bank.series * facts.bank.parallel
    return limits.random_failures(count, need(facts.part.failure_rate, "failure_rate", "part"), required_life(facts))
