"""What a rule found, and the verdict that findings add up to."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..model.pack import Rule
from ..model.waivers import Waiver
from ..quantities import kinds
from ..quantities.kinds import Kind

Outcome = Literal["pass", "fail", "waived", "not_applicable", "not_evaluated"]
Verdict = Literal["pass", "incomplete", "fail"]
VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete", "fail")  # from best to worst

BADNESS = {"pass": 0, "not_applicable": 0, "waived": 1, "not_evaluated": 2, "fail": 3}  # of an outcome


class Quantity(NamedTuple):
    value: float | None  # None: not known
    kind: Kind


class Fix(NamedTuple):
    """One change that would make a failed rule pass."""

    key: str  # parallel, ambient, ripple, airflow or rated_voltage
    to: Quantity
    text: str  # follows "passes with", as in "ambient at most 66.8 °C"


@dataclass(slots=True)
class Finding:
    rule: Rule
    outcome: Outcome
    message: str
    line: int
    actual: Quantity | None = None
    limit: Quantity | None = None
    sign: str | None = None  # how the actual value must stand to the limit: <=, >=, <, >, == or !=
    row: int | None = None  # the worst phase (or unit), where the rule was judged on several
    waiver: Waiver | None = None  # the one that waived it
    fixes: tuple[Fix, ...] = ()
    worst_case: str | None = None  # where among the ranges of a circuit and its rails

    @property
    def margin(self) -> Quantity | None:
        """How far the actual value is inside its limit; negative outside it."""
        if (
            not (self.actual and self.limit)
            or None in (self.actual.value, self.limit.value)
            or self.sign in ("==", "!=")
        ):
            return None
        room = (self.limit.value or 0.0) - (self.actual.value or 0.0)
        kind = kinds.RISE if self.actual.kind is kinds.TEMPERATURE else self.actual.kind
        return Quantity(room if self.sign in ("<=", "<") else -room, kind)

    def blocks(self, *severities: str) -> bool:
        return self.outcome in ("fail", "not_evaluated") and self.rule.severity in severities


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    outcomes = {finding.outcome for finding in findings if finding.rule.severity == "error"}
    return "fail" if "fail" in outcomes else "incomplete" if "not_evaluated" in outcomes else "pass"


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """Of nothing, nothing is shown: that is `incomplete`."""
    return max(verdicts, key=VERDICTS.index, default="incomplete")
