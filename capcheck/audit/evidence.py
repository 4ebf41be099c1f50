"""What the units' crossings add up to: each unit's end of life, the reliability shown, and the Weibull fit."""

import math
from collections.abc import Sequence

from ..formats.life_tests import TestedUnit
from ..judging.findings import Outcome
from ..quantities import kinds
from ..quantities.show import show
from .criteria import Track
from .drift import drifts_of, lot_rows, project
from .new_unit_facts import units_outside
from .result import Crossing, Drift, Evidence, Reliability, UnitResult, reaches
from .scopes import AuditFacts
from .statistics import reliability_bound
from .weibull import MIN_FAILURES, Life, Weibull, fit_weibull, plotting_positions

_WHEN_NEW = Crossing(0.0, None, 0.0, False)


def evidence_of(facts: AuditFacts, tracks: dict[str, list[Track]]) -> Evidence:
    """Only rules of severity `error` end a unit's life. One that is outside the data sheet when new has none."""
    rules, life = facts.audit.pack.rules, facts.if_known("rated_life")
    criteria = {rule_id: own for rule_id, own in tracks.items() if rules[rule_id].severity == "error"}
    read = [rule_id for rule_id, own in criteria.items() if any(t.last_judged or t.crossing for t in own)]
    drifts = drifts_of(facts, [rules[rule_id] for rule_id in criteria])
    outside, units = units_outside(facts), []
    for row, unit in enumerate(facts.audit.units):
        own = [criteria[rule_id][row] for rule_id in read]
        own += [Track(rules[rule_id], unit, crossing=_WHEN_NEW) for rule_id, ids in outside.items() if unit.id in ids]
        units.append(_unit_result(unit, own, life, drifts))
    lives = [unit.life for unit in units if unit.life.by > 0 and unit.life != (0, math.inf)]
    weibull, no_weibull = _weibull(lives)
    if dead := sum(unit.life.by == 0 for unit in units):
        facts.assume(f"The Weibull fit leaves out the units that had failed at 0 h: {dead:,}")
    return Evidence(
        units=units,
        reliability=None if life is None else _reliability(facts, units, life),
        unread=tuple(rule_id for rule_id in criteria if rule_id not in read),
        drifts=drifts,
        lots=lot_rows(facts, drifts),
        weibull=weibull,
        no_weibull=no_weibull,
        weibull_points=plotting_positions(lives) if weibull else [],
    )


def _unit_result(unit: TestedUnit, tracks: list[Track], life: float | None, drifts: Sequence[Drift]) -> UnitResult:
    found = [(track.rule.id, track.crossing) for track in tracks if track.crossing]
    crossings = dict(sorted(found, key=lambda pair: pair[1].hours))
    outcomes = {track.outcome(life) for track in tracks}
    outcome: Outcome = "fail" if "fail" in outcomes else "pass" if outcomes == {"pass"} else "not_evaluated"
    if first := next(iter(crossings.values()), None):
        known = Life(first.hours if first.interpolated else first.last_good or 0.0, first.hours)
    else:
        known = Life(min((track.good_until or 0.0 for track in tracks), default=0.0), math.inf)
    by_interpolation = outcome == "pass" and any(not reaches(c.last_good, life or 0.0) for c in crossings.values())
    return UnitResult(unit, outcome, crossings, known, by_interpolation, None if crossings else project(unit, drifts))


def _reliability(facts: AuditFacts, units: Sequence[UnitResult], life: float) -> Reliability:
    """A unit taken off early counts neither way. One that may have failed before the rated life counts as failed."""
    passed, failed = (sum(unit.outcome == outcome for unit in units) for outcome in ("pass", "fail"))
    doubtful = sum(
        unit.outcome != "fail" and bool(unit.crossings) and not reaches(unit.life.after, life) for unit in units
    )
    if doubtful:
        facts.assume(
            f"The reliability counts as failures the units found failed after {show(life, kinds.TIME, 6)} "
            f"that were not seen good at it: {doubtful:,}"
        )
    count = passed + failed + doubtful
    return Reliability(reliability_bound(count, failed + doubtful), count, failed + doubtful, doubtful)


def _weibull(lives: Sequence[Life]) -> tuple[Weibull | None, str]:
    failures = sum(math.isfinite(life.by) for life in lives)
    if failures < MIN_FAILURES:
        return None, f"a Weibull fit needs {MIN_FAILURES} failures, and the test has {failures or 'none'}"
    fit = fit_weibull(lives)
    return fit, "" if fit else "the failures are too close together, or too loosely timed, for a Weibull fit"
