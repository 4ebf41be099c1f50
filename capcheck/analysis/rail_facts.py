"""Facts about the circuits on a bank's rail, and about how the rail shares its ripple."""

from collections.abc import Collection

from ..physics.service import DOUBLING
from ..problems import Missing
from ..quantities import kinds as k
from .currents import has_rail_ripple
from .esr import TAN_DELTA_REACH
from .facts import BankFacts, fact, need, once
from .voltage_facts import coldest_state

# The facts that a rule may read, by the aim of the search that finds their worst case.
_OF_THE_LIFE = frozenset(
    {"life", "wear_life", "wear_margin", "margin", "lowest_wear_margin"}
    | {"bank_b10_life", "bank_miss_probability", "miss_probability"}
)
HEAT_FACTS = _OF_THE_LIFE | {
    *("self_heating", "peak_self_heating", "hot_spot", "aged_hot_spot", "boiling_margin", "power_loss"),
    *("ripple_ratio", "equivalent_ripple_ratio"),
}
_AIMS = {
    "heat": HEAT_FACTS,
    "rms": {"ripple_current", "ripple_share"},
    "peak": {"peak_voltage", "capacitor_voltage", "peak_voltage_ratio", "leakage_voltage", "balance_power"},
    "dip": {"lowest_voltage", "valley_ratio", "capacitor_reverse_voltage"},
    "swing": {"ripple_voltage"},
}


def worst_case(facts: BankFacts, names: Collection[str], row: int | None = None) -> str | None:
    """Where among the ranges of the bank's network these facts are at their worst, in words."""
    if own := next((facts.corners[name] for name in sorted(names) if name in facts.corners), None):
        return own()
    aim = next((aim for aim, of_aim in _AIMS.items() if not of_aim.isdisjoint(names)), None)
    if aim is None or not has_rail_ripple(facts):
        return None
    from .rails.notes import corner_in_words
    from .rails.profile import search_of, worst_of

    state = coldest_state(facts) if aim == "swing" else "warm"
    try:
        if row is None and not _OF_THE_LIFE.isdisjoint(names):
            row = int((facts.phases.served * 2 ** (facts["hot_spot"] / DOUBLING)).argmax())  # it wears most
        worst = worst_of(facts, aim, row, state)  # type: ignore[arg-type]
        return (worst and corner_in_words(search_of(facts, state), worst)) or None
    except Missing:
        return None


@fact(bool, key="rail", for_models=False)
def has_circuit(facts: BankFacts) -> bool:
    """Whether a circuit drives the bank's rail."""
    network, rail = facts.case.network, facts.case.rail
    return bool(network and rail and network.on(rail))


@once
def _stall(facts: BankFacts) -> str | None:
    from .rails.corner import Stalled
    from .rails.profile import profile

    try:
        profile(facts, "dip")
        profile(facts, "heat")
    except Stalled as stalled:
        return str(stalled)
    return None


@fact(bool, key="rail", for_models=False)
def circuits_run(facts: BankFacts) -> bool:
    """Whether the circuits reach every operating point with these capacitors, aged and at their lowest tolerance."""
    return not has_circuit(facts) or _stall(facts) is None


@fact(str, for_models=False)
def stall_text(facts: BankFacts) -> str:
    """Which does not, in words."""
    return (has_circuit(facts) and _stall(facts)) or "the circuits reach every operating point"


@fact(k.FRACTION, key="rail", for_models=False)
def valley_ratio(facts: BankFacts) -> float:
    """On a rectifier's rail: its lowest voltage ÷ the crest of the lowest mains."""
    network, rail = facts.case.network, facts.case.rail or ""
    crests = network.voltage_range(rail) if network and network.rectifier_of(rail) else None
    crest = need(crests, "topology: rectifier", "circuits").low
    from .rails.profile import worst_of

    return -need(worst_of(facts, "dip"), "mission", "design").value / crest


@fact(bool, key="rail", for_models=False)
def shares_rail(facts: BankFacts) -> bool:
    """Whether the rail has ripple, and other capacitors or a supply to share it with."""
    network, rail = facts.case.network, facts.case.rail
    if network is None or rail is None or not has_rail_ripple(facts):
        return False
    stated = network.rails[rail].stated
    return bool(stated.beside or stated.supply or any(other.rail == rail for other in facts.case.others))


@fact(k.FRACTION, key="rail", for_models=False)
def ripple_share(facts: BankFacts) -> float:
    """The bank's rms ÷ that of the rail's ripple, where its own is highest. A resonance takes it over 100 %."""
    from .rails.profile import profile, search_of

    search, shares = search_of(facts), [0.0]
    for worst in (each for row in profile(facts, "rms").values() for each in row if each.value):
        whole = search.flow(search.corner(worst)).whole
        shares.append(worst.value / float(whole @ whole) ** 0.5)
    return max(shares)


@once
def _sharing_gaps(facts: BankFacts) -> list[str]:
    from .rails.profile import heaviest_spectrum, search_of

    search, (frequencies, currents, _, _) = search_of(facts), heaviest_spectrum(facts)
    if not search.others or (currents[frequencies > TAN_DELTA_REACH] ** 2).sum() <= 0.01 * (currents @ currents):
        return []
    lacking = [(each, key) for each in (search.own, *search.others) for key in each.lacks]
    return [f"`{key}` to {'the part of ' * (key == 'impedance')}{each.name}" for each, key in lacking]


@fact(k.COUNT, key="rail", for_models=False)
def sharing_gaps(facts: BankFacts) -> int:
    """ESRs and ESLs on the rail that are lacking, to work out the bank's share of the switching ripple."""
    return len(_sharing_gaps(facts))


@fact(str, for_models=False)
def sharing_text(facts: BankFacts) -> str:
    """What they lack, in words."""
    if not (gaps := _sharing_gaps(facts)):
        return "the ripple is shared by impedance"
    return (
        f"no credit is given for sharing the switching ripple, and no resonance can be ruled out: add {'; '.join(gaps)}"
    )
