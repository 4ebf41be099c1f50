"""The working behind a bank's facts, section by section."""

import math
from collections.abc import Iterator

from ..analysis import BankFacts
from ..model.bank import BalanceResistor
from ..quantities import kinds as k
from ..result.detail import Section, Step
from .heat_working import heat_steps, multiplier_steps, rectifier_steps
from .sheet import Sheet, section, shown


def _string_steps(s: Sheet) -> Iterator[Step]:
    others = s.bank.series - 1
    s.number("tolerance_share")
    assert s.part.tolerance is not None
    low, high = s.part.tolerance
    values = f"{high:g} ÷ ({high:g} + {others} × {low:g})"
    yield s.step("Share by tolerance", "tmax ÷ (tmax + (n − 1) · tmin)", values, "tolerance_share", "Rifa, 4")
    source = "ELNA" if s.part.leakage else "ELNA; leakage by DfR"
    yield s.step(
        "Insulation", "R1 = rated voltage ÷ leakage", "{rated_voltage} ÷ {leakage}", "insulation_resistance", source
    )
    given = f"n = {others + 1}, b = {s.facts.parameter('leakage_mismatch'):g}, R1 = {{insulation_resistance}}"
    if s.bank.balance_resistor is not None:
        fitted = "RB = {balance_resistance}" if s.facts["resistors_fitted"] else "no RB"
        fitted += " ±{balance_tolerance}" if s.facts.if_known("balance_tolerance") is not None else ""
        formula = "Z2 ÷ (Z2 + (n − 1) · Z1);  Z2 = b·R1 ∥ RB max, Z1 = R1 ∥ RB min"
        yield s.step("Share by leakage", formula, f"{given}, {fitted}", "leakage_share", "ELNA")
    largest = s.number("max_balance_resistance")
    result = "any" if math.isinf(largest) else s["max_balance_resistance"] if largest else "none will do"
    formula = "b·R1 · (z − 1) ÷ (b − z);  z = (n − 1) · Vr ÷ (U − Vr)"
    yield Step(
        "Largest resistor",
        formula,
        f"{given}, U = {{peak_voltage}}, Vr = {{rated_voltage}}".format_map(s),
        result,
        "ELNA",
    )
    values = f"1000 ÷ (0.015 × {shown(s.part.capacitance * 1e6, k.RATIO)}) kΩ"
    yield s.step("Suggested resistor", "1000 ÷ (0.015 · C/µF) kΩ", values, "suggested_balance_resistance", "Rifa, 4")
    if isinstance(resistor := s.bank.balance_resistor, BalanceResistor):
        lowest = shown(resistor.resistance * (resistor.tolerance.low if resistor.tolerance else 1), k.RESISTANCE)
        yield s.step(
            "Resistor power", "U² ÷ RB min", f"({{capacitor_voltage}})² ÷ {lowest}", "balance_power", "Rifa, 4"
        )
        yield s.step(
            "Time constant", "RB · C", "{balance_resistance} × {part_capacitance}", "balance_time_constant", "Rifa, 4"
        )


def _voltage_steps(s: Sheet) -> Iterator[Step]:
    if s.bank.series > 1:
        yield from _string_steps(s)
        values = "{peak_voltage} × {voltage_share}"
        yield s.step("Worst-off capacitor", "peak voltage × the larger share", values, "capacitor_voltage")
    yield s.step("Peak ratio", "peak ÷ rated voltage", "{capacitor_voltage} ÷ {rated_voltage}", "peak_voltage_ratio")
    values = "{voltage} × {voltage_share} ÷ {rated_voltage}" if s.bank.series > 1 else "{voltage} ÷ {rated_voltage}"
    yield s.step("Ratio for the life models", "x = DC on the capacitor ÷ rated voltage", values, "voltage_ratio")
    if s.bank.surge_voltage is not None:
        yield s.step("Surge", "surge × share", "{surge_voltage} × {voltage_share}", "capacitor_surge")
        factor = s.number("surge_limit") / s.part.rated_voltage
        if s.part.surge_voltage is None:
            values, source = f"{factor:.3g} × {{rated_voltage}}", "IEC 60384-4, second-hand"
            yield s.step("Surge limit", "1.15 × rated up to 315 V, 1.10 × above", values, "surge_limit", source)


def _ageing_steps(s: Sheet) -> Iterator[Step]:
    yield s.step(
        "Bank capacitance", "C × parallel ÷ series", "{part_capacitance} × {parallel} ÷ {series}", "capacitance"
    )
    if s.facts.if_known("aged_hot_spot") is not None:
        yield s.step(
            "Aged hot spot", "the hot spot with the end-of-life ESR", "ESR × {aged_esr_factor}", "aged_hot_spot", "Rifa"
        )
    if s.facts["needs_min_capacitance"] and s.part.tolerance:
        values = f"{s['capacitance']} × {s.part.tolerance.low:g}"
        values += " × (1 − {capacitance_drift}) × (1 − {cold_capacitance_loss})"
        formula = "C × lowest tolerance × (1 − drift) × (1 − cold loss)"
        yield s.step("Worst capacitance", formula, values, "worst_capacitance", "Rifa; DfR")
    if s.facts.if_known("worst_esr") is not None:
        formula = "the bank's ESR at the coldest start × the factor for age and cold"
        yield s.step("Worst ESR", formula, "{new_esr} × {worst_esr_factor}", "worst_esr", "DfR")
    if "boiling_margin" in s.facts:
        yield s.step(
            "Boiling margin", "boiling point − hot spot", "{boiling_point} − {hot_spot}", "boiling_margin", "DfR"
        )
    if s.part.esl:
        values = f"1 ÷ (2π × √({shown(s.part.esl, k.INDUCTANCE)} × {{part_capacitance}}))"
        yield s.step("Self-resonance", "1 ÷ (2π · √(ESL · C))", values, "self_resonance", "Rifa")


def _failure_steps(s: Sheet) -> Iterator[Step]:
    s.number("expected_failures")
    rate, count = shown(s.part.failure_rate or 0, k.RATE), s.bank.series * s.bank.parallel
    values = f"{{fleet}} × {count} × (1 − exp(−{rate} × {{required_life}}))"
    yield s.step("Expected failures", "units × capacitors × (1 − exp(−λt))", values, "expected_failures", "Rifa")


def working(facts: BankFacts, *, routine: bool) -> tuple[Section, ...]:
    """Of a `routine` bank, the way to the life is enough, with a string's share of the voltage."""
    sections = [section("Rectifier", facts, None, rectifier_steps)] if facts.bank.rectifier else []
    sections.append(section("Ripple and self-heating", facts, "hot_spot", heat_steps))
    ratio, hot_spot = facts.if_known("ripple_ratio"), facts.if_known("hot_spot")
    if ratio is not None and hot_spot is not None and ratio[hot_spot.argmax()] > 0:
        multipliers = section("Ripple multipliers", facts, "hot_spot", multiplier_steps)
        remark = (
            "How much more ripple the part could carry here. A multiplier spends the life gain, so none is credited."
        )
        sections.append(multipliers._replace(remark=remark, aside=True))
    voltage = section("Voltage", facts, "peak_voltage", _voltage_steps)
    sections.append(voltage._replace(aside=routine and facts.bank.series == 1))
    sections.append(section("Capacitance, age and limits", facts, "hot_spot", _ageing_steps)._replace(aside=routine))
    if facts.case.requirements.fleet:
        failures = section("Random failures", facts, None, _failure_steps)
        sections.append(failures._replace(remark="At a constant rate, and apart from wear-out."))
    return tuple(each for each in sections if each.steps)
