"""Facts about the bank at the end of its life and in the cold, and about random failures."""

import numpy as np

from ..physics import limits
from ..physics.arrays import Array
from ..physics.curves import Spectrum
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from .currents import no_ripple
from .facts import BankFacts, fact, need
from .heat_facts import hot_spot, share_of_time_above
from .life_facts import required_life
from .losses import esr_of
from .ripple_facts import rectifier_capacitance
from .stated_facts import ambient, capacitance, coldest_start
from .table_limits import Runaway


@fact(k.FRACTION)
def capacitance_drift(facts: BankFacts) -> float:
    """The loss of capacitance at the end of life: the part's limit, else Rifa's."""
    if facts.part.end_of_life.capacitance is not None:
        return 1 - facts.part.end_of_life.capacitance.low
    drift = limits.capacitance_drift(facts.part.rated_voltage)
    facts.assume(
        f"Capacitance is taken to fall {show(drift, k.FRACTION)} by the end of life (Rifa): the part sets no limit"
    )
    return drift


@fact(k.FRACTION, key="min_ambient")
def cold_capacitance_loss(facts: BankFacts) -> float:
    """Lost at the coldest start, if that is under 0 °C: the part's figure, else DfR's bound."""
    if coldest_start(facts) >= limits.COLD:
        return 0.0
    if facts.part.cold_capacitance_loss is not None:
        return facts.part.cold_capacitance_loss
    facts.assume("Under 0 °C, 20 % more capacitance is taken off (DfR): the part states no `cold_capacitance_loss`")
    return limits.COLD_CAPACITANCE_LOSS


@fact(k.CAPACITANCE, key="parallel")
def worst_capacitance(facts: BankFacts) -> float:
    """Of the bank: at the lowest tolerance, aged, and cold."""
    lowest = capacitance(facts) * need(facts.part.tolerance, "tolerance", "part").low
    return lowest * (1 - capacitance_drift(facts)) * (1 - cold_capacitance_loss(facts))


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


@fact(k.RATIO)
def aged_esr_factor(facts: BankFacts) -> float:
    """ESR at the end of life ÷ its first value: the part's limit, else its limit on tan δ or 2 (Rifa), the greater."""
    own = facts.part.end_of_life
    if own.esr is not None:
        return own.esr
    if (own.tan_delta or 0) >= limits.AGED_ESR_FACTOR and own.tan_delta:
        return own.tan_delta  # ESR is in proportion to tan δ
    if not no_ripple(facts) or facts.case.requirements.max_esr:
        facts.assume("ESR is taken to double by the end of life (Rifa): the part sets no limit")
    return limits.AGED_ESR_FACTOR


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


def bank_esr(facts: BankFacts, frequency: float, temperatures: Array) -> Array:
    """Of the whole bank when new, from the part's maximum ESR."""
    table = facts.part.esr
    ohms = (
        esr_of(facts, Spectrum(np.array([frequency]), np.ones(1), 1), table)[0]
        * facts.bank.series
        / facts.bank.parallel
    )
    if not (table and table.temperatures):
        return np.full(len(temperatures), ohms[0])
    if temperatures.min() < table.temperatures[0] - 1e-9:
        raise Missing(f"extend the part's `esr` matrix down to {show(temperatures.min(), k.TEMPERATURE)}")
    values: Array = np.interp(temperatures, table.temperatures, ohms)
    return values


@fact(k.RESISTANCE)
def new_esr(facts: BankFacts) -> float:
    """Of the bank when new, at the frequency of `max_esr`: the highest over the ambients that it meets."""
    frequency = need(facts.case.requirements.max_esr, "max_esr", "requirements").frequency or 0.0
    return float(bank_esr(facts, frequency, np.append(ambient(facts), coldest_start(facts))).max())


@fact(k.RATIO)
def worst_esr_factor(facts: BankFacts) -> float:
    """On `new_esr`: for age, and for the cold too where no matrix covers it."""
    if coldest_start(facts) >= limits.COLD or (facts.part.esr and facts.part.esr.temperatures):
        return aged_esr_factor(facts)
    facts.assume("Aged and under 0 °C, ESR is taken as 15 times its room value (DfR): the part has no `esr` matrix")
    return limits.COLD_AGED_ESR_FACTOR * max(1.0, aged_esr_factor(facts) / limits.AGED_ESR_FACTOR)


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
