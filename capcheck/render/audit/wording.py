"""An audit's figures in words, for the terminal and the report alike."""

import math

from ...audit.hours import hours, hours_beside
from ...audit.result import RULES_OF_NEW_UNITS, AuditResult, LotRow, UnitResult
from ...audit.statistics import CONFIDENCE
from ...judging.findings import Finding
from ...quantities import kinds as k
from ...quantities.show import counted, show, show_number

CONFIDENCE_TEXT = show(CONFIDENCE, k.FRACTION)
_OUTCOMES = {"fail": "FAIL", "not_evaluated": "MISSING", "pass": "PASS"}
LOT_HEADER = ("Lot", "Quantity", "At", "n", "Mean", "Std dev", "Cpk")


def criterion_name(rule_id: str) -> str:
    return rule_id.removeprefix("end-of-life.")


def _fails_new_units(finding: Finding) -> bool:
    return finding.rule.id in RULES_OF_NEW_UNITS and (finding.outcome, finding.rule.severity) == ("fail", "error")


def conclusion(result: AuditResult) -> str:
    units = result.shown.units
    life = f"The rated life{f' of {hours(result.rated_life_h)}' if result.rated_life_h else ''}"
    failed, outside = (sum(u.outcome == "fail" for u in units), sum(u.began_outside for u in units))
    of_all = f"of {counted(len(units), 'unit')}"
    crossed = f"{failed:,} {of_all} crossed a limit within it"
    if outside:
        more = f", and {failed - outside:,} more crossed a limit within it" if failed > outside else ""
        crossed = f"{outside:,} {of_all} began outside the data sheet{more}"
    if result.verdict == "pass":
        if any(finding.outcome == "waived" and finding.rule.severity == "error" for finding in result.findings):
            return f"The audit passes only with its waivers.{f' {life} is not met: {crossed}.' if failed else ''}"
        return f"{life} is shown{', under loosened rules' if result.pack.loosened else ''}."
    if failed:
        return f"{life} is not met: {crossed}."
    if any(_fails_new_units(finding) for finding in result.findings):
        return "The new units are outside the data sheet."
    return f"{life} is not shown." if result.verdict == "incomplete" else "A rule of the pack fails."


def test_text(result: AuditResult) -> str:
    test = result.stated.test
    temperature = "an unstated temperature" if test.temperature is None else show(test.temperature, k.TEMPERATURE, 4)
    voltage = "an unstated voltage" if test.voltage is None else show(test.voltage, k.VOLTAGE, 4)
    return f"{hours(result.test_h)} at {temperature} and {voltage}, ripple {ripple_text(result)}"


def ripple_text(result: AuditResult) -> str:
    lines = [line for line in result.stated.test.ripple if line.value]
    return " + ".join(f"{show(i, k.CURRENT)} @ {show(f or 0.0, k.FREQUENCY)}" for i, f in lines) or "none"


def sample_text(result: AuditResult) -> str:
    units = result.shown.units
    lots = {unit.unit.lot for unit in units} - {None}
    passed, failed, unknown = (sum(u.outcome == word for u in units) for word in ("pass", "fail", "not_evaluated"))
    states = [f"{passed:,} good", f"{failed:,} failed", *[f"{unknown:,} not shown"] * bool(unknown)]
    in_lots = f" in {counted(len(lots), 'lot')}" if lots else ""
    return f"{counted(len(units), 'unit')}{in_lots}; at the rated life {', '.join(states)}"


def reliability_figure(result: AuditResult) -> str | None:
    """Rounded down, as it is a lower bound."""
    reliability = result.shown.reliability
    return f"{math.floor(reliability.bound * 1e3) / 10:g} %" if reliability and reliability.units else None


def reliability_basis(result: AuditResult) -> str:
    reliability, unread = result.shown.reliability, result.shown.unread
    if reliability is None or result.rated_life_h is None:
        return "the part states no rated life"
    if not reliability.units:
        return "no unit was carried to the rated life"
    text = (
        f"at {hours(result.rated_life_h)} with {CONFIDENCE_TEXT} confidence, "
        f"from {counted(reliability.failures, 'failure')} in {counted(reliability.units, 'unit')}"
    )
    text += "" if result.at_rating else "; under the test's conditions, not the rating's"
    return text + (f"; it does not cover {', '.join(map(criterion_name, unread))}" if unread else "")


def weibull_basis(result: AuditResult) -> str:
    if (fit := result.shown.weibull) is None:
        return result.shown.no_weibull
    return (
        f"{CONFIDENCE_TEXT} bounds {show(fit.b10.lower, k.TIME)} to {show(fit.b10.upper, k.TIME)}; Weibull shape "
        f"{show_number(fit.shape)}, scale {show(fit.scale, k.TIME)}, from {counted(fit.failures, 'failure')} "
        f"and {counted(fit.survivors, 'survivor')}"
    )


def projection_text(result: AuditResult) -> str | None:
    projected = sorted((unit.projection.hours, unit.unit.id) for unit in result.shown.units if unit.projection)
    if not projected:
        return None
    return (
        f"if the last readings went on in a straight line, {counted(len(projected), 'more unit')} would cross within "
        f"twice the hours on test, first {projected[0][1]} at about {show(projected[0][0], k.TIME)}"
    )


def worst_first(result: AuditResult) -> list[UnitResult]:
    order = list(_OUTCOMES)
    return sorted(result.shown.units, key=lambda unit: (order.index(unit.outcome), unit.life.by))


def unit_row(unit: UnitResult, life: float | None) -> list[str]:
    """Unit, lot, outcome, end of life, criterion."""
    crossing = unit.crossing
    if crossing is None:
        end = f"over {hours(unit.life.after)}"
    elif crossing.found == 0:
        end = "when new"
    elif crossing.interpolated:
        end = hours_beside(crossing.hours, life)
    else:
        since = "by" if crossing.last_good is None else f"{hours(crossing.last_good).removesuffix(' h')} to"
        end = f"{since} {hours(crossing.hours)}"
    return [unit.unit.id, unit.unit.lot or "–", _OUTCOMES[unit.outcome], end, criterion_name(unit.criterion or "–")]


def lot_row(row: LotRow) -> list[str]:
    kind = row.drift.kind
    deviation = "–" if row.deviation is None else show(row.deviation, kind, 2)
    capability = "–" if row.cpk is None else f"{math.floor(row.cpk * 100) / 100:,.2f}".replace("-", "−")
    return [
        row.lot or "–",
        row.drift.title,
        hours(row.hours),
        f"{row.units:,}",
        show(row.mean, kind),
        deviation,
        capability,
    ]
