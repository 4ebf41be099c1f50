"""Put another part, or another count, into a bank."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from ..analysis import BankFacts
from ..hints import suggest
from ..loading.design import check_constants
from ..loading.libraries import open_library
from ..model.bank import BalanceResistor
from ..model.design import BankCase, Design
from ..model.pack import Pack
from ..model.part import Part
from ..physics import strings
from ..physics.curves import Tolerance

E24 = (10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91)
POWER_RATINGS = (0.125, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 25, 50, 100, 200)  # W, as resistors are commonly made
OF_ONE_PART = ("measured_rise", "measured_surface_rise", "thermal_resistance", "self_heating_route")  # a bank's keys


class Offer(NamedTuple):
    """A part that might go into the bank."""

    name: str | None
    part: Part
    library: str | None = None  # as the user named it
    notes: tuple[str, ...] = ()


def find_bank(design: Design, name: str | None) -> BankCase:
    banks = {case.name.casefold(): case for case in design.banks}
    if name is None and len(banks) == 1:
        return design.banks[0]
    if name is not None and name.casefold() in banks:
        return banks[name.casefold()]
    cause = f"there is no bank '{name}'" if name else "the design has several banks, so --bank is needed"
    raise design.document.locate("banks").error(f"{cause}: {suggest(name or chr(0), design.spec.banks)}")


def read_offers(paths: Iterable[str], design: Design) -> tuple[list[Offer], list[str]]:
    """The parts of these libraries, and the notes on reading them."""
    offers: list[Offer] = []
    notes: list[str] = []
    for path in paths:
        library = open_library(path, design.sources)
        notes += library.notes
        for name, part in library.parts.items():
            if part.constants:
                at = library.source.at(library.lines[name])
                check_constants(part, design.pack, lambda *_, at=at: at)
            offers.append(Offer(name, part, path, library.part_notes.get(name, ())))
    return offers, notes


def is_own_part(case: BankCase, offer: Offer) -> bool:
    return offer.part == case.part and (offer.name or "").casefold() == (case.part_name or "").casefold()


def with_part(case: BankCase, offer: Offer, **bank_keys: Any) -> BankCase:
    """Without the waivers and the BOM, which are about the bank as built. Measurements stay with their part."""
    if is_own_part(case, offer):
        return replace(case.altered(**bank_keys), waivers=(), bom_mismatches=None)
    changed = case.altered(**dict.fromkeys(OF_ONE_PART), **bank_keys)
    notes = (*(note for note in case.notes if note not in case.part.assumed), *offer.part.assumed, *offer.notes)
    return replace(changed, part_name=offer.name, part=offer.part, notes=notes, waivers=(), bom_mismatches=None)


def _stock_value_under(ohms: float) -> float:
    decade = 10.0 ** (math.floor(math.log10(ohms)) - 1)
    return decade * max((value for value in E24 if value * decade <= ohms * (1 + 1e-9)), default=E24[0])


def proposed_resistor(case: BankCase, pack: Pack) -> BalanceResistor | None:
    """Rifa's suggestion, made smaller where leakage would otherwise stress a capacitor more than tolerance does."""
    facts = BankFacts(case, pack)
    peaks, share = facts.if_known("peak_voltage"), facts.if_known("tolerance_share")
    if peaks is None or share is None:
        return None
    peak, spread = float(peaks.max()), facts.parameter("resistor_tolerance")
    band, leaks = (
        Tolerance(1 - spread, 1 + spread),
        (facts["insulation_resistance"], facts.parameter("leakage_mismatch")),
    )
    suggested = strings.suggested_balance_resistor(case.part.capacitance)
    level, rated = (
        strings.largest_balance_resistor(case.bank.series, peak, limit, *leaks, band)
        for limit in (min(peak * share, case.part.rated_voltage), case.part.rated_voltage)
    )
    ohms = _stock_value_under(min(suggested, level if level > suggested / 10 else rated or suggested))
    worst = peak * max(share, strings.worst_share_by_leakage(case.bank.series, *leaks, ohms, band))
    watts = worst**2 / (ohms * band.low) / facts.parameter("resistor_derating")
    rating = next((rating for rating in POWER_RATINGS if rating >= watts), math.ceil(watts))
    return BalanceResistor.model_construct(resistance=ohms, tolerance=band, power=float(rating))
